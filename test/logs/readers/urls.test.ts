import { expect, test } from "vitest";
import { LogFilter } from "../../../src/index.js";
import { M, masked, S } from "../../helpers/secrets.js";
import { changes, log, masks, spares } from "../../helpers/texts.js";

const URLS = [
  `/cb?code=${S}&state=s`,
  `?X-Amz-Signature=${S}`,
  `/p;jsessionid=${S}`,
  `https://${S}@host/r.git`,
  `/in?next=%2Freset%3Ftoken%3D${S}`,
  `/in?next=%2Fa%3Fnext%3D%252Fb%253Ftoken%253D${S}%26page%3D2`,
  `https://h/maps?key=${S}&sig=${S}&q=x#access_token=${S}`,
  `redis://:${S}@h:6379/0`,
  `mongodb+srv://app:${S}@a.example,b.example/db?w=1`,
  `/in?user%5Bpassword%5D=${S}&user[name]=ada`,
  `/q?variables=%7B%22user%22%3A%22ada%22%2C%22password%22%3A%22${S}%22%7D`,
];

masks(URLS);
masks([
  `GET https://app:${S}@db/x?token=${S} failed`,
  `see (https://h/x?token=${S}), or "/y?code=${S}".`,
  `a=1&token=${S}&b=2`,
  `app:${S}@tcp(db:3306)/main`,
  `jdbc:postgresql://h/db?user=a&password=${S}`,
  `<a href="/x?a=1&amp;token=${S}">`,
]);

test.each(URLS)("filterUrl masks in %s", (url) => expect(log.filterUrl(url)).toBe(masked(url)));

masks([
  `https://u:${S}@registry/@scope/name`,
  `docker://u:${S}@registry/image@sha256:0a1b`,
  `postgres://u:${S}@db/x,redis://:${S}@cache/0`,
]);

changes([
  ["/x?token=a;b&c=1", `/x?token=${M}&c=1`],
  [`postgres://u:a@b/${S}@db/x failed`, `postgres://u:${M}@db/x failed`],
  [`https://u:a@b/${S}@h:8080/x`, `https://u:${M}@h:8080/x`],
]);

test("a pattern is found behind a URL's escapes", () => {
  const filter = new LogFilter([], { patterns: [/acct-\d+/] });
  expect(filter.filterText("/in?a=acct%2D42")).toBe(`/in?a=${M}`);
});

spares([
  "https://h:8080/a/b?page=2&sort=new#top",
  "/list?pageToken=abc&max_tokens=5&token=",
  "git@github.com:org/repo.git and ssh://git@host/repo.git",
  "https://registry.example/@scope/name and https://h/@ada",
  "exit code=1 key=a",
  "100% of 5%",
]);
