// The wording of the compiler's errors for a query's conditions, and the conditions that it takes.

import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { COMPILERS, Project, unhelpful } from "./compilers.js";

const project = new Project();
afterAll(() => project.remove());

const SET = `
import { foldCase, IndexedSet, type IndexConditions } from "keyed-collections";
interface Job { id: number; status: "ready" | "done"; runAt: Date; owner: string; tags: Set<string> }
const jobs = new IndexedSet<Job, "id">({ primaryKey: "id" })
  .index("status")
  .index("runAt")
  .index("tags", { multi: true })
  .index("id", { sorted: true })
  .index("owner", { sorted: (a, b) => a.localeCompare(b) })
  .index("due", { key: ["status", "runAt"], sorted: true })
  .index("folded", { key: ["owner", "id"], sorted: true, normalize: foldCase })
  .index("pair", { key: ["status", "id"], sorted: (a, b) => a[1] - b[1] });
`.replaceAll("\n", " ");

const MISTAKES = [
  ['jobs.query({ status: "ready" })', "{ eq: "],
  ['jobs.count({ status: "ready" })', "{ eq: "],
  ['jobs.query({ tags: "urgent" }, { limit: 1 })', "{ eq: "],
  ["jobs.query({ id: 1 })", "{ eq: "],
  ['jobs.query({ owner: "ada" })', "{ eq: "],
  ["jobs.query({ runAt: new Date() })", "{ eq: "],
  ['jobs.query({ status: ["ready"] })', "{ eq: "],
  ['jobs.query({ due: ["ready", new Date()] })', "{ eq: "],
  ["jobs.query({ id: {} })", "{ eq: "],
  ...["gt", "gte", "lt", "lte", "prefix"].map((operator) => [
    `jobs.query({ status: { ${operator}: "ready" } })`,
    `To use ${operator}, give the index the option sorted: true`,
  ]),
  ["jobs.count({ runAt: { gte: new Date(), lt: new Date() } })", "sorted: true"],
  ["jobs.query({ runAt: { exists: true, gte: new Date() } })", "sorted: true"],
  ['jobs.query({ owner: { prefix: "a" } })', "sorted: true"],
  ['jobs.query({ due: { eq: ["ready"] } })', "requires 2"],
  ['jobs.query({ pair: { gte: ["ready"] } })', "requires 2"],
  ["jobs.query({ due: { gte: [1] } })", "not assignable"],
  ['jobs.findAll("tags", new Set(["urgent"]))', "'string'"],
];

const RIGHT = `
const conditions: Parameters<typeof jobs.query>[0] = {};
conditions.status = { eq: "ready" };
conditions.id = { gte: 1 };
conditions.id.lt = 9;
delete conditions.status;
jobs.query(conditions);

const named: IndexConditions<{ readonly id: number; status: Job["status"] }, "id"> = {};
named.id = { ...named.id, lte: 9 };
named.status = { in: ["ready"] };
jobs.count(named);

jobs.query({ due: { gte: ["ready"], lt: ["ready", new Date()] }, folded: { gt: ["ada"] } });
jobs.query({ tags: { in: ["urgent"] } }).concat(jobs.findAll("tags", "urgent"));
`;

describe.each(Object.keys(COMPILERS))("TypeScript %s", (version) => {
  let errors;
  beforeAll(() => {
    project.write({
      "mistakes.ts": [SET, ...MISTAKES.map(([code]) => `${code};`)].join("\n"),
      "right.ts": SET + RIGHT,
    });
    errors = project.compile(version, ["mistakes.ts", "right.ts"], { noEmit: true });
  });

  test("every error for a mistake says what to write", () => {
    expect(unhelpful(MISTAKES, errors)).toEqual([]);
  });

  test("conditions can be filled step by step, and a bound can be a key's first parts", () => {
    expect(errors.filter((error) => !error.startsWith("mistakes.ts"))).toEqual([]);
  });
});
