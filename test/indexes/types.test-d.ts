import { expectTypeOf, test } from "vitest";
import { ConstantLibrary, foldCase, Index, IndexedSet, type StashArray } from "../../src/index.js";

interface User {
  id: number;
  email?: string;
  team: "a" | "b";
  tags: string[];
  joined(): Date;
}

test("IndexedSet checks index names and key types", () => {
  const users = new IndexedSet<User, "id">({ primaryKey: "id" })
    .index("email", { unique: true, normalize: foldCase })
    .index("team")
    .index("joined")
    .index("tags", { multi: true })
    .index("pair", { key: ["team", "id"] })
    .index("even", { key: (user) => user.id % 2 === 0 });
  expectTypeOf(users.where).parameter(0).toEqualTypeOf<{
    email?: string;
    team?: "a" | "b";
    joined?: Date;
    tags?: string;
    pair?: readonly ["a" | "b", number];
    even?: boolean;
  }>();
  expectTypeOf(users.get).parameter(0).toEqualTypeOf<number>();
  expectTypeOf(users.removeAll().find("pair", ["a", 1])).toEqualTypeOf<User | undefined>();
  expectTypeOf(new IndexedSet<User>({ primaryKey: "id" }).get)
    .parameter(0)
    .toBeUnknown();
  // @ts-expect-error No such index.
  users.find("name", "x");
  // @ts-expect-error Not a team.
  users.findAll("team", "c");
  // @ts-expect-error No such property.
  users.index("name");
  // @ts-expect-error No such property.
  new Index<User>({ name: "x", key: "name" });
});

test("a ConstantLibrary's views", () => {
  const words = new ConstantLibrary<string>("one");
  expectTypeOf(words.indexBy("a", (word) => word.length).getAll(3)).toEqualTypeOf<string[]>();
  expectTypeOf(words.indexBy("a", (word) => [word, word.length]).getAll("one")).toEqualTypeOf<
    number[]
  >();
  expectTypeOf(words.collect("a", (word) => [word, word.length])[0]).toEqualTypeOf<
    string | StashArray<string> | undefined
  >();
});
