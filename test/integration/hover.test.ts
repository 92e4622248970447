// What an editor shows of the build: a comment on every public member, and examples that are true.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readComments } from "./comments.js";
import { compile, open } from "./compile.js";
import { countStated, runExample } from "./examples.js";
import { ROOT } from "./support.js";

const { exported, uncommented, examples } = readComments(
  readFileSync(join(ROOT, "dist/index.d.ts"), "utf8"),
);
const IMPORTS = `import { ${exported.join(", ")} } from "keyed-collections";`;

describe("comments", () => {
  const EXEMPT = [
    // Only the compiler reads these.
    /^(NoCollection|IndifferentTypes|OrderedTypes|Expect|oneOf)\./,
    // No user calls this constructor.
    /^NormalizedMap\.constructor\./,
    // These narrow an option of `ConstantIndexOptions`, whose comment shows.
    /^ConstantLibrary\.indexBy(Attribute)?\.options\.(unique|multi)$/,
    // This spells out a web stream, for projects without the DOM's types.
    /^LogFilter\.filterStream\.chunks\./,
  ];

  test("every export, member, overload and option has one", () => {
    expect(uncommented.filter((path) => !EXEMPT.some((pattern) => pattern.test(path)))).toEqual([]);
  });

  test("a missing one is found", () => {
    const declarations = `
      declare class Base { inherited(): void; protected hidden(): void; #private; }
      /** Has one. */
      declare class Box extends Base {
        constructor();
        static of(): Box;
        get size(): number;
        /** Has one. */
        get(key: string): string;
        get(key: number): number;
        /** Has one. */
        clear(options: { complete: boolean }): void;
        /** @example only() */
        only(): void;
      }
      interface Options { limit?: number }
      declare const LIMIT: number;
      export { Box, LIMIT, type Options };`;
    expect(readComments(declarations).uncommented).toEqual([
      "Base.inherited",
      "Box.constructor",
      "Box.of",
      "Box.size",
      "Box.get",
      "Box.clear.options.complete",
      "Box.only",
      "Options",
      "Options.limit",
      "LIMIT",
    ]);
  });
});

describe("examples", () => {
  /** The module that an example stands for. It must be one fenced block that states a result. */
  function moduleOf(example) {
    const [, code] = /^```ts\n([^]*)\n```$/.exec(example) ?? [];
    if (!code) throw new Error(`This example needs a ts fence: ${example}`);
    if (countStated(code) === 0) throw new Error(`This example states no result: ${example}`);
    return `${IMPORTS}\n${code}`;
  }

  const named = examples.map(([path, text], i) => [`${path.replace(/\W/g, "-")}-${i + 1}`, text]);

  test("they compile", () => {
    const modules = named.map(([name, text]) => [name, moduleOf(text)]);
    expect(compile(Object.fromEntries(modules)).errors).toEqual([]);
  });

  test.each(named)("%s gives what it states", (name, text) => runExample(name, moduleOf(text)));

  const fenced = (code) => `\`\`\`ts\n${code}\n\`\`\``;

  test.each([
    ["no-fence", 'foldCase("A"); // => "a"', "needs a ts fence"],
    ["no-result", fenced('foldCase("A");'), "states no result"],
    ["wrong-result", fenced('foldCase("A"); // => "A"'), "expected 'a' to deeply equal 'A'"],
    ["no-error", fenced('foldCase("A"); // throws Error: no'), "expected 'no error' to be"],
    ["not-asserted", fenced('{\n  foldCase("A"); // => "A"\n}'), "results that were asserted"],
  ])("a faulty one fails: %s", async (name, text, message) => {
    await expect(async () => runExample(name, moduleOf(text))).rejects.toThrow(message);
  });

  test("one with an undefined variable does not compile", () => {
    const { errors } = compile({ example: moduleOf(fenced("users.size; // => 0")) });
    expect(errors).toEqual([expect.stringContaining("Cannot find name 'users'")]);
  });
});

describe("in an editor", () => {
  const VALUES = `
    declare const request: Request;
    const strict = AllowList.strict({ name: String });
    const filters = new AllowList(["name"]);
    const params = new StrongParameters();
    const set = new IndexedSet<{ age: number }>().index("age", { sorted: true });
    const byAge = new Index({ name: "age" });
    const log = new LogFilter();
    const shaped = IndifferentMap.from({ port: 80 });`;

  // In each line, the pointer is at the `^`. Overloads and inheritance decide which comment shows.

  const FIRST_CALLS = [
    "^Integer",
    "^required()",
    "^required(String)",
    "^withDefault(Integer, 1)",
    "^nullable(String)",
    "^bounded(String, { max: 1 })",
    '^oneOf(["a"])',
    "^arrayOf(String)",
    "^recordOf(String)",
    "^pipe({ name: String }, strict)",
    '^variant("type", { cash: {} })',
    "^jsonOf(String)",
    "^partial(strict)",
    "AllowList.^strict({})",
    "new ^AllowList([])",
    "strict.^parse({})",
    "strict.^validate({})",
    "filters.^parse({})",
    "filters.^validate({})",
    "new ^StrongParameters({})",
    "StrongParameters.^fromRequest(request)",
    "StrongParameters.^fromBody(request)",
    'StrongParameters.^fromQuery("")',
    "params.^expect({ id: Integer })",
    'params.^permit("name")',
    'params.^require("name")',
    'params.^require(["name"])',
    "new ^IndexedSet()",
    'new IndexedSet<{ id: number }>().^index("id")',
    'set.^index("years", { key: "age" })',
    "set.^query({})",
    "set.^transaction(() => {})",
    "^liveQuery(set, () => set.size)",
    'new ^Index({ name: "age" })',
    "byAge.^range({ eq: 1 })",
    "new ^LogFilter()",
    "log.^filter({})",
    "log.^stringify({})",
    'log.^filterParam("a", 1)',
    'log.^filterUrl("/")',
    'log.^filterText("")',
    "log.^filterStream([])",
    "new ^ParameterFilter()",
    "ParameterFilter.^precompile([])",
    '^exactKey("id")',
    '^wordKey("id")',
    "^SENSITIVE_KEYS",
    '^parseQuery("")',
    "^parseQuery(new FormData())",
    "^toQuery({})",
    "^foldSymbol",
    "^foldType",
    "^foldCase",
    "^foldStyle",
    "^foldAccents",
    "new ^IndifferentMap()",
    "new ^OrderedMap()",
    "new ^Stash()",
    "new ^ConstantLibrary()",
    ...["AllowList", "StrongParameters", "LogFilter", "ParameterFilter", "IndexedSet", "Index"]
      .concat("IndifferentMap", "OrderedMap", "Stash", "StashArray")
      .concat("ConstantLibrary", "ConstantIndex", "ConstantCollection")
      .map((name) => `^${name}.prototype`),
  ];

  const RAW_READS = [
    'params.^get("a")',
    'params.^fetch("a")',
    'params.^fetch("a", 1)',
    'params.^require("a")',
    'params.^dig("a")',
    'params.^valuesAt("a")',
    'params.^fetchValues("a")',
    'params.^assoc("a")',
    'params.^pull("a")',
    'params.^extractValue("a")',
    "params.^values()",
    "params.^entries()",
    "params.^forEach(() => {})",
    "params.^toUnsafeObject()",
    "params.^permitAll()",
  ];

  const TEXTS = {
    "strict.^parse({})": "Returns the fields that the list names",
    "AllowList.strict({}, { ^dots: true })": "`user.name` as `user[name]`",
    "StrongParameters.fromBody(request, { ^maxBodySize: 1 })": "10 MiB",
    "bounded(String, { ^max: 1 })": "The most that is allowed",
    'set.index("years", { key: "age", ^unique: true })': "`UniqueConstraintError`",
    "set.query({}, { ^limit: 1 })": "The most matches",
    "set.^subscribe(() => {})": "`{ added, updated, removed }`",
    'shaped.^get("port")': "that key's own type",
    'shaped.^set("port", 1)': "checks the value",
    'new ConstantLibrary("a").indexBy("a", String, { ^unique: true })': "a second value",
    "strict.validate({}).^issues": "missing or invalid",
    "strict.validate({}).issues?.[0]?.^code": '`"wrong_type"` means',
    "new InvalidParameterError([]).^issues": "missing or invalid",
    "params.^isEmpty()": "no keys",
  };

  const lines = [...new Set([...FIRST_CALLS, ...RAW_READS, ...Object.keys(TEXTS)])];
  const head = `${IMPORTS}${VALUES}\n`;
  const statementOf = (line) => `${line.replace("^", "")};\n`;
  const editor = open(head + lines.map(statementOf).join(""));

  function hover(line) {
    const before = lines.slice(0, lines.indexOf(line)).map(statementOf).join("");
    return editor.hover(head.length + before.length + line.indexOf("^"));
  }

  test("the lines compile, so each call finds its overload", () => {
    expect(editor.errors).toEqual([]);
  });

  test.each(FIRST_CALLS)("%s shows an example", (line) => {
    expect(hover(line).example).toMatch(/^```ts\n/);
  });

  test("a member without an example shows none", () => {
    expect(hover("params.^isEmpty()").example).toBe("");
  });

  test.each(RAW_READS)("%s warns of unfiltered input", (line) => {
    expect(hover(line).text).toContain("unfiltered input");
  });

  test.each(Object.entries(TEXTS))("%s explains itself", (line, words) => {
    expect(hover(line).text).toContain(words);
  });
});
