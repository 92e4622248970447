import { assignments } from "./assignments.js";
import { boundValues } from "./bound-values.js";
import { cards, spacedCards } from "./cards.js";
import { commands } from "./commands.js";
import { directives, netrc } from "./config-files.js";
import { CONSTRAINTS } from "./constraints.js";
import { elements } from "./elements.js";
import { options } from "./options.js";
import { PRINTED } from "./printed.js";
import { privateKeys } from "./private-keys.js";
import { PROTOCOLS } from "./protocols.js";
import { queryStrings } from "./query-strings.js";
import { randomWords } from "./random-words.js";
import type { Reader } from "./reader.js";
import { schemes } from "./schemes.js";
import { insertedRows } from "./sql.js";
import { tokens } from "./tokens.js";
import { urls } from "./urls.js";
import { VALIDATORS } from "./validators.js";

/** Every reader of text. Where two find the very same part, the later one's replacement is used. */
export const READERS: Record<string, Reader> = {
  "a service's token": tokens,
  "a card number": cards,
  "a card number with spaces": spacedCards,
  "Bearer or Basic credentials": schemes,
  "a private key": privateKeys,
  "name=value, or name: value": assignments,
  "<name>value</name>": elements,
  "--name value": options,
  "a program's short option for a password": commands,
  "a password's directive, such as bindpw": directives,
  "an entry of netrc": netrc,
  ...PRINTED,
  "a name, a space and a random word": randomWords,
  "the rows of an INSERT": insertedRows,
  "the values that are bound to a statement": boundValues,
  ...CONSTRAINTS,
  ...VALIDATORS,
  ...PROTOCOLS,
  "a query string alone": queryStrings,
  "a URL or a query string": urls,
};
