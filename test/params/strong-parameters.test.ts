import { inspect } from "node:util";
import { describe, expect, test, vi } from "vitest";
import { arrayOf, foldStyle, IndifferentMap, StrongParameters } from "../../src/index.js";
import { boom, cyclic, deepFreeze, nested, range, thrown } from "../helpers/helpers.js";

const make = (input, options) => new StrongParameters(input, options);
const raw = () => make(deepFreeze({ user: { name: "a", admin: true, pets: [{ id: 1 }] } }));

describe("input", () => {
  test("is an object, a map, a form or nothing", () => {
    const inputs = [
      { [Symbol("a")]: "1" },
      new Map([[Symbol("a"), "1"]]),
      new URLSearchParams("a=1"),
      make({ a: "1" }),
    ];
    for (const input of inputs) {
      expect([make(input).expect("a"), make(input).get(Symbol.for("a"))]).toEqual(["1", "1"]);
    }
    expect([make().size, make(null).size, make() instanceof Map]).toEqual([0, 0, false]);
    for (const input of [[], "a", 0, false, new Date()])
      expect(thrown(() => make(input)).code).toBe("INVALID_PARAMETER");
    expect(thrown(() => make(new Map([[1, 1]]))).name).toBe("InvalidParameterKeyError");
    expect(thrown(() => make().set(1, 1)).name).toBe("InvalidParameterKeyError");
  });

  test("is not walked until it is read", () => {
    const trap = new Proxy({}, { get: boom, ownKeys: boom });
    expect(() => make(trap)).not.toThrow();
    expect(make({ a: 1, trap, loop: cyclic() }).permit("a").toObject()).toEqual({ a: 1 });
    expect(make({ a: 1, trap }).get("a")).toBe(1);
  });

  test("is not changed by changes to nested parameters, which later calls see", () => {
    const params = raw();
    params.get("user").set("name", "b").get("pets")[0].delete("id");
    expect(params.expect({ user: ["name", { pets: [["id"]] }] })).toEqual({
      name: "b",
      pets: [{}],
    });
  });

  test("past 100 levels is a 400 where it is walked", () => {
    expect(make(nested(100)).permit({ a: {} }).toObject()).toEqual(nested(100));
    const calls = [(p) => p.permit({ a: {} }), (p) => p.permitAll(), (p) => p.toUnsafeObject()];
    for (const input of [
      nested(101),
      cyclic(),
      { a: { b: nested(100_000, (inner) => [inner]) } },
    ]) {
      for (const call of calls) {
        const params = make(input);
        expect(thrown(() => call(params))).toMatchObject({ limit: "maxDepth", status: 400 });
        expect(params.permitted).toBe(false);
      }
    }
  });
});

describe("unpermitted parameters", () => {
  test.each([
    (p) => p.toObject(),
    (p) => p.toQuery(),
    (p) => JSON.stringify(p),
    (p) => Object.fromEntries(p),
    (p) => [...p],
    (p) => new Map(p),
    (p) => p.slice("user").merge({}).deepClone().toObject(),
    (p) => p.get("user").get("pets")[0].toObject(),
    (p) => p.fetch("none", {}).toObject(),
    (p) => new IndifferentMap(p),
    (p) => new IndifferentMap({ p }).toObject(),
    (p) => make().merge(p),
    (p) => make().permit().reverseMerge(p),
    (p) => make({ user: {} }).permitAll().deepMerge({ user: p }),
    (p) => make().permit().set("a", [{ p }]).toObject(),
  ])("do not become data by %s", (idiom) => {
    expect(thrown(() => idiom(raw())).name).toBe("UnfilteredParametersError");
  });

  test("spread to no string key, and nothing that prints", () => {
    expect(Object.keys({ ...raw() })).toEqual([]);
    expect(inspect({ ...raw() }, { depth: null })).not.toContain("admin");
    expect(make({ ...raw() }).size).toBe(0);
  });

  test("can be read, merged into and replaced", () => {
    expect([...raw().keys(), ...raw().entries()].map((item) => item.length)).toEqual([4, 2]);
    expect(
      raw()
        .deepMerge({ user: { name: "b" } })
        .dig("user", "name"),
    ).toBe("b");
    expect(make().replace(raw()).equals(raw())).toBe(true);
    expect(raw().equals(raw().permitAll())).toBe(false);
  });

  test("stay so when a copy or a holder is permitted", () => {
    const params = raw();
    const pet = params.dig("user", "pets", 0);
    const copy = params.clone();
    for (const other of [params.clone(), params.slice("user"), make(params), make({ params })])
      other.permitAll();
    expect([params.permitted, params.get("user").permitted, pet.permitted]).toEqual([
      false,
      false,
      false,
    ]);
    params.permitAll();
    expect([pet.permitted, copy.dig("user", "pets", 0).permitted]).toEqual([true, false]);
  });
});

test("permitted output never has the key __proto__", () => {
  const input = JSON.parse('{"__proto__":1,"a":{"__proto__":{"x":1}}}');
  const outputs = [
    make(input).permit("__proto__", { a: {} }),
    make(input).permitAll(),
    make(input, { permitAll: true }),
  ];
  for (const output of outputs) {
    expect(JSON.stringify([output, Object.fromEntries(output)])).toBe('[{"a":{}},{"a":{}}]');
  }
  expect(JSON.stringify(make(input).toUnsafeObject())).toBe(JSON.stringify(input));
});

test("prints the flag and masked content", () => {
  const params = make({ user: { name: "Ada", password: "s" } });
  expect(String(params)).toBe(
    'StrongParameters {"user": {"name": "Ada", "password": "[FILTERED]"}} permitted: false',
  );
  expect(inspect(params.permitAll())).toBe(
    "StrongParameters { user: { name: 'Ada', password: '[FILTERED]' } } permitted: true",
  );
});

test("require, requireObject and fetch", () => {
  const params = make({ no: false, blank: " ", text: "x", list: [{}], user: { a: 1 } });
  expect(params.require(["no", "text"])).toEqual([false, "x"]);
  expect(params.requireObject("user").permit("a").toObject()).toEqual({ a: 1 });
  for (const [method, param] of [
    ["require", "blank"],
    ["requireObject", "text"],
    ["requireObject", "list"],
    ["fetch", "x"],
  ]) {
    expect(thrown(() => params[method](param))).toMatchObject({
      message: `param is missing or the value is empty or invalid: ${param}`,
      param,
      keys: [...params.keys()],
      status: 400,
    });
  }
});

test.each([["x"], [[{ name: "a" }]], [{ admin: 1 }], [null]])(
  "expect finds no user in %j",
  (user) => {
    expect(thrown(() => make({ user }).expect({ user: ["name"] }))).toMatchObject({
      param: "user",
      status: 400,
    });
  },
);

test("extractValue", () => {
  const params = make({ id: "1_23", list: "a,,b", n: 5, object: {} });
  expect(["id", "n", "x"].map((key) => params.extractValue(key))).toEqual([
    ["1", "23"],
    ["5"],
    undefined,
  ]);
  expect(params.extractValue("list", { delimiter: "," })).toEqual(["a", "", "b"]);
  expect(thrown(() => params.extractValue("object")).status).toBe(400);
});

describe("onUnpermitted", () => {
  const input = {
    user: { name: "a", roles: ["x"], pets: [1, { id: 1, x: 1 }] },
    debug: 1,
    format: "json",
  };
  const filter = { user: ["name", "roles", { pets: ["id"] }] };

  test("gets every dropped path, once", () => {
    const onUnpermitted = vi.fn();
    const params = make(input, { onUnpermitted, context: 7, alwaysPermitted: ["format", "x"] });
    params.permit(filter);
    expect(onUnpermitted.mock.calls).toEqual([
      [{ params: ["user.pets.1.x", "user.pets.0", "user.roles", "debug"], context: 7 }],
    ]);
  });

  test("throws, but in expect not for other top-level keys", () => {
    const params = make(
      { user: { name: "a", roles: ["x"] }, debug: 1 },
      { onUnpermitted: "throw" },
    );
    expect(thrown(() => params.permit(filter)).message).toBe(
      "found unpermitted parameters: user.roles, debug",
    );
    expect(thrown(() => params.expect(filter)).params).toEqual(["user.roles"]);
    expect(thrown(() => params.get("user").permit("name")).params).toEqual(["roles"]);
  });

  test("logs one line", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    make({ "a\nb": 1 }, { onUnpermitted: "log" }).permit();
    expect(warn.mock.calls).toEqual([["found unpermitted parameters: a\ufffdb"]]);
    warn.mockRestore();
  });

  test("copes with 200,000 keys", () => {
    const many = Object.fromEntries(range(200_000).map((i) => [`k${i}`, i]));
    expect(thrown(() => make(many, { onUnpermitted: "throw" }).permit("k0")).params).toHaveLength(
      199_999,
    );
  });

  test("must be one of its forms", () => {
    expect(() => make({}, { onUnpermitted: "raise" })).toThrow(/"ignore", "log", "throw"/);
  });
});

test("configure sets the defaults of later instances", () => {
  const earlier = raw();
  const previous = StrongParameters.configure({ permitAll: true, context: 1 });
  const flags = [raw(), earlier.clone(), earlier.get("user"), make({}, { permitAll: false })].map(
    (p) => p.permitted,
  );
  expect(StrongParameters.configure(previous)).toMatchObject({
    permitAll: true,
    onUnpermitted: "ignore",
  });
  expect([...flags, raw().permitted]).toEqual([true, false, false, false, false]);
  expect(StrongParameters.configure({})).toEqual(previous);
});

describe("normalize", () => {
  const options = { normalize: foldStyle };

  test("gives the filter's spelling", () => {
    const params = make({ USER: { first_name: "a", "born_on(1i)": "1" } }, options);
    expect(params.permit({ user: ["firstName", "bornOn"] }).toObject()).toEqual({
      user: { firstName: "a", "bornOn(1i)": "1" },
    });
  });

  test("lets an exact spelling win, in get and in filters alike", () => {
    for (const input of [
      { isAdmin: 1, is_admin: 2 },
      { is_admin: 2, isAdmin: 1 },
    ]) {
      const params = make(input, options);
      const reads = [params.expect("isAdmin"), params.get("isAdmin"), params.expect("isAdmin")];
      expect([...reads, params.clone().expect("isAdmin")]).toEqual([1, 1, 1, 1]);
      expect(params.get("IS-ADMIN")).toBe(params.expect("IS-ADMIN"));
      expect([params.except("isAdmin").size, params.set("isAdmin", 3).expect("is_admin")]).toEqual([
        0, 3,
      ]);
    }
  });
});

test("a form's repeats read as the last, and survive copies", () => {
  const params = StrongParameters.fromQuery("u[tag]=a&u[tag]=b");
  const user = params.get("u");
  expect([user.get("tag"), user.expect("tag"), params.toUnsafeObject()]).toEqual([
    "b",
    "b",
    { u: { tag: "b" } },
  ]);
  const same = (value) => value;
  const copies = [
    user.clone(),
    user.slice("tag"),
    user.merge({}),
    user.reverseMerge({}),
    user.compactBlank(),
  ];
  for (const method of [
    "transformKeys",
    "transformValues",
    "deepTransformKeys",
    "deepTransformValues",
  ]) {
    copies.push(user[method](same));
  }
  for (const copy of copies)
    expect(copy.expect({ tag: arrayOf(String) })).toStrictEqual(["a", "b"]);
});

test("fromQuery takes the parser's options", () => {
  expect(
    StrongParameters.fromQuery("a=%E9", { encoding: "latin1", permitAll: true }).toObject(),
  ).toEqual({ a: "é" });
  expect(() => StrongParameters.fromQuery("a=1&a=2", { duplicates: "throw" })).toThrow(/twice/);
  expect(() => StrongParameters.fromQuery("a=1&a[]=2")).toThrow(/two kinds/);
  expect(() => StrongParameters.fromQuery({})).toThrow(TypeError);
});
