// Finds `<name>value</name>`, also with a namespace.

import { forEachMatch } from "../../support/text.js";
import { NAME_CHARACTER } from "../text/pair.js";
import type { Reader } from "./reader.js";

const ELEMENT = /* @__PURE__ */ new RegExp(
  `<(?:[\\w-]{1,20}:)?(${NAME_CHARACTER}+)>[ \\t]*(?![ \\t])([^<]*)(?=</)`,
  "g",
);

export const elements: Reader = {
  signs: ">",
  clue: /<\//,
  read(scan) {
    forEachMatch(ELEMENT, scan.text, ({ 0: match, 1: name = "", 2: value = "", index }) => {
      const end = index + match.length;
      const start = end - value.length;
      scan.offer(name, start, () => ({ span: [start, end] }));
    });
  },
};
