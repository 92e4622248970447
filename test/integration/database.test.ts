import { PGlite } from "@electric-sql/pglite";
import { boolean, integer, pgTable, text, timestamp } from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/pglite";
import { nullable, required, StrongParameters } from "keyed-collections";
import { expect, test } from "vitest";

const users = pgTable("users", {
  name: text().notNull(),
  age: integer(),
  born: timestamp(),
  admin: boolean().notNull().default(false),
});

// `types.test.ts` compiles this file, which shows that the insert needs no cast.
test("the result of expect goes into Drizzle, and unpermitted parameters set no column", async () => {
  const client = new PGlite();
  const db = drizzle(client);
  await client.exec(
    "create table users (name text not null, age int, born timestamp, admin bool not null default false)",
  );

  const params = StrongParameters.fromQuery(
    "user[name]=Ada&user[age]=&user[born]=1815-12-10&user[admin]=1",
  );
  await db
    .insert(users)
    .values(params.expect({ user: { name: required(String), age: nullable(Number), born: Date } }));

  const raw = params.requireObject("user");
  const attempts = [
    // @ts-expect-error Parameters are not a row.
    () => db.insert(users).values(raw),
    // @ts-expect-error Nor are they changes.
    () => db.update(users).set(raw),
    () => db.update(users).set(Object.assign({}, raw) as object),
    () => db.update(users).set(Object.fromEntries(raw)),
  ];
  for (const attempt of attempts) await expect(async () => await attempt()).rejects.toThrow();

  expect(await db.select().from(users)).toEqual([
    { name: "Ada", age: null, born: new Date("1815-12-10"), admin: false },
  ]);
  await client.close();
});
