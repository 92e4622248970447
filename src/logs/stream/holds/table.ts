import type { KnownSecrets } from "../../known-secrets.js";
import { openElement, openEnclosure } from "./enclosures.js";
import type { IsSecretName, Opener } from "./hold.js";
import { openJSON } from "./json.js";
import { openListedSecret } from "./listed-secrets.js";
import { openName, openPair, openPieces, openYAMLBlock } from "./next-lines.js";
import { openPrivateKey } from "./private-keys.js";

/** All that `filterText` reads across lines. A reader that learns to do so needs an entry here. */
export function openersFor(isSecretName: IsSecretName, known: KnownSecrets): Opener[] {
  return [
    (line) => openEnclosure(line, isSecretName),
    (line) => openElement(line, isSecretName),
    (line) => openName(line, isSecretName),
    (line) => openPair(line, isSecretName),
    (line) => openYAMLBlock(line, isSecretName),
    (line) => openListedSecret(line, known.multiline),
    openPieces,
    openJSON,
    openPrivateKey,
  ];
}
