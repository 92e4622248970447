// Finds `name value` in prose and commands. With no mark between the two, the value must look random.

import { forEachMatch } from "../../support/text.js";
import { looksRandom } from "../judge/looks.js";
import { keyOf } from "../syntax/pair.js";
import { endOfWord } from "../syntax/values.js";
import type { Reader } from "./reader.js";

/** A long word, and the name before it, which is no part of a path. Long words are sought first. */
const AFTER_NAME =
  /[ \t]["'`]?(?=[\w+/-]{16})(?<=(?<![\w./\\@-])([\w.-]{1,100}?)(["'`]?(?: is| was)?[ \t]{1,40}["'`]?))([\w+/-]+)/g;

export const randomWords: Reader = {
  signs: " ",
  clue: /[ \t]["'`]?[\w+/-]{16}/,
  read(scan) {
    const { text } = scan;
    forEachMatch(AFTER_NAME, text, (match) => {
      const { 0: all, 1: name = "", 2: separator = "", 3: word = "", index } = match;
      if (name.endsWith(".")) return;
      const start = index + all.length - word.length;
      const nameStart = start - separator.length - name.length;
      const pair = { text, name, nameStart, separator, start };
      scan.offer(keyOf(pair), start, () =>
        looksRandom(word) ? { span: [start, endOfWord(text, start)], pair } : undefined,
      );
    });
  },
};
