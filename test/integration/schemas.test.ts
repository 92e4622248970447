import { type } from "arktype";
import { AllowList, arrayOf, InvalidParameterError, nullable, type Infer } from "keyed-collections";
import * as v from "valibot";
import { expect, expectTypeOf, test } from "vitest";
import { z } from "zod";

const list = new AllowList([
  {
    email: z.email(),
    role: z.enum(["guest", "editor"]).default("guest"),
    nick: v.optional(v.pipe(v.string(), v.trim())),
    sizes: arrayOf(type("string.integer.parse")),
    zod: z.object({ n: z.number() }).optional(),
    valibot: v.optional(v.object({ n: v.number() })),
    ark: type({ n: "number" }).or("undefined"),
  },
]);

test("Zod, Valibot and ArkType work as leaves, with their types", () => {
  const input = new URLSearchParams("email=ada@example.com&nick=+ada+&sizes=1&sizes=2&admin=1");
  expect(list.parse(input)).toStrictEqual({
    email: "ada@example.com",
    role: "guest",
    nick: "ada",
    sizes: [1, 2],
  });
  expectTypeOf<Infer<typeof list>>().toEqualTypeOf<{
    email: string;
    role: "guest" | "editor";
    nick?: string;
    sizes?: number[];
    zod?: { n: number };
    valibot?: { n: number };
    ark?: { n: number };
  }>();
});

test("their issues have full paths, and their text stays out of the message", () => {
  const bad = { n: "SECRET" };
  expect.assertions(2);
  try {
    list.parse({ sizes: ["SECRET"], zod: bad, valibot: bad, ark: bad });
  } catch (error) {
    if (!(error instanceof InvalidParameterError)) throw error;
    expect(error.issues.map(({ path }) => path)).toStrictEqual([
      ["email"],
      ["sizes", 0],
      ["zod", "n"],
      ["valibot", "n"],
      ["ark", "n"],
    ]);
    expect(error.stack).not.toContain("SECRET");
  }
});

test("a form's blank fields are unfilled for Zod too", () => {
  const form = new AllowList([
    {
      price: nullable(z.coerce.number()),
      per: z.coerce.number().default(25),
      site: z.url().optional(),
      note: z.string(),
    },
  ]);
  expect(form.parse(new URLSearchParams("price=&per=&site=&note="))).toStrictEqual({
    price: null,
    per: 25,
    note: "",
  });
});
