// A user's library, which exports lists and functions around them, and its own user.

import { afterAll, expect, test } from "vitest";
import { COMPILERS, Project } from "./compilers.js";

const project = new Project();
afterAll(() => project.remove());

const IMPORTS = `
  import { AllowList, arrayOf, jsonOf, nullable, oneOf, partial, pipe, required, StrongParameters, variant, withDefault } from "keyed-collections";
  import type { Filter, Rule, StrictAllowList, StrictFields } from "keyed-collections";
  import * as z from "zod";
  declare const params: StrongParameters;`;

const FILTERS = "<const F extends readonly Filter[]>";
const RULE = "<const R extends Rule>(rule: R)";
const FIELDS = "<const F extends object>(fields: StrictFields<F>)";
const list = "new AllowList([{ a: required(Number) }])";
const strict = "AllowList.strict({ a: required(Number) })";

/** Each row has a generic function, the arguments of a call, and the type that the call gives. */
const WRAPPERS = [
  [
    "<F extends readonly Filter[]>(list: AllowList<F>, x: unknown) => list.parse(x)",
    `${list}, 1`,
    "{ a: number }",
  ],
  [`${FILTERS}(list: AllowList<F>) => list.validate({}).value`, list, "{ a: number } | undefined"],
  [
    `${FILTERS}(list: AllowList<F>) => list.asSchema()["~standard"].types!.input`,
    list,
    "{ a: number }",
  ],
  [
    `${FILTERS}(list: AllowList<F>) => async () => [list.parse({})]`,
    list,
    "() => Promise<{ a: number }[]>",
  ],
  [
    `${FILTERS}(list: AllowList<F>) => AllowList.strict({ list }).parse({})`,
    list,
    "{ list: { a: number } }",
  ],
  [`${FILTERS}(list: AllowList<F>) => params.expect({ list })`, list, "{ a: number }"],
  [`${FILTERS}(...filters: F) => params.expect(...filters)`, "{ a: Number }", "number"],
  [`${FILTERS}(filters: F) => params.expect({ user: filters })`, "[{ a: Date }]", "{ a?: Date }"],
  [
    `${FILTERS}(...filters: F) => params.permit(...filters)`,
    "{ a: Date }",
    "StrongParameters<{ a?: Date }>",
  ],
  [
    `${FILTERS}(...filters: F) => params.permit(...filters).toObject()`,
    "{ a: Date }",
    "{ a?: Date }",
  ],
  [`<const F extends Filter>(filter: F) => params.expect(filter)`, "{ a: Date }", "Date"],
  [
    "<K extends string>(key: K) => params.expect(key)",
    '"a"',
    "string | number | bigint | boolean | Date | Blob",
  ],
  [`${RULE} => params.expect({ a: rule })`, "Number", "number"],
  [`${RULE} => params.expect({ a: arrayOf(required(rule)) })`, "Number", "number[]"],
  [`${RULE} => params.permit({ a: rule }).toObject()`, "Number", "{ a?: number }"],
  [`${RULE} => new AllowList([{ a: rule }]).parse({})`, "required(Date)", "{ a: Date }"],
  [
    `${RULE} => new AllowList([{ a: [[{ b: rule }]] }]).parse({})`,
    "Date",
    "{ a?: { b?: Date }[] }",
  ],
  [`${RULE} => AllowList.strict({ a: rule }).parse({})`, "required(File)", "{ a: File }"],
  [`${RULE} => AllowList.strict({ a: nullable(rule) }).parse({})`, "Date", "{ a?: Date | null }"],
  [
    `${RULE} => AllowList.strict({ a: required(arrayOf(rule)) }).parse({})`,
    "Date",
    "{ a: Date[] }",
  ],
  [
    `${RULE} => AllowList.strict({ a: jsonOf({ b: rule }) }).parse({})`,
    "Date",
    "{ a?: { b?: Date } }",
  ],
  [
    `${RULE} => AllowList.strict(variant("k", { a: { b: rule } })).parse({})`,
    "Date",
    '{ k: "a"; b?: Date }',
  ],
  [
    "<S extends z.ZodType>(a: S) => AllowList.strict({ a }).parse({})",
    "z.string()",
    "{ a: string }",
  ],
  [
    "<S extends z.ZodType>(a: S) => AllowList.strict({ a: pipe(String, a) }).parse({})",
    "z.date()",
    "{ a?: Date }",
  ],
  [
    `${FIELDS} => AllowList.strict(fields)`,
    "{ a: Date }",
    "StrictAllowList<{ a?: Date }, { a?: Date }>",
  ],
  [`${FIELDS} => AllowList.strict(fields).parse({})`, 'variant("k", { a: {} })', '{ k: "a" }'],
  [
    `${FIELDS} => partial(AllowList.strict(fields)).parse({})`,
    "{ a: required(Date) }",
    "{ a?: Date }",
  ],
  [
    "<const F extends Record<string, Rule>>(fields: F) => AllowList.strict({ ...fields, id: Number }).parse({})",
    "{ a: Date }",
    "{ a?: Date; id?: number }",
  ],
  [
    '<const F extends Record<string, Rule>>(a: F) => AllowList.strict(variant("k", { a })).parse({})',
    "{ b: Date }",
    '{ k: "a"; b?: Date }',
  ],
  [
    "<K extends string>(key: K) => AllowList.strict(variant(key, { a: {} })).parse({})",
    '"k"',
    '{ k: "a" }',
  ],
  [
    "<const V extends readonly string[]>(values: V) => params.expect({ a: oneOf(values) })",
    '["a"]',
    '"a"',
  ],
  [
    "<const A extends Rule>(rule: A) => arrayOf(rule)",
    "Date",
    "ReturnType<typeof arrayOf<DateConstructor>>",
  ],
  ["<T>(list: StrictAllowList<T>) => list.parse({})", strict, "{ a: number }"],
  [
    "<T>(list: StrictAllowList<T>) => partial(list).validate({}).value",
    strict,
    "{ a?: number } | undefined",
  ],
  [
    "<T>(list: StrictAllowList<T>) => AllowList.strict({ rows: arrayOf(list) }).parse({})",
    strict,
    "{ rows?: { a: number }[] }",
  ],
  [
    `<T>(list: StrictAllowList<T>) => AllowList.strict(variant("k", { list })).parse({})`,
    strict,
    '{ k: "list"; a: number }',
  ],
];

test.each(Object.keys(COMPILERS))(
  "generic functions get short declarations, which keep their types, on TypeScript %s",
  (version) => {
    const functions = WRAPPERS.map(([code], i) => `export const f${i} = ${code};`);
    project.write({ "library.ts": [IMPORTS, ...functions].join("\n") });
    expect(project.compile(version, ["library.ts"], { declaration: true })).toEqual([]);
    const declarations = project.read("out/library.d.ts").split("export declare");
    expect(declarations.filter((one) => one.length > 1500 || /\bany\b/.test(one))).toEqual([]);

    const calls = WRAPPERS.map(
      ([, args, type], i) =>
        `const r${i} = library.f${i}(${args}); true satisfies Same<typeof r${i}, ${type}>;`,
    );
    const header = `${IMPORTS}
      import * as library from "./out/library.js";
      type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;`;
    project.write({ "user.ts": [header, ...calls].join("\n") });
    expect(project.compile(version, ["user.ts"], { noEmit: true })).toEqual([]);
  },
);

// TypeScript 5.4 has no `isolatedDeclarations`, but must take the same annotations.
test.each(Object.keys(COMPILERS))(
  "a list is exported by its result, on TypeScript %s",
  (version) => {
    project.write({
      "isolated.ts": `${IMPORTS}
      export interface Post { title: string; state: string; tags?: string[] }
      export interface PostInput { title: string; state?: string; tags?: string[] }
      const fields = { title: required(String), state: withDefault(String, "draft"), tags: arrayOf(String) };
      export const post: StrictAllowList<Post> = AllowList.strict(fields);
      export const sent: StrictAllowList<Post, PostInput> = AllowList.strict(fields);
      export const form: StrictAllowList<Post, PostInput, PostInput> = sent.asSchema();
      export const update: StrictAllowList<Partial<Post>> = partial(post);
      export const event: StrictAllowList<{ k: "a" } | ({ k: "post" } & Post)> = AllowList.strict(variant("k", { a: {}, post }));
      export const lists: AllowList[] = [post, sent, form, update, event];
      // @ts-expect-error The title is text.
      export const wrong: StrictAllowList<{ title: number }> = AllowList.strict(fields);`,
    });
    const options = version === "5.4" ? {} : { isolatedDeclarations: true };
    expect(project.compile(version, ["isolated.ts"], { declaration: true, ...options })).toEqual(
      [],
    );
  },
);
