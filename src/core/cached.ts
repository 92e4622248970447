/** Remembers `compute`'s results for short texts, and starts again once it has `max` of them. */
export function cached<Result, Extra = void>(
  max: number,
  compute: (text: string, extra: Extra) => Result,
): (text: string, extra: Extra) => Result {
  const results = new Map<string, Result>();
  return (text, extra) => {
    let result = results.get(text);
    if (result !== undefined) return result;
    if (text.length > 99) return compute(text, extra);
    // A slice keeps all of the text that it was cut from alive; a property's name is a copy.
    text = Object.keys({ __proto__: null, [text]: 0 })[0]!;
    if (results.size >= max) results.clear();
    results.set(text, (result = compute(text, extra)));
    return result;
  };
}
