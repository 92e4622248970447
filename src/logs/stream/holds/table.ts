import type { KnownSecrets } from "../../known-secrets.js";
import { openElement, openEnclosure, openNamedValue } from "./enclosures.js";
import type { IsSecretName, Opener, OpenersFor } from "./hold.js";
import { openJSON } from "./json.js";
import { openListedSecret } from "./listed-secrets.js";
import { openLogin, openName, openPair, openPieces } from "./next-lines.js";
import { openPrivateKey } from "./private-keys.js";
import { LEADING_KEY, openBlock, openRecord } from "./records.js";
import { openBoundValues, openInsert } from "./sql.js";

// A line that matches neither of these nor `LEADING_KEY` opens nothing but by its last word. Most do not.
const SIGN = /["'`[{<|>]|[:,+](?=[ \t]*$)/;
const KEYWORD = /(?:select|insert|replace|update|delete|merge|user|begin)\s/i;

/** All that `filterText` reads across lines. A reader that learns to do so needs an entry here. */
export function openersFor(isSecretName: IsSecretName, known: KnownSecrets): OpenersFor {
  const ofAnyLine: Opener[] = [
    (line) => openName(line, isSecretName),
    (line) => openListedSecret(line, known.multiline),
  ];
  const all: Opener[] = [
    ...ofAnyLine,
    (line) => openEnclosure(line, isSecretName),
    (line) => openNamedValue(line, isSecretName),
    (line) => openElement(line, isSecretName),
    (line) => openPair(line, isSecretName),
    (line) => openBlock(line, isSecretName),
    (line) => openBoundValues(line, isSecretName),
    openPieces,
    openRecord,
    openInsert,
    openLogin,
    openJSON,
    openPrivateKey,
  ];
  return (line) =>
    SIGN.test(line) || KEYWORD.test(line) || LEADING_KEY.test(line) ? all : ofAnyLine;
}
