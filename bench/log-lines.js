import { range } from "./data.js";

const MESSAGES = [
  (n) => `INFO GET /api/orders/${n}?page=${n % 9} 200 ${n % 300}ms`,
  (n) => `DEBUG cache miss for product ${n}, loading it from the database`,
  (n) => `INFO job ${n.toString(36)} finished: queue=mail attempts=${n % 3}`,
  (n) => `WARN [worker-${n % 8}] slow query took ${n % 5000} ms on table "orders"`,
  (n) => `INFO user ${n} signed in from Zürich`,
  (n) => `INFO request ${((n * 2654435761) % 2 ** 32).toString(16)} completed`,
  (n) => `ERROR Error: upstream timed out\n    at send (/app/src/client.js:${n % 400}:11)`,
];

const withSecret = (n) => `INFO POST /login?user=u${n}&token=t${n}x 302`;

/** Plain lines of a log, as they are read from a file. One entry in `every` has a secret. */
export function logLines(count, every = 75) {
  const entries = range(count).map((n) => {
    const time = new Date(Date.UTC(2026, 0, 1) + n * 137).toISOString();
    const message = n % every === 0 ? withSecret : MESSAGES[n % MESSAGES.length];
    return `${time} ${message(n * 7919)}`;
  });
  return entries.join("\n").split("\n").slice(0, count);
}

const NAME_AND_VALUE = /\b(password|secret|token|api_key)=[^\s&]+/gi;

/** What people write by hand. */
export const maskByPattern = (line) => line.replace(NAME_AND_VALUE, "$1=[FILTERED]");
