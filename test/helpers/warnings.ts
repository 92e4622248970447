import { vi } from "vitest";

/** A copy of the library that has not warned of anything yet. */
export function freshLibrary() {
  vi.resetModules();
  return import("../../src/index.js");
}

/** What `fn` warns of, when it is given a fresh copy of the library. */
export async function warningsOf(fn) {
  const library = await freshLibrary();
  const spy = vi.spyOn(console, "warn").mockImplementation(() => {});
  try {
    await fn(library);
    return spy.mock.calls.map((call) => call.join(" "));
  } finally {
    spy.mockRestore();
  }
}
