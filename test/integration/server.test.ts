// Drives `examples/server.js` as `docs/getting-started.md` does.

import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { beforeAll, expect, test } from "vitest";
import { ROOT } from "./support.js";

let url, lines;

beforeAll(async () => {
  const child = spawn(process.execPath, ["examples/server.js"], {
    cwd: ROOT,
    env: { ...process.env, PORT: "0" },
  });
  lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  url = (await lines.next()).value.match(/http\S+/)[0];
  return () => child.kill();
});

/** A request's status, its answer, and the line that it logged. */
async function send(path, init) {
  const response = await fetch(url + path, init);
  const text = await response.text();
  const body =
    response.headers.get("content-type") === "application/json" ? JSON.parse(text) : text;
  return { status: response.status, body, line: (await lines.next()).value };
}

const post = (member) =>
  send("members", {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ member }),
  });

test("its form signs a member up, who cannot make herself an admin, and the log has no secret", async () => {
  const names = [...(await send("")).body.matchAll(/name="([^"]+)"/g)].map(([, name]) => name);
  const body = new URLSearchParams(
    ["Zoë", "SECRET@example.com", "pro"].map((value, at) => [names[at], value]),
  );
  body.set("member[admin]", "1");
  const result = await send("members?token=SECRET", {
    method: "POST",
    body,
    headers: { authorization: "Bearer SECRET" },
  });
  expect(result).toMatchObject({
    status: 201,
    body: { id: 1, name: "Zoë", plan: "pro", admin: false },
  });
  expect(result.line).not.toContain("SECRET");
  expect(JSON.parse(result.line)).toMatchObject({
    url: "/members?token=[FILTERED]",
    status: 201,
    params: { member: { name: "Zoë" } },
  });
});

test("it takes JSON, and pages by name", async () => {
  for (const name of ["bo", "Ada", "Cy"])
    expect((await post({ name, email: `${name}@example.com` })).status).toBe(201);
  const names = async (query) =>
    (await send(`members?${query}`)).body.members.map(({ name }) => name);
  expect([
    await names("per=3"),
    await names("per=3&page=2"),
    await names("plan=pro&page="),
  ]).toEqual([["Ada", "bo", "Cy"], ["Zoë"], ["Zoë"]]);
  expect((await send("members?plan=free&per=1")).body.total).toBe(3);
});

test("it answers each fault with its status", async () => {
  expect(await post({ name: "Ada", email: "ADA@example.com" })).toMatchObject({
    status: 409,
    body: { error: "email is taken" },
  });
  expect((await post({ plan: "gold" })).body.issues).toHaveLength(3);
  const answers = [
    await send("members?page=0"),
    await send("nowhere"),
    await post({ name: "x".repeat(2e5) }),
  ];
  expect(answers.map(({ status }) => status)).toEqual([400, 404, 413]);
});
