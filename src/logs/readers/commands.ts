// Finds the password after a program's short option, in a command or in a printed list of arguments.

import { skip } from "../../support/text.js";
import { Command, keywordsOfPrograms, nextProgram } from "../judge/programs.js";
import { isAboutOption } from "../judge/sentences.js";
import type { Scan } from "../scan/scan.js";
import type { Follower } from "../syntax/follower.js";
import { lineAt, MAX_OPEN_LINES, nextLineStart } from "../syntax/lines.js";
import { shellWordAt } from "../syntax/shell.js";
import type { Reader } from "./reader.js";

export const commands: Reader = {
  signs: " ",
  clue: /-(?<=[\s"'=[(]-)[apPw]/,
  keywords: /* @__PURE__ */ keywordsOfPrograms(),
  openings: [{ sign: /["'],$/, open: openList }],
  read(scan) {
    const { text } = scan;
    for (let start = nextProgram(text, 0); start < text.length;) {
      start = nextProgram(text, readLines(scan, start));
    }
  },
};

/** Reads the rest of a line and any list that goes on below it, and gives the place after them. */
function readLines(scan: Scan, programStart: number): number {
  const { text } = scan;
  const first = lineAt(text, programStart);
  const follower = openList(first);
  let command = readWords(scan, first, programStart, new Command());
  let start = nextLineStart(text, programStart);
  for (let goesOn = true; follower && goesOn && start < text.length;) {
    const line = lineAt(text, start);
    const place = follower(line);
    if (place === "outside") break;
    command = readWords(scan, line, start, command);
    start = nextLineStart(text, start);
    goesOn = place === "inside";
  }
  return start;
}

const SPACE = /\s*/y;

/** Reads a part of a line, which stands at `offset`, and gives the command that is open at its end. */
function readWords(scan: Scan, line: string, offset: number, open: Command): Command {
  let command = open;
  for (let at = skip(SPACE, line, 0); at < line.length;) {
    const { prefix, span, isQuoted, startOfNext, end } = shellWordAt(line, at);
    const content = line.slice(...span);
    const start = command.startOfPasswordIn(prefix + content);
    if (start === undefined) {
      // As in `sh -c "mysql -px"`. There are two kinds of quotes, which bounds the depth.
      if (isQuoted && content.includes(" ")) {
        readWords(scan, content, offset + span[0], new Command());
      }
    } else if (isQuoted || !isNoValue(line, at + start)) {
      const from = span[0] + Math.max(0, start - prefix.length);
      scan.offerText("password", [offset + from, offset + span[1]]);
    }
    // A log may show a password without the quotes that a `;` in it would need.
    if (startOfNext !== undefined && (start === undefined || startOfNext === "")) {
      command = new Command();
      command.startOfPasswordIn(startOfNext);
    }
    at = skip(SPACE, line, end);
  }
  return command;
}

const OPERATOR = /(?:[<>|]|&&)[\w./-]*(?!\S)/y;

/** As in `mysql -p<dump.sql`, or "sshpass -p is unsafe". */
function isNoValue(line: string, start: number): boolean {
  return skip(OPERATOR, line, start) > start || isAboutOption(line, start);
}

const ENDS_IN_ELEMENT = /["'],$/;
const ELEMENTS = /^\s+["']/;

/** Holds a list of arguments that `console.log` spreads over several lines. */
function openList(line: string): Follower | undefined {
  if (!ENDS_IN_ELEMENT.test(line) || nextProgram(line, 0) === line.length) return undefined;
  let count = 1;
  return (next) => {
    if (!ELEMENTS.test(next)) return "outside";
    return ++count < MAX_OPEN_LINES && next.endsWith(",") ? "inside" : "last";
  };
}
