// The worst inputs for the readers of validators' messages, SQL, protocols and tokens.

import { fill, logText, MB, scanning } from "./support.js";

/** What each text is made of: a unit that repeats, and what stands before and after. */
export const TEXTS = {
  "tokens inside each other": ["glpat-"],
  "tokens inside each other, in words of 300 characters": [`${"glpat-".repeat(50)} `],
  "Joi's messages, never closed": ['"password" with value "'],
  "Mongoose's messages, never closed": ["Path `otp` (Path `otp` is invalid (` failed for value "],
  "graphql-js's messages, which repeat their value": ['"$otp" got invalid value "a"; "a" '],
  "graphql-js's causes, never closed": ['Value "a cannot represent a value: '],
  "Valibot's messages, never closed": ['Invalid a: Expected Invalid a: received "'],
  "MySQL's messages, never closed": ["Duplicate entry 'Incorrect a value: '"],
  "PostgreSQL's keys, never closed": ["a)=("],
  "one key of PostgreSQL": ["a, ", `Key (${"otp,".repeat(49)}otp)=(`, ") already exists"],
  "rows of an INSERT": ["('a',1),", "insert into a (otp, token) values "],
  "INSERTs that are cut off": [" (otp) values ('a\n"],
  "statements with bound values": ["select otp = ?\nparams: [\n"],
  "names before random words": ["token f3Kq9xLm27Zt8vBw41Rd/"],
  "commands that log in": ["PASS \"AUTH a auth([ ' jdbc:oracle:thin:a/"],
  "query strings without a URL": ["query=code=a&'sig="],
  "programs with a password's option": ["mysql -pa "],
  "directives for a password": ["bindpw a\n"],
  "entries of netrc": ["machine a\nlogin b\npassword c\n"],
  "bound values that are cut off": ["update u set password = $1 -- params: [\n"],
  "one printed URLSearchParams": ["  'code' => 'a',\n", "URLSearchParams {\n"],
  "printed URLs, never closed": ["protocol: 'a:', username: 'password"],
  "rows of an INSERT, each on its line": ["('a'),\n", "insert into u (password) values\n"],
  "Secrets of Kubernetes": ["- kind: Secret\n  data: a\n"],
  "records that only open": ["value: 1, name: a, {\n"],
  "names and values in one object": ['"a_name":"token","a_value":true,', "{"],
};

export default Object.fromEntries(
  Object.entries(TEXTS).map(([name, parts]) => [
    `1 MB of log text that is ${name}`,
    [scanning, () => fill(MB, ...parts), logText],
  ]),
);
