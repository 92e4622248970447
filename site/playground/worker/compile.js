// Turns a user's TypeScript into a module that reports its top-level expressions. Every line keeps
// its number, so stack traces need no source map.

import { parse } from "acorn";
import { full as walk } from "acorn-walk";
import { transform } from "sucrase";

export const PACKAGE = "keyed-collections";
/** The global whose `value(line, value)` and `error(line, error)` the module calls. */
export const HOOKS = "__playground";

/** The module's code. If there can be none, it throws an error that has a `line`. */
export function compile(source, libraryUrl) {
  // As in `tsc`, an import that no value uses is dropped, since it may name a type. One from
  // another package is refused all the same.
  importedPaths(read(source, { keepUnusedImports: true }).program).forEach(checkImport);

  const { code, program } = read(source, { keepUnusedImports: false });
  return withEdits(code, [
    ...program.body.filter(({ type }) => type === "ExpressionStatement").flatMap(reporting),
    ...importedPaths(program).map(({ start, end }) => ({ start, end, text: `"${libraryUrl}"` })),
  ]);
}

/** The JavaScript without types, and its syntax tree. */
function read(source, options) {
  try {
    const { code } = transform(source, {
      transforms: ["typescript"],
      disableESTransforms: true,
      ...options,
    });
    const program = parse(code, { ecmaVersion: "latest", sourceType: "module", locations: true });
    return { code, program };
  } catch (error) {
    throw atLine(error.loc?.line, new SyntaxError(error.message.replace(/ \(\d+:\d+\)$/, "")));
  }
}

/** The string after each `import`, `import(` and `from`. */
function importedPaths(program) {
  const paths = [];
  walk(program, ({ source }) => source?.type === "Literal" && paths.push(source));
  return paths;
}

function checkImport({ value, raw, loc }) {
  if (value === PACKAGE) return;
  throw atLine(loc.start.line, new Error(`Only "${PACKAGE}" can be imported here, not ${raw}.`));
}

function atLine(line, error) {
  return Object.defineProperty(error, "line", { value: line });
}

/** The edits that have a statement show its value, or its error, after which the module goes on. */
function reporting({ start, end, expression, loc }) {
  const { line } = loc.start;
  const show = isForEffect(expression) ? "(" : `${HOOKS}.value(${line}, `;
  return [
    { start, end: expression.start, text: `try { ${show}(` },
    { start: expression.end, end, text: `)) } catch (error) { ${HOOKS}.error(${line}, error) }` },
  ];
}

/** A call of the console has its own output, and an `enum` becomes a function that is called at once. */
function isForEffect({ type, callee }) {
  if (type !== "CallExpression") return false;
  return callee.object?.name === "console" || callee.type === "FunctionExpression";
}

/** The code with each span replaced by its text, and with the line breaks that the span had. */
function withEdits(code, edits) {
  let result = "";
  let done = 0;
  for (const { start, end, text } of edits.sort((a, b) => a.start - b.start)) {
    result += code.slice(done, start) + text + code.slice(start, end).replace(/[^\n]/g, "");
    done = end;
  }
  return result + code.slice(done);
}
