/**
 * What `filter` gives: the outer kind of its input, with anything inside, since any value may
 * become a mask. `{ id: number }` gives `Record<string, unknown>`.
 */
export type Filtered<T> = unknown extends T
  ? unknown
  : T extends readonly unknown[]
    ? unknown[]
    : T extends ReadonlyMap<unknown, unknown>
      ? Map<unknown, unknown>
      : T extends ReadonlySet<unknown>
        ? Set<unknown>
        : T extends Error
          ? Error
          : T extends URL
            ? string
            : T extends
                  | Request
                  | Response
                  | Headers
                  | URLSearchParams
                  | FormData
                  | { toUnsafeObject(): unknown }
              ? Record<string, unknown>
              : T extends { toJSON(): unknown }
                ? unknown
                : T extends Record<string, unknown>
                  ? Record<string, unknown>
                  : unknown;
