import { IndexedSet } from "../../dist/index.js";
import { cities } from "../data.js";

const PAGE = 20;
const ROUNDS = 50;

/** For the country of each of some cities, reads what a page about it would show. */
const using = (create) => (all) => {
  const store = create(all);
  return () =>
    Array.from({ length: ROUNDS }, (_, round) => {
      const { country } = all[(round * 7919) % all.length];
      return [
        store.largest(country).map((city) => city.population),
        store.countBetween(country, 10_000, 100_000),
        store.latest().map((city) => city.id),
      ];
    });
};

/** Counted loops, since `for…of` is several times slower in some processes and not in others. */
function loops(all) {
  return {
    largest(country) {
      const top = [];
      for (let i = 0; i < all.length; i++) {
        const city = all[i];
        if (city.country !== country) continue;
        if (top.length === PAGE && city.population <= top[PAGE - 1].population) continue;
        let at = Math.min(top.length, PAGE - 1);
        for (; at > 0 && top[at - 1].population < city.population; at--) top[at] = top[at - 1];
        top[at] = city;
      }
      return top;
    },
    countBetween(country, from, to) {
      let count = 0;
      for (let i = 0; i < all.length; i++) {
        const city = all[i];
        if (city.country === country && city.population >= from && city.population < to) count++;
      }
      return count;
    },
    latest: () => all.slice(-PAGE).reverse(),
  };
}

export default {
  target: { of: "loops over an array", atMost: 0.25 },
  input: (scale) => cities(100_000 * scale),
  contenders: {
    "keyed-collections": using((all) => {
      const set = new IndexedSet({ primaryKey: "id" })
        .index("country")
        .index("population", { sorted: true })
        .addAll(all);
      const last = { descending: true, limit: PAGE };
      return {
        largest: (eq) => set.query({ country: { eq } }, { orderBy: "population", ...last }),
        countBetween: (eq, gte, lt) => set.count({ country: { eq }, population: { gte, lt } }),
        latest: () => set.query({}, last),
      };
    }),
    "loops over an array": using(loops),
  },
};
