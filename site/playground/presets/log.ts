import { LogFilter } from "keyed-collections";

const log = new LogFilter();

// Paste lines of your own log here.
const text = `
GET /reset?token=abc123&lang=en 200
cannot reach postgres://app:hunter2@db/shop
{"user":"ada","password":"hunter2","max_tokens":50}
`;
console.log(log.filterText(text.trim()));

// Data is copied with its secrets masked, also those inside its text.
log.filter({
  headers: { authorization: "Bearer abc123", accept: "text/html" },
  note: "retried with api_key=abc123",
});
