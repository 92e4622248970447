// Prose, paths and source code look much like a name with its value. This tells them apart.

import { skip } from "../../support/text.js";
import { isHeaderName, textBefore, type Pair } from "../syntax/pair.js";
import { isQuote, type Span } from "../syntax/values.js";

/** Whether what stands before a separator only looks like a name. */
export function isNoName(pair: Pair): boolean {
  if (pair.separator.trim() === ":" && isLocation(pair)) return true;
  return !isQuote(pair.text[pair.start]) && (isCodeOrLabel(pair) || citesUrl(pair));
}

const IN_PATH = /[/\\@]$/;
const FILE_OR_ERROR =
  /\.(?:[cm]?[jt]sx?|json|ya?ml|md|py|rb|go|java)$|(?:Error|Exception|Warning)]?$/;
const HOST = /[.-]|^auth$/;
const PORT = /\d{1,5}(?![\w-])/y;

/** What a colon follows without being a name: a path, a file, an error's class, a part of an id. */
function isLocation(pair: Pair): boolean {
  const { text, name, separator, start } = pair;
  const before = textBefore(pair);
  if (IN_PATH.test(before) || FILE_OR_ERROR.test(name)) return true;
  if (separator !== ":") return false;
  return before.endsWith(":") || (HOST.test(name) && skip(PORT, text, start) > start);
}

const DECLARATION = /\b(?:const|let|var) $/;
const LABEL = /^\[[^[\]]*\]$/;
const PARSER_COMPLAINT = /\bunexpected token$/i;

/** A declaration in a line of source code, a parser's complaint, or a label such as `[auth]:`. */
function isCodeOrLabel(pair: Pair): boolean {
  const { name, separator } = pair;
  if (separator === " = ") return DECLARATION.test(textBefore(pair));
  return separator === ": " && (LABEL.test(name) || PARSER_COMPLAINT.test(textBefore(pair) + name));
}

const AFTER_WORD = /[a-z] $/;
const URL_WITH_USER = /\w{1,20}:\/\/[^\s/@]{1,200}@/y;

/** A sentence about a URL's credentials, such as fetch's. The reader of URLs masks just those. */
function citesUrl(pair: Pair): boolean {
  const { text, separator, start } = pair;
  const endsSentence = separator === ": " && AFTER_WORD.test(textBefore(pair));
  return endsSentence && skip(URL_WITH_USER, text, start) > start;
}

const REST_OF_SENTENCE =
  /(?:is|was|must|may|can|cannot|requires|needs|expects|to|or|and|with|for|option|flag) [a-z-]/y;

/** Whether a sentence about a command's option goes on here, as in "--token is required". */
export function isAboutOption(text: string, start: number): boolean {
  return skip(REST_OF_SENTENCE, text, start) > start;
}

/** Letters of any script, or a dash. */
const PLAIN_WORD = /^(?:[a-z\u00c0-\u1fff\u3040-\ud7ff]+(?:['’][a-z]{1,2})?[!?]?|[-–—]+)$/i;
const SQL_PLACEHOLDER = /^(?:\$\d+|\?)$/;
const SPELLED_AS_HEADER = /^[A-Z]|-/;

/** What follows the last word of a line, or of a field in a list of them. */
const AFTER_LAST_WORD =
  /[ \t.,;!?)\]}'"`]{0,20}(?:$|\r|\n)|[,;]? ?[}\]]|[,;] ?["']?[\w-]{1,50}["']?[:=]/y;

/** Whether the word after a name is only the next one of a sentence, as in "password: too short". */
export function isNextWord({ text, name, separator }: Pair, [start, end]: Span): boolean {
  if (isHeaderName(name) && SPELLED_AS_HEADER.test(name)) return false;
  const word = text.slice(start, end);
  if (SQL_PLACEHOLDER.test(word)) return true;
  AFTER_LAST_WORD.lastIndex = end;
  return PLAIN_WORD.test(word) && (separator === ":" || !AFTER_LAST_WORD.test(text));
}
