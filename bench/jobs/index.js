import Loki from "lokijs";
import { IndexedSet } from "../../dist/index.js";
import { cities } from "../data.js";

/** Adds all, looks each up by id and by name, moves one in fifty, and removes one in fifty. */
const using = (create) => (source) => () => {
  const store = create();
  const all = source.map(({ id, name, country }) => ({ id, name, country }));
  let total = 0;
  store.addAll(all);
  for (const city of all) total += store.byId(city.id).id + store.byName(city.name).length;
  for (let i = 0; i < all.length; i += 50) store.move(all[i], "XX");
  for (let i = 1; i < all.length; i += 50) store.remove(all[i]);
  return [total, store.byCountry("XX").length, store.byCountry("DE").length];
};

function byHand() {
  const [ids, names, countries] = [new Map(), new Map(), new Map()];
  const file = (map, key, city) => map.get(key)?.add(city) ?? map.set(key, new Set().add(city));
  const unfile = (map, key, city) =>
    map.get(key).delete(city) && !map.get(key).size && map.delete(key);
  return {
    addAll(all) {
      for (const city of all) {
        ids.set(city.id, city);
        file(names, city.name, city);
        file(countries, city.country, city);
      }
    },
    byId: (id) => ids.get(id),
    byName: (name) => [...names.get(name)],
    byCountry: (country) => [...countries.get(country)],
    move(city, country) {
      unfile(countries, city.country, city);
      file(countries, (city.country = country), city);
    },
    remove(city) {
      ids.delete(city.id);
      unfile(names, city.name, city);
      unfile(countries, city.country, city);
    },
  };
}

export default {
  target: { of: "three Maps by hand", atMost: 1.4 },
  input: (scale) => cities(50_000 * scale),
  contenders: {
    "keyed-collections": using(() => {
      const set = new IndexedSet({ primaryKey: "id" }).index("name").index("country");
      return {
        addAll: (all) => set.addAll(all),
        byId: (id) => set.get(id),
        byName: (name) => set.findAll("name", name),
        byCountry: (country) => set.findAll("country", country),
        move: (city, country) => set.addOrUpdate(Object.assign(city, { country })),
        remove: (city) => set.remove(city),
      };
    }),
    "three Maps by hand": using(byHand),
    LokiJS: using(() => {
      const table = new Loki.Collection("cities", { unique: ["id"], indices: ["name", "country"] });
      return {
        addAll: (all) => table.insert(all),
        byId: (id) => table.by("id", id),
        byName: (name) => table.find({ name }),
        byCountry: (country) => table.find({ country }),
        move: (city, country) => table.update(Object.assign(city, { country })),
        remove: (city) => table.remove(city),
      };
    }),
  },
};
