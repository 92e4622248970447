import { expect, test } from "vitest";
import { ParameterFilter } from "../../src/index.js";

const filter = new ParameterFilter(["password", "card.code"]);

// The secret is between « and ».
test.each([
  "/login?user%5Bpassword%5D=«s»&next=%2Fhome#top",
  "https://x.test/a?PASS%57ORD=«s»&password=«»&password&b=%zz+é",
  "https://x.test/cb#password=«s»&state=1",
  "https://x.test/#/route?password=«a=b»",
  "/pay?card[code]=«1»&card[0][code]=«2»&code=3&password[old][]=«4»",
  "/?password=«a;b?c=d»&e=1;password=«f»",
  "/?next=/cb?password=«s»&a=1",
  "password=«s»&a=1",
  "?%E9%=1&%password=«s»",
  "postgres://ada:«s»@db:5432/app?password=«t»",
  "postgres://ada:«p@ss:w»@db/app?by=a@b",
  "postgres://ada:«p/s#s?w»@db/app",
  "postgres://u:«a@b/c»@db/x",
  "mysql://u:«a@b.co/c#d@e?f»@db/x?by=a@b",
  "https://u:«a@b/c»@x.test/@scope/name",
  "root:«a@b/c»@tcp(db:3306)/app",
  "https://u:«s»@registry/@scope/name",
  "https://u:«s»@registry/name@1.2.3/index.js",
  "https://u:«s»@x.test/users/ada@x.test",
  "git+https://u:«s»@x.test/r.git@main",
  "postgres://ada@corp:«s»@db/app",
  "redis://:«s»@[::1]:6379",
  "mongodb+srv://u:«123»@a,b/db",
  "jdbc:mysql://u:«s»@db/app",
  "//u:«s»@host",
  "root:«s»@tcp(db:3306)/app",
  "jdbc:sqlserver://db:1433;user=a;password=«s»;encrypt=true",
  'Server=db;Password=«"a;b#c"»;User Id=a;',
  "https://x.test:8080/@ada?to=a:b@c",
  "https://[::1]/a@b",
  "https://ada@x.test/password/a=b",
  "mailto:ada@x.test",
  "",
])("%s", (marked) => {
  expect(filter.filterUrl(marked.replace(/[«»]/g, ""))).toBe(
    marked.replace(/«.*?»/g, "[FILTERED]"),
  );
});

test("a replacement stays one value", () => {
  const custom = new ParameterFilter(["a", (key, value) => key === "b" && `${value}#`], {
    mask: "x&y=@",
  });
  expect(custom.filterUrl("//u:p@h?a=1&b=%C3%A9")).toBe("//u:x%26y%3D%40@h?a=x%26y%3D%40&b=é%23");
});

test("takes anything", () => {
  expect(filter.filterUrl(new URL("http://u:p@h/"))).toBe("http://u:[FILTERED]@h/");
  expect([filter.filterUrl(undefined), filter.filterUrl(Object.create(null))]).toEqual([
    "",
    "[Unreadable]",
  ]);
  for (const unit of ["a:", "//a:", "?a=", ";", "[a]", "a:1/@"]) {
    expect(filter.filterUrl(`${unit.repeat(100_000)}?password=hunter2`)).not.toContain("hunter2");
  }
});
