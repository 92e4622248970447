// `JSON.stringify` refuses a bigint, and Node 20 has no `JSON.rawJSON` to get one past it.

/** As `JSON.stringify`, but writes a bigint that has no `toJSON` as its digits. */
export function stringifyWithBigints(data: unknown, indent?: number | string): string | undefined {
  let hasBigint = false;
  const writeWith = (marker: string) =>
    JSON.stringify(
      data,
      (_key, value: unknown) => {
        if (typeof value !== "bigint") return value;
        hasBigint = true;
        return `${marker}${value}`;
      },
      indent,
    );
  const draft = writeWith("");
  if (!hasBigint) return draft;
  // Each bigint is written as a marked string, which then loses its marker and its quotes.
  const marker = markerAbsentFrom(draft);
  return writeWith(marker).replace(new RegExp(`"${marker}(-?\\d+)"`, "g"), "$1");
}

function markerAbsentFrom(text: string): string {
  const taken = new Set(text.match(/bigint\d+:/g));
  let count = 0;
  while (taken.has(`bigint${count}:`)) count++;
  return `bigint${count}:`;
}
