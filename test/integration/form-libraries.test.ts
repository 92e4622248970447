// `tsc` checks this file too, so each use of `asSchema` is also a test of its type.

import { formatPaths } from "@conform-to/dom";
import { sValidator } from "@hono/standard-validator";
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { FieldApi, FormApi } from "@tanstack/form-core";
import { createTRPCClient, httpLink } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { Hono } from "hono";
import { hc } from "hono/client";
import {
  AllowList,
  arrayOf,
  bounded,
  Integer,
  required,
  StrongParameters,
  withDefault,
  type InferInput,
} from "keyed-collections";
import type { IncomingMessage } from "node:http";
import type { Http2ServerRequest } from "node:http2";
import { createFormControl } from "react-hook-form";
import { expect, expectTypeOf, test, vi } from "vitest";

const ORDER = {
  name: required(String),
  rows: arrayOf({ sku: required(String), qty: withDefault(bounded(Integer, { min: 1 }), 1) }),
};
const order = new AllowList([ORDER]);
const schema = order.asSchema() satisfies StandardSchemaV1 & StandardJSONSchemaV1;

const blank: InferInput<typeof order> = { name: "Ada", rows: [{ sku: "" }] };
const RESULT = { name: "Ada", rows: [{ sku: "A", qty: 1 }] };

/** What a server reads from a form that has a field of this name. */
const posted = (name: string, dots = false) =>
  new AllowList([ORDER], { dots }).parse(new URLSearchParams({ name: "Ada", [name]: "A" }));

test("react-hook-form", async () => {
  const form = createFormControl({
    defaultValues: blank,
    resolver: standardSchemaResolver(schema),
  });
  const { name } = form.register("rows.0.sku");
  const [onValid, onInvalid] = [vi.fn(), vi.fn()];
  const submit = form.handleSubmit(
    (result) => onValid(result.rows?.[0]?.qty satisfies number | undefined, result),
    onInvalid,
  );
  await submit();
  expect(onInvalid.mock.calls[0]?.[0]).toMatchObject({
    rows: [{ sku: { message: "is required" } }],
  });
  form.setValue(name, "A");
  await submit();
  expect(onValid.mock.calls).toEqual([[1, RESULT]]);
  expect(posted(name, true)).toEqual(RESULT);
});

test("TanStack Form", async () => {
  const onSubmit = vi.fn();
  const form = new FormApi({ defaultValues: blank, validators: { onSubmit: schema }, onSubmit });
  const field = new FieldApi({ form, name: "rows[0].sku" });
  form.mount();
  field.mount();
  await form.handleSubmit();
  expect(field.state.meta.errors).toMatchObject([{ message: "is required" }]);
  field.handleChange("A");
  await form.handleSubmit();
  expect(onSubmit).toHaveBeenCalledOnce();
  expect(posted(field.name)).toEqual(RESULT);
});

test("Conform's names arrive as rows", () => {
  expect(posted(formatPaths(["rows", 0, "sku"]))).toEqual(RESULT);
});

test("tRPC", async () => {
  const t = initTRPC.create();
  const router = t.router({
    order: t.procedure.input(schema).mutation(({ input }) => input),
    byHand: t.procedure.mutation(() => order.parse({})),
  });
  const link = httpLink({
    url: "http://localhost/trpc",
    fetch: (url, init) =>
      fetchRequestHandler({ endpoint: "/trpc", req: new Request(url, init), router }),
  });
  const client = createTRPCClient<typeof router>({ links: [link] });
  expect(await client.order.mutate({ name: "Ada", rows: [{ sku: "A" }] })).toEqual(RESULT);
  // @ts-expect-error -- The client knows the input's type.
  await expect(client.order.mutate(42)).rejects.toMatchObject({ data: { httpStatus: 400 } });
  // Only an error from `input` is the client's fault to tRPC.
  await expect(client.byHand.mutate()).rejects.toMatchObject({ data: { httpStatus: 500 } });
});

test("Hono's validator", async () => {
  const app = new Hono().post("/", sValidator("json", schema), (c) => c.json(c.req.valid("json")));
  const client = hc<typeof app>("http://localhost", { fetch: app.request });
  expect(
    await (await client.index.$post({ json: { name: "Ada", rows: [{ sku: "A" }] } })).json(),
  ).toEqual(RESULT);
  // @ts-expect-error -- The client knows the input's type.
  expect((await client.index.$post({ json: { name: 42 } })).status).toBe(400);
});

expectTypeOf<IncomingMessage | Http2ServerRequest | Request>().toExtend<
  Parameters<typeof StrongParameters.fromRequest>[0]
>();
