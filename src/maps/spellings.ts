// What `foldCase` and `foldStyle` do, for the compiler.

/** The keys of `Shape` that a key finds. With `foldStyle`, `"maxSize"` finds `"max_size"`. */
export type KeyIn<Shape, Key, Normalize> = Key extends keyof Shape
  ? Key
  : Key extends string
    ? string extends Key
      ? never
      : {
          [Own in keyof Shape & string]: Canonical<Own, Normalize> extends Canonical<Key, Normalize>
            ? Own
            : never;
        }[keyof Shape & string]
    : never;

/** `"Max_Size"` gives `"max_size"` under `foldCase`, and `"maxsize"` under `foldStyle`. */
type Canonical<Key extends string, Normalize> = "~foldsStyle" extends keyof Normalize
  ? WithoutInnerSeparators<Lowercase<Key>>
  : "~foldsCase" extends keyof Normalize
    ? Lowercase<Key>
    : Key;

type Separator = "_" | "-" | " ";

/** `"_a_b"` gives `"_ab"`. */
type WithoutInnerSeparators<Key extends string> =
  Key extends `${infer First extends Separator}${infer Rest}`
    ? `${First}${WithoutInnerSeparators<Rest>}`
    : Joined<Key>;

/** Reads a character at a time, and holds back separators until it knows that a letter follows. */
type Joined<
  Rest extends string,
  Done extends string = "",
  Held extends string = "",
> = Rest extends `${infer First}${infer More}`
  ? First extends Separator
    ? Joined<More, Done, `${Held}${First}`>
    : Joined<More, `${Done}${First}`>
  : `${Done}${Held}`;
