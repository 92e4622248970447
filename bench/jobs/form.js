import { parseWithZod } from "@conform-to/zod/v4";
import * as picoquery from "picoquery";
import qs from "qs";
import { z } from "zod";
import { AllowList, arrayOf, StrongParameters } from "../../dist/index.js";
import query, { PICO } from "./query.js";

/** The form's fields but `commit`, in each library's words. */
const fields = ({ object, array, string, number, boolean }) =>
  object({
    user: object({
      name: string,
      email: string,
      age: number,
      address: object({ street: string, city: string, country: string }),
      prefs: object({ theme: string, news: boolean }),
      tags: array(string),
    }),
    page: number,
  });

const schema = fields({
  object: (shape) => z.object(shape).partial(),
  array: z.array,
  string: z.string(),
  number: z.coerce.number(),
  boolean: z.stringbool(),
});

/** Conform nests by dots, and takes a lone value for a list of one. */
const dotted = (body) => body.replaceAll("[]", "").replace(/\[(\w+)]/g, ".$1");

export default {
  target: { of: "picoquery and Zod", atMost: 0.9 },
  input: query.input,
  contenders: {
    "keyed-collections"(bodies) {
      const casts = { string: String, number: Number, boolean: Boolean };
      const list = AllowList.strict(fields({ object: (shape) => shape, array: arrayOf, ...casts }));
      return () => bodies.map((body) => list.parse(StrongParameters.fromQuery(body)));
    },
    "picoquery and Zod": (bodies) => () =>
      bodies.map((body) => schema.parse(picoquery.parse(body, PICO))),
    "qs and Zod": (bodies) => () => bodies.map((body) => schema.parse(qs.parse(body))),
    Conform(bodies) {
      const own = bodies.map(dotted);
      return () => own.map((body) => parseWithZod(new URLSearchParams(body), { schema }).value);
    },
  },
};
