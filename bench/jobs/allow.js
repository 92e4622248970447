import * as v from "valibot";
import { z } from "zod";
import { AllowList, arrayOf, nullable } from "../../dist/index.js";
import { payloads } from "../data.js";

/** The 17 fields, in each library's words. */
const fields = ({ object, array, orNull, string, number, boolean }) =>
  object({
    action: string,
    issue: object({
      id: number,
      number: number,
      title: string,
      body: orNull(string),
      state: string,
      locked: boolean,
      user: object({ id: number, login: string }),
      labels: array(object({ name: string, color: string })),
    }),
    repository: object({
      id: number,
      full_name: string,
      private: boolean,
      owner: object({ login: string }),
    }),
    sender: object({ id: number, login: string }),
  });

const peer = (library, object) =>
  fields({
    object,
    array: library.array,
    orNull: library.nullable,
    string: library.string(),
    number: library.number(),
    boolean: library.boolean(),
  });

const zod = (jitless) => (all) => {
  z.config({ jitless });
  const schema = peer(z, (shape) => z.object(shape).partial());
  return () => all.map((payload) => schema.parse(payload));
};

export default {
  target: { of: "Valibot", atMost: 0.8 },
  input: (scale) => payloads(10 * scale, "issues"),
  contenders: {
    "keyed-collections"(all) {
      const casts = { string: String, number: Number, boolean: Boolean };
      const list = AllowList.strict(
        fields({ object: (shape) => shape, array: arrayOf, orNull: nullable, ...casts }),
      );
      return () => all.map((payload) => list.parse(payload));
    },
    "Zod, generated code": zod(false),
    Valibot(all) {
      const schema = peer(v, (shape) => v.partial(v.object(shape)));
      return () => all.map((payload) => v.parse(schema, payload));
    },
    "Zod, jitless": zod(true),
  },
};
