import { IndexedSet } from "../../dist/index.js";
import { cities } from "../data.js";

const create = () =>
  new IndexedSet({ primaryKey: "id" }).index("country").index("population", { sorted: true });

function timeOf(fn) {
  const start = performance.now();
  fn();
  return performance.now() - start;
}

/** The first `add`, look-up on a sorted index and transactions, of which one is undone. */
function firstCalls(set, [one, another]) {
  set.add({ ...one, id: -1 });
  if (!set.find("population", one.population)) throw new Error("The look-up found nothing.");
  set.transaction(() => set.delete(one.id));
  const undo = new Error("Undone on purpose.");
  try {
    set.transaction(() => {
      set.delete(another.id);
      throw undo;
    });
  } catch (error) {
    if (error !== undo) throw error;
  }
  if (!set.has(another.id)) throw new Error("The transaction was not undone.");
}

export default {
  target: { of: "the addAll before them", atMost: 0.05 },
  timesItself: true,
  scales: false,
  input: (scale) => cities(200_000 * scale),
  contenders: {
    "keyed-collections": (all) => () => {
      const set = create().addAll(all);
      return timeOf(() => firstCalls(set, all));
    },
    "the addAll before them": (all) => () => timeOf(() => create().addAll(all)),
  },
};
