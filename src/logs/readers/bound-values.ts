// Finds the values that are bound to an SQL statement, which a query's log prints after it.

import { forEachMatch, skip } from "../../support/text.js";
import type { Scan } from "../scan/scan.js";
import { enclosedAt } from "../syntax/enclosures.js";
import type { Context, Follower } from "../syntax/follower.js";
import { lineAt, nextLineStart } from "../syntax/lines.js";
import { boundColumns, PLACEHOLDER, STATEMENT } from "../syntax/sql.js";
import type { Span } from "../syntax/values.js";
import { enclosureAt } from "./open-values.js";
import type { Reader } from "./reader.js";

/** Which value is for which column is not printed, so one secret column hides them all. */
export const boundValues: Reader = {
  signs: " ",
  clue: STATEMENT,
  openings: [{ open: openBoundValues }],
  read(scan) {
    const { text } = scan;
    const isSecretName = (column: string) => scan.cursor.wouldHide(column, "");
    let hiddenTo = 0;
    for (let lineStart = 0; lineStart < text.length; lineStart = nextLineStart(text, lineStart)) {
      const line = lineAt(text, lineStart);
      const name = boundColumns(line).find(isSecretName);
      if (name === undefined) continue;
      const nextStart = nextLineStart(text, lineStart);
      const starts = [
        ...valuesOnLine(line).map((start) => lineStart + start),
        ...valuesBelow(lineAt(text, nextStart)).map((start) => nextStart + start),
      ];
      for (const start of starts) {
        if (start < hiddenTo || isMaskAlone(scan, start)) continue;
        const span = valuesAt(scan, start);
        hiddenTo = span[1];
        scan.offerText(name, span);
      }
    }
  },
};

const LABEL = "\\b(?:parameters|params|bindings)";
const LABEL_OF_LINE = /* @__PURE__ */ new RegExp(`^[ \\t]{0,99}${LABEL}: `, "i");

/** Drizzle's `-- params: [`, TypeORM's `-- PARAMETERS: [`, Sequelize 7's `with parameters [`, `knex:bindings [`. */
const LABELLED = `${LABEL}(?::? |=)(?=[[{(])(?!\\[\\])`;

const LITERAL = "(?:-?\\d[\\d.]{0,30}|null|true|false)";

/** What stands before the values on a statement's own line. */
const ON_LINE = /* @__PURE__ */ new RegExp(
  [
    LABELLED,
    `-- ${LABEL}: (?!\\[\\])`,
    // Prisma's list has no label. It is no name in brackets, and no time.
    `(?<=[^\\s:=]) (?=\\[(?:[^\\w\\]]|${LITERAL}[,\\]]))`,
    // Sequelize 6 has no brackets either.
    `; (?=["{]|${LITERAL}(?:,|$| Elapsed))`,
    // Rails pairs each value with its column, and such pairs are read as data, unless one has none.
    ` {2}(?=\\[(?:(?! {2}).){0,500}?\\bnil, ["\\d])`,
  ].join("|"),
  "gi",
);

/** What stands before the values on the next line, after a logger's prefix. MyBatis has the arrow. */
const AFTER_PREFIX = /* @__PURE__ */ new RegExp(`${LABELLED}|(?:==> |DETAIL: {2})${LABEL}: `, "i");

/** Where lists of values start on a statement's line. */
function valuesOnLine(line: string): number[] {
  const statement = line.search(STATEMENT);
  const from = statement + Math.max(0, line.slice(statement).search(PLACEHOLDER));
  const starts: number[] = [];
  forEachMatch(ON_LINE, line.slice(from), ({ 0: label, index }) => {
    starts.push(from + index + label.length);
  });
  return starts;
}

/** Where a list starts on the line below a statement, unless it is that of a statement there. */
function valuesBelow(line: string): number[] {
  const label = LABEL_OF_LINE.exec(line) ?? (isStatement(line) ? null : AFTER_PREFIX.exec(line));
  return label ? [label.index + label[0].length] : [];
}

function isStatement(line: string): boolean {
  return STATEMENT.test(line) && PLACEHOLDER.test(line);
}

/** Without brackets of its own, the mask would be taken with the rest of its line for more values. */
function isMaskAlone({ text, cursor }: Scan, start: number): boolean {
  const { mask } = cursor.policy;
  return typeof mask === "string" && mask !== "" && text.startsWith(`${mask} `, start);
}

const REST_OF_LINE = /.*/y;

/** After a semicolon, the first quotes or brackets hold only the first value. */
function valuesAt(scan: Scan, start: number): Span {
  const enclosed = scan.text.endsWith("; ", start) ? undefined : enclosedAt(scan, start);
  return enclosed ?? [start, skip(REST_OF_LINE, scan.text, start)];
}

/** Holds a statement that binds a secret's column, since its values may go on or come on the next line. */
function openBoundValues(line: string, context: Context): Follower | undefined {
  if (!boundColumns(line).some(context.isSecretName)) return undefined;
  const listAt = (text: string, start = text.length) =>
    /[[{]/.test(text.charAt(start)) ? enclosureAt(text, start, context).follower : undefined;
  let list = listAt(line, valuesOnLine(line).at(-1));
  return (next) => {
    if (list) return isStatement(next) && valuesOnLine(next).length > 0 ? "outside" : list(next);
    const [start] = valuesBelow(next);
    if (start === undefined) return "outside";
    list = listAt(next, start);
    return list ? "inside" : "last";
  };
}
