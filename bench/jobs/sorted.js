import { IndexedSet } from "../../dist/index.js";
import { cities } from "../data.js";

const PAGE = 20;

const byText = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

/** The first page by name and then by falling population: of all cities, and of those outside one country. */
const using = (create) => (all) => {
  const firstPage = create(all);
  return () => [firstPage(), firstPage("DE")].map((page) => page.map(({ id }) => id));
};

export default {
  target: { of: "sorting a copy", atMost: 0.02 },
  input: (scale) => cities(100_000 * scale),
  contenders: {
    "keyed-collections": using((all) => {
      const set = new IndexedSet({ primaryKey: "id" })
        .index("country")
        .index("name", { sorted: true })
        .index("population", { sorted: true })
        .addAll(all);
      const options = { orderBy: ["name", { name: "population", descending: true }], limit: PAGE };
      return (ne) => set.query(ne ? { country: { ne } } : {}, options);
    }),
    "sorting a copy": using(
      (all) => (country) =>
        all
          .filter((city) => city.country !== country)
          .sort((a, b) => byText(a.name, b.name) || b.population - a.population)
          .slice(0, PAGE),
    ),
  },
};
