// Runs the cases recorded from Rails. It is plain JavaScript so that the browser test can use it too.

/** The call behind each file of `test/fixtures/rails`, given the package's exports. */
export function railsCalls(library) {
  const { IndifferentMap, ParameterFilter, StrongParameters, parseQuery, toQuery } = library;
  const plain = (value) => {
    if (Array.isArray(value)) return value.map(plain);
    if (value instanceof StrongParameters) return value.toUnsafeObject();
    return value instanceof IndifferentMap ? value.toObject() : value;
  };
  const filterOf = (filter) => (filter.regexp ? new RegExp(filter.regexp, filter.flags) : filter);

  return {
    permit: ({ input, filters }) => new StrongParameters(input).permit(...filters).toObject(),
    expect: ({ input, filters }) => new StrongParameters(input).expect(...filters),
    require: ({ input, key }) => plain(new StrongParameters(input).require(key)),
    "parameter-filter": ({ input, filters }) =>
      new ParameterFilter(filters.map(filterOf)).filter(input),
    "parse-query": ({ query }) => parseQuery(query),
    "to-query": ({ input, namespace }) => toQuery(input, { namespace }),
    "indifferent-map": ({ input, method, args, keys }, seen) => {
      const map = new IndifferentMap(input);
      try {
        const result = map[method](...args);
        if (keys) seen.keys = [...result.keys()];
        return plain(result);
      } finally {
        seen.after = map.toObject();
      }
    },
  };
}

/** What a call gives for one case, and what Rails gave, in the same form. */
export function outcomes(call, recorded) {
  const actual = {};
  try {
    actual.result = call(recorded, actual);
  } catch (error) {
    actual.error = error.name;
    if ("param" in recorded) actual.param = error.param;
  }
  const answers = ["result", "error", "param", "keys", "after"].filter((key) => key in recorded);
  return { actual, expected: Object.fromEntries(answers.map((key) => [key, recorded[key]])) };
}
