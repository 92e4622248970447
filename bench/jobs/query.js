import * as picoquery from "picoquery";
import qs from "qs";
import { parseQuery } from "../../dist/index.js";
import { cities } from "../data.js";

/** Brackets stay unencoded, since picoquery does not nest encoded ones. */
const bodyFor = ({ id, name, country }) =>
  Object.entries({
    "user[name]": `Ada of ${name}`,
    "user[email]": `ada${id}@example.com`,
    "user[age]": id % 90,
    "user[address][street]": `${id % 200} High Street`,
    "user[address][city]": name,
    "user[address][country]": country,
    "user[prefs][theme]": "dark",
    "user[prefs][news]": id % 2,
    "user[tags][]": "new",
    page: id % 7,
    commit: "Save",
  })
    .map(([key, value]) => key + new URLSearchParams({ "": value }))
    .join("&");

const parsing = (parse) => (bodies) => () => bodies.map((body) => parse(body));
export const PICO = { nestingSyntax: "index", arrayRepeat: true, arrayRepeatSyntax: "bracket" };

export default {
  target: { of: "picoquery", atMost: 1 },
  input: (scale) => cities(1000 * scale).map(bodyFor),
  differs: { "URLSearchParams, flat": "does not nest" },
  contenders: {
    "keyed-collections": parsing(parseQuery),
    "URLSearchParams, flat": parsing((body) => Object.fromEntries(new URLSearchParams(body))),
    picoquery: parsing((body) => picoquery.parse(body, PICO)),
    qs: parsing(qs.parse),
  },
};
