import { IndexedSet } from "../../dist/index.js";
import { range } from "../data.js";

const ROUNDS = 10;

/** Jobs that were added in no order of their time. The earlier half is done. */
function jobs(count) {
  return range(count).map((id) => {
    const runAt = (id * 7919) % count;
    return { id, runAt, status: runAt < count / 2 ? "done" : "ready" };
  });
}

/** Takes the next ready job and marks it as done, some times over, and then puts those back. */
const using = (create) => (all) => {
  const queue = create(all);
  return () => {
    const taken = range(ROUNDS).map(() => {
      const job = queue.next();
      queue.mark(job, "done");
      return job;
    });
    for (const job of taken) queue.mark(job, "ready");
    return taken.map((job) => job.id);
  };
};

function loop(all) {
  return {
    next() {
      let next;
      for (let i = 0; i < all.length; i++) {
        const job = all[i];
        if (job.status === "ready" && (!next || job.runAt < next.runAt)) next = job;
      }
      return next;
    },
    mark: (job, status) => (job.status = status),
  };
}

const marking = (set) => (job, status) => set.addOrUpdate(Object.assign(job, { status }));

export default {
  target: { of: "one loop over an array", atMost: 10 },
  input: (scale) => jobs(100_000 * scale),
  contenders: {
    "keyed-collections": using((all) => {
      const set = new IndexedSet({ primaryKey: "id" })
        .index("status")
        .index("runAt", { sorted: true })
        .addAll(all);
      return {
        next: () => set.query({ status: { eq: "ready" } }, { orderBy: "runAt", limit: 1 })[0],
        mark: marking(set),
      };
    }),
    "one loop over an array": using(loop),
    "keyed-collections, with a compound index": using((all) => {
      const set = new IndexedSet({ primaryKey: "id" })
        .index("due", { key: ["status", "runAt"], sorted: true })
        .addAll(all);
      return {
        next: () => set.query({ due: { prefix: ["ready"] } }, { limit: 1 })[0],
        mark: marking(set),
      };
    }),
  },
};
