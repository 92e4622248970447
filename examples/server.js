// A small service for sign-ups, which `docs/getting-started.md` builds step by step.
// Usage: npm run demo:server, with PORT for another port than 3000.

import { createServer } from "node:http";
import {
  AllowList,
  bounded,
  foldCase,
  IndexedSet,
  Integer,
  KeyedCollectionsError,
  LogFilter,
  oneOf,
  required,
  StrongParameters,
  UniqueConstraintError,
  withDefault,
} from "keyed-collections";

// 1. Say what a client may send.
const plan = oneOf(["free", "pro"]);

const signup = new AllowList([
  {
    member: required({
      name: required(bounded(String, { max: 80 })),
      email: required(bounded(String, { max: 254 })),
      plan: withDefault(plan, "free"),
    }),
  },
]);

const search = new AllowList([
  {
    plan,
    page: withDefault(bounded(Integer, { min: 1, max: 10_000 }), 1),
    per: withDefault(bounded(Integer, { min: 1, max: 100 }), 20),
  },
]);

// 2. Keep the members.
const members = new IndexedSet({ primaryKey: "id" })
  .index("email", { unique: true, normalize: foldCase })
  .index("name", { sorted: true, normalize: foldCase })
  .index("plan");

function addMember(params) {
  const member = { ...signup.parse(params).member, id: members.size + 1, admin: false };
  members.add(member);
  return member;
}

function listMembers(params) {
  const { plan, page, per } = search.parse(params);
  const conditions = plan ? { plan: { eq: plan } } : {};
  const found = members.query(conditions, {
    orderBy: "name",
    offset: (page - 1) * per,
    limit: per,
  });
  return { total: members.count(conditions), members: found.map(({ id, name }) => ({ id, name })) };
}

// 3. Answer requests.
const FORM = `<!doctype html>
<title>Sign up</title>
<form method="post" action="/members">
  <label>Name <input name="member[name]" required></label>
  <label>E-mail <input name="member[email]" type="email" required></label>
  <label>Plan <select name="member[plan]"><option>free<option>pro</select></label>
  <button>Sign up</button>
</form>`;

const json = (status, value) => ({ status, type: "application/json", body: JSON.stringify(value) });

function route(request, params) {
  switch (`${request.method} ${request.url.split("?")[0]}`) {
    case "GET /":
      return { status: 200, type: "text/html; charset=utf-8", body: FORM };
    case "GET /members":
      return json(200, listMembers(params));
    case "POST /members":
      return json(201, addMember(params));
    default:
      return json(404, { error: "not found" });
  }
}

function answerFor(error) {
  if (error instanceof UniqueConstraintError)
    return json(409, { error: `${error.index} is taken` });
  if (error instanceof KeyedCollectionsError && error.status) {
    return json(error.status, { error: error.message, issues: error.issues });
  }
  console.error(log.filter(error));
  return json(500, { error: "something went wrong" });
}

// 4. Log each request, without its secrets.
const log = new LogFilter();

const server = createServer(async (request, response) => {
  let params, answer;
  try {
    params = await StrongParameters.fromRequest(request, { maxBodySize: 100_000 });
    answer = route(request, params);
  } catch (error) {
    answer = answerFor(error);
  }
  response.writeHead(answer.status, { "content-type": answer.type }).end(answer.body);
  const { method, url, headers } = request;
  console.log(log.stringify({ method, url, status: answer.status, params, headers }));
});

server.listen(Number(process.env.PORT ?? 3000), "127.0.0.1", () => {
  console.log(`Listening on http://127.0.0.1:${server.address().port}/`);
});
