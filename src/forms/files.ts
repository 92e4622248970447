// The files in a form.

import { isBlob, propertyOf, tagOf } from "../support/values.js";

/** The names of a file input left empty: from a browser, Bun, React's actions, and a bare blob. */
const NO_FILE_NAMES: unknown[] = ["", undefined, "undefined", "blob"];

/** Whether a form's value is what a file input left empty sends. */
export function isUnfilledFile(value: unknown): boolean {
  return isBlob(value) && value.size === 0 && NO_FILE_NAMES.includes(propertyOf(value, "name"));
}

/** Marks a `File` that stands in for an upload which a middleware has written to a disk. */
export const ON_DISK = /* @__PURE__ */ Symbol.for("keyed-collections.on-disk");

/** Throws for such a stand-in, which a rule must not give, since it has none of the content. */
export function checkInMemory(value: unknown): void {
  if (typeof value !== "object" || value === null || !(ON_DISK in value)) return;
  throw new TypeError(
    "A rule asks for an upload that a middleware has stored outside the memory. Use multer's memory storage, or leave the field out of the list and read req.file.",
  );
}

/** A `Blob` as a `File`, with the name that `FormData` would give it. Any other value stays. */
export function asFile(value: unknown): unknown {
  if (!isBlob(value) || tagOf(value) === "File") return value;
  const name = propertyOf(value, "name");
  return new File([value], typeof name === "string" ? name : "blob", { type: value.type });
}
