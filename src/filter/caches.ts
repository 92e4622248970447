import { cached } from "../core/cached.js";

/** Whether any of the patterns matches a text. */
export function matcher(patterns: RegExp[]): (text: string) => boolean {
  return cached(4096, (text) =>
    patterns.some((pattern) => pattern.test(text) || pattern.test(text.normalize())),
  );
}

/**
 * V8 makes a dictionary of an object that gets more than some 16 keys one by one, which halves the
 * speed of `JSON.stringify`, unless a live object has its layout already. This keeps one, without
 * values, under a name that tells most layouts apart.
 */
export const keepLayout = /* @__PURE__ */ cached(256, (_, object: object) => {
  const keys = Object.keys(object);
  return `${keys}`.length < 4096 && Object.fromEntries(keys.map((key) => [key, null]));
});
