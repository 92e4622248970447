/** Longer texts are not remembered, so that a cache's memory has a bound. */
export const MAX_CACHED_LENGTH = 99;

/** Remembers `compute`'s results for short texts, and starts again once it has `max` of them. */
export function cached<Result, Extra = void>(
  max: number,
  compute: (text: string, extra: Extra) => Result,
): (text: string, extra: Extra) => Result {
  const results = new Map<string, Result>();
  return (text, extra) => {
    const known = results.get(text);
    if (known !== undefined) return known;
    if (text.length > MAX_CACHED_LENGTH) return compute(text, extra);
    if (results.size >= max) results.clear();
    const key = detached(text);
    const result = compute(key, extra);
    results.set(key, result);
    return result;
  };
}

/** A slice keeps all of the text that it was cut from alive, but a property's name is a copy. */
function detached(text: string): string {
  const [name = text] = Object.keys({ __proto__: null, [text]: true });
  return name;
}
