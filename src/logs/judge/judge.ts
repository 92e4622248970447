// The judge. For data and text alike, it decides whether a value is a secret: from its name, from its
// look, and from whether the two stand in a sentence. A user's key patterns ask only for the name.

import { isReference } from "../../support/values.js";
import type { Cursor } from "../../masking/cursor.js";
import type { SecretTest } from "../../masking/policy.js";
import type { Pair } from "../syntax/pair.js";
import type { Span } from "../syntax/values.js";
import { isHarmlessHere, isNoFactHere } from "./contexts.js";
import { factTestFor } from "./facts.js";
import { kindOfName } from "./names.js";
import { isNextWord } from "./sentences.js";

/** Which values under this key are secrets, if the key is one of the built-in names. */
export function secretTestFor(key: string): SecretTest | undefined {
  const kind = kindOfName(key);
  if (!kind) return undefined;
  const isOfKind = TESTS[kind];
  const isFact = factTestFor(key);
  return (value) => isOfKind(value) && !isFact(value);
}

const TESTS = {
  credential: couldBeSecret,
  count: (value: unknown) =>
    couldBeSecret(value) && typeof value !== "number" && typeof value !== "bigint",
  // A bare `session` is an id, or else an object, whose fields are judged by their own keys.
  session: (value: unknown) => couldBeSecret(value) && !isReference(value),
};

function couldBeSecret(value: unknown): boolean {
  return typeof value !== "boolean" && value !== null && value !== undefined;
}

/** A value that a reader has found in a text. */
export interface FoundValue {
  readonly span: Span;
  /** The name and the separator before the value, if it has them. */
  readonly pair?: Pair | undefined;
  /** Set where the value is a bare word after this name, and so may be part of a sentence. */
  readonly inSentence?: Pair | undefined;
}

/** Whether a value that was found under a secret's name is a secret. The cursor is at that name's parent. */
export function isSecretInText(
  cursor: Cursor,
  key: string,
  value: unknown,
  found: FoundValue,
): boolean {
  const { span, inSentence, pair = inSentence } = found;
  if (inSentence && isNextWord(inSentence, span)) return false;
  // Only the user's own key patterns hide a `null`, and every name hides an empty text.
  if (pair && isHarmlessHere(pair, span)) return cursor.wouldHide(key, null);
  if (pair && isNoFactHere(pair, span)) return cursor.wouldHide(key, "");
  return cursor.wouldHide(key, value);
}
