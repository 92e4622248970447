// Finds `--name value` in a command, also where its arguments are printed as a list.

import { skip } from "../../support/text.js";
import { flagName } from "../judge/held-names.js";
import type { FoundValue } from "../judge/judge.js";
import { isAboutOption } from "../judge/sentences.js";
import type { Scan } from "../scan/scan.js";
import { enclosedAt } from "../syntax/enclosures.js";
import { endOfWord } from "../syntax/values.js";
import { VALUE_OPENINGS } from "./open-values.js";
import type { Reader } from "./reader.js";

const OPTION = /(-(?<![\w-]-)[\w.-]{1,50})["']?,?[ \t]+(?![ \t=:])/g;
const NEXT_OPTION = /["']?--|-[a-z]\b/y;

export const options: Reader = {
  signs: " ",
  clue: /[ \t](?<=(?<![\w-])-[\w.-]{1,50}["']?,?[ \t])/,
  openings: VALUE_OPENINGS,
  read(scan) {
    const { text } = scan;
    for (let from = 0; ;) {
      OPTION.lastIndex = from;
      const option = OPTION.exec(text)?.[1];
      if (option === undefined) return;
      const start = OPTION.lastIndex;
      const name = flagName(option);
      from = name === undefined ? start : scan.offer(name, start, () => argumentAt(scan, start));
    }
  },
};

function argumentAt(scan: Scan, start: number): FoundValue | undefined {
  const { text } = scan;
  if (skip(NEXT_OPTION, text, start) > start || isAboutOption(text, start)) return undefined;
  return { span: enclosedAt(scan, start) ?? [start, endOfWord(text, start)] };
}
