import { expect, test } from "vitest";
import { masked, S } from "../../helpers/secrets.js";
import { log, masks, spares } from "../../helpers/texts.js";

masks([
  `code=${S}&state=1`,
  `url.query=code=${S}&state=1 url.path=/a`,
  `{ 'url.query': 'code=${S}' }`,
  `query_string: sig=${S}\r\nnext`,
  `body: 'code=${S}&state=1'`,
  `sent (X-Amz-Signature=${S}&a=1)`,
]);

spares(["code=ENOENT", "failed (code=42)", "query: 'page=2&sort=key'"]);

test.each(["url.query", "query_string", "rawQueryString", "search"])("a query under %s", (key) => {
  for (const query of [`code=${S}`, `code=${S}&state=1`, `state=1&key=${S}`]) {
    const line = JSON.stringify({ [key]: query });
    expect(log.stringify({ [key]: query })).toBe(masked(line));
    expect(log.filterText(line)).toBe(masked(line));
  }
});
