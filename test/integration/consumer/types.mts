import * as kc from "keyed-collections";

// Exported, so that their declarations must be writable with the package's exports alone.
export const list = new kc.AllowList([
  "note",
  { name: kc.required(String), avatar: File, tags: kc.arrayOf(Number), prefs: {} },
]);
export const parsed = list.parse(new FormData());
export const name: string = (parsed satisfies kc.Infer<typeof list>).name;
export const strict = kc.AllowList.strict({
  name: kc.required(String),
  avatar: File,
  payload: kc.jsonOf({ tags: kc.arrayOf(Number) }),
  payment: kc.variant("type", { card: { number: kc.required(String) }, cash: {} }),
});
export const avatar: File | undefined = strict.parse(new FormData()).avatar;
export const update: kc.StrictAllowList<{ name?: string }> = kc.partial(strict);
export const codes = update.validate({}).issues?.map((issue) => issue.code);
export const event = kc.AllowList.strict(kc.variant("kind", { update }));
export const lists: kc.AllowList[] = [list, strict, update, event];
export const permitted = kc.StrongParameters.fromQuery("").permit("a", { b: ["c"] });
export const general: kc.StrongParameters = permitted;
export const request = kc.StrongParameters.fromRequest(new Request("http://localhost"));
export const query = kc.parseQuery("a=1");
export const ordered = new kc.OrderedMap({ a: 1 }).insertAt(0, "b", 2);
export const indifferent = new kc.IndifferentMap({ a: { b: 1 } }).get("a");
export const maps: Map<string, number>[] = [ordered, new kc.IndifferentMap({ a: 1 })];
export const json = kc.parseOrderedJSON("{}");
export const set = new kc.IndexedSet<{ id: number; tag: string }, "id">({ primaryKey: "id" }).index(
  "tag",
);
export const masked = new kc.ParameterFilter(kc.SENSITIVE_KEYS).filter({ a: new Headers() });

// @ts-expect-error The list has no such key.
export const admin = parsed.admin;
// @ts-expect-error The set has no such index.
set.find("name", "x");
