// Finds the passwords in the commands with which a client logs in.

import { forEachMatch } from "../../support/text.js";
import type { Scan } from "../scan/scan.js";
import type { Follower } from "../syntax/follower.js";
import { layout } from "./layout.js";
import type { Reader } from "./reader.js";

export const PROTOCOLS: Record<string, Reader> = {
  "PASS of FTP and POP3, and AUTH of Redis": {
    signs: " ",
    clue: / (?<=\b(?:PASS|AUTH) )/,
    keywords: [/pass /, /auth /],
    read: readLogins,
  },
  "PASS after USER": layout(
    {
      signs: " ",
      clue: / (?<=\b(?:PASS|AUTH) )/,
      keywords: [/pass /],
      openings: [{ sign: /USER \S{1,100}$/, open: openLogin }],
    },
    /\bUSER \S{1,100}\r?\nPASS (?<value>.*)/g,
  ),
  // A server's list of mechanisms is in capitals, and a sentence goes on in small letters.
  "a SASL response of SMTP and IMAP": layout(
    { signs: " ", clue: / (?<=\bAUTH(?:ENTICATE)? )/, keywords: [/auth(?:enticate)? /] },
    /\bAUTH(?:ENTICATE)? (?:PLAIN|LOGIN|XOAUTH2|OAUTHBEARER) (?![A-Z\d-]+(?![\w+/=])|[A-Z]?[a-z]+(?![\w+/=]))(?<value>[A-Za-z\d+/]+={0,2})/g,
  ),
  "LOGIN of IMAP, after its tag": layout(
    { signs: " ", clue: / LOGIN /, keywords: [/login (?<=\d login )/] },
    /\b[A-Za-z]\d{1,6} LOGIN \S{1,100} "?(?<value>(?<=")[^"\n]*|\S+$)/gm,
  ),
  "AUTH, as ioredis prints it": layout(
    { signs: " ", clue: /auth(?:\(|',\s{1,99}args: )\[/i, keywords: [/auth[(']/] },
    /\bauth(?:\(|',\s{1,99}args: )\[\s{1,99}(?:'[^'\n]{0,100}',\s{1,99})?(?<quote>["'`])(?<value>.*?)(?=\k<quote>\s{0,99}\]|$)/gim,
  ),
  "user/password of Oracle": layout(
    {
      signs: "@",
      clue: /(?:jdbc:oracle:|sqlplus )[^@]{1,300}@/i,
      keywords: [/jdbc:oracle:/, /sqlplus /],
    },
    /(?:jdbc:oracle:\w{1,10}:|sqlplus (?:-\w{1,10} ){0,3})[\w$#]{1,100}\/"?(?<value>(?<=")[^"\n]{1,100}(?="@)|[^\s"]{1,100}(?=@))/gi,
  ),
};

/** A command whose last word ends the line, or the quotes that the command stands in. */
const LOGIN =
  /(?<![^\s>:"'])(PASS|AUTH(?: [\w.-]{1,50})?) (\S{1,200}?)(?=[ \t]{0,9}$|(["'])(?!\w)(?<=\3\1 \2\3))/gm;

/** What a test runner prints after `PASS`: a file, a count or a time. */
const TEST_RESULT =
  /\.(?:[cm]?[jt]sx?|py|rb|go|sh|php|vue|test|spec)$|^\.{0,2}\/.*\/|^\(.*\)$|^\d+\/\d+$/;
const PLAIN_WORD = /^(?:[A-Z]?[a-z]+|[A-Z-]+|\d{1,3}|X?OAUTH2|CRAM-MD5)[.!]?$/;
const AT_START_OF_COMMAND = /^$|[\n"']$|[>:\]]\s?$/;

function readLogins(scan: Scan): void {
  const { text } = scan;
  forEachMatch(LOGIN, text, ({ 0: match, 1: command, 2: word = "", index }) => {
    const isCertain =
      command === "PASS" && AT_START_OF_COMMAND.test(text.slice(Math.max(0, index - 2), index));
    if (TEST_RESULT.test(word) || (!isCertain && PLAIN_WORD.test(word))) return;
    const end = index + match.length;
    scan.offerText("password", [end - word.length, end]);
  });
}

const USER_COMMAND = /\bUSER \S{1,100}$/;

/** Holds the `USER` of FTP or POP3, after which any `PASS` has a password. */
function openLogin(line: string): Follower | undefined {
  if (!line.includes("USER ") || !USER_COMMAND.test(line)) return undefined;
  return (next) => (next.startsWith("PASS ") ? "last" : "outside");
}
