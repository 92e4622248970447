import { expectTypeOf, test } from "vitest";
import * as kc from "../src/index.js";

interface User {
  id: number;
  email: string;
  tags: string[];
}

test("options and filters can be named, to wrap a call", () => {
  const list = (filters: kc.Filter[], options: kc.AllowListOptions) =>
    new kc.AllowList(filters, options);
  const many = (rule: kc.Rule) => kc.arrayOf(rule);
  const index = (options: kc.IndexOptions<User>) => new kc.Index(options);
  const map = (source: kc.MapSource<string, number>, options: kc.MapOptions<string, number>) =>
    new kc.OrderedMap(source, options);
  const stash = (normalize: kc.Normalizer<string>) =>
    new kc.Stash<string, number>(null, { normalize });
  const mask = (filters: kc.KeyFilter[], options: kc.ParameterFilterOptions) =>
    new kc.ParameterFilter(filters, options);
  const read = (request: Request, options: kc.FromRequestOptions) =>
    kc.StrongParameters.fromRequest(request, options);

  expectTypeOf(list([{ a: many(String) }], {})).toEqualTypeOf<kc.AllowList<kc.Filter[]>>();
  expectTypeOf(index).returns.toEqualTypeOf<kc.Index<User>>();
  expectTypeOf(map).returns.toEqualTypeOf<kc.OrderedMap<string, number>>();
  expectTypeOf(stash(kc.foldCase).getAll("a")).toEqualTypeOf<number[]>();
  expectTypeOf(mask).returns.toEqualTypeOf<kc.ParameterFilter>();
  expectTypeOf(read).returns.resolves.toEqualTypeOf<kc.StrongParameters>();
  expectTypeOf<kc.InvalidParameterError["issues"]>().toEqualTypeOf<kc.Issue[]>();
});

test("an IndexedSet with its indexes can be a class's field", () => {
  class Store {
    readonly users: kc.IndexedSet<User, "id", { email: string; tags: string }>;
    // @ts-expect-error The set has no such index.
    readonly wrong: kc.IndexedSet<User, "id", { name: string }> = new kc.IndexedSet<
      User,
      "id"
    >().index("email");

    constructor() {
      this.users = new kc.IndexedSet<User, "id">({ primaryKey: "id" })
        .index("email", { unique: true, normalize: kc.foldCase })
        .index("tags", { multi: true });
    }
  }
  expectTypeOf(new Store().users.find("email", "a")).toEqualTypeOf<User | undefined>();
});
