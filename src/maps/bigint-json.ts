// `JSON.stringify` refuses a bigint, and Node 20 has no `JSON.rawJSON` to get one past it.

/** As `JSON.stringify`, but writes a bigint that has no `toJSON` as its digits. */
export function stringifyWithBigints(data: unknown, indent?: number | string): string | undefined {
  try {
    // Most data has no bigint, and is spared a replacer, which takes up to half as long again.
    return JSON.stringify(data, null, indent);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
  }
  // Each bigint is written as a marked string, which then loses its marker and its quotes.
  const writeWith = (marker: string) =>
    JSON.stringify(
      data,
      (_key, value: unknown) => (typeof value === "bigint" ? `${marker}${value}` : value),
      indent,
    );
  const marker = markerAbsentFrom(writeWith(""));
  return writeWith(marker).replace(new RegExp(`"${marker}(-?\\d+)"`, "g"), "$1");
}

function markerAbsentFrom(text: string): string {
  const taken = new Set(text.match(/bigint\d+:/g));
  let count = 0;
  while (taken.has(`bigint${count}:`)) count++;
  return `bigint${count}:`;
}
