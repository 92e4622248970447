// Finds the first field of a query string that has no `?` before it. The reader of URLs finds the others.

import { forEachMatch } from "../../support/text.js";
import { withoutClosers } from "../syntax/values.js";
import type { Reader } from "./reader.js";
import { readUrl, URL_KEYWORDS, URL_NAMES } from "./urls.js";

const LABEL = "(?:query(?:[_-]?string)?|search|\\bqs)";
const QUERY_STRING_KEY = /* @__PURE__ */ new RegExp(`${LABEL}$`, "i");

/** A field whose name is secret only in a URL, and what stands before it. */
const FIELD = /* @__PURE__ */ new RegExp(
  `=(?<=(?:(^)|(${LABEL}["']?(?:=|: ?)["']?)|['(=])(${URL_NAMES})=)(?!=?$)[^\\s"'<>\`&]*`,
  "gi",
);

export const queryStrings: Reader = {
  signs: "=",
  clue: /=(?<=(?:code|key|sig|signature)=)(?!=?$)/i,
  keywords: URL_KEYWORDS,
  read(scan) {
    const { text } = scan;
    forEachMatch(FIELD, text, ({ 0: rest, 1: textStart, 2: label, 3: name = "", index }) => {
      const end = index + rest.length;
      const hasMoreFields = text[end] === "&";
      const isQueryString =
        textStart === undefined
          ? label !== undefined || hasMoreFields
          : end === text.length && QUERY_STRING_KEY.test(scan.cursor.path.key.slice(-20));
      if (!isQueryString) return;
      const valueEnd = hasMoreFields ? end : withoutClosers(text, index, end);
      readUrl(scan, { start: index - name.length, end: valueEnd, isUrl: true });
    });
  },
};
