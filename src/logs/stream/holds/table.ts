import type { KnownSecrets } from "../../known-secrets.js";
import { openElement, openEnclosure, openNamedValue } from "./enclosures.js";
import type { IsSecretName, Opener } from "./hold.js";
import { openJSON } from "./json.js";
import { openListedSecret } from "./listed-secrets.js";
import { openLogin, openName, openPair, openPieces } from "./next-lines.js";
import { openPrivateKey } from "./private-keys.js";
import { openBlock, openRecord } from "./records.js";
import { openBoundValues, openInsert } from "./sql.js";

/** All that `filterText` reads across lines. A reader that learns to do so needs an entry here. */
export function openersFor(isSecretName: IsSecretName, known: KnownSecrets): Opener[] {
  return [
    (line) => openEnclosure(line, isSecretName),
    (line) => openNamedValue(line, isSecretName),
    (line) => openElement(line, isSecretName),
    (line) => openName(line, isSecretName),
    (line) => openPair(line, isSecretName),
    (line) => openBlock(line, isSecretName),
    (line) => openBoundValues(line, isSecretName),
    (line) => openListedSecret(line, known.multiline),
    openPieces,
    openRecord,
    openInsert,
    openLogin,
    openJSON,
    openPrivateKey,
  ];
}
