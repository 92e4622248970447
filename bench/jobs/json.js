import { parse } from "lossless-json";
import { parseOrderedJSON } from "../../dist/index.js";
import { payloads } from "../data.js";

/** Each result is summed up by its keys and its sender, which costs next to nothing. */
const parsing = (read, summary) => (texts) => () => texts.map((text) => summary(read(text)));
const ofObject = (object) => [Object.keys(object), object.sender?.login];

export default {
  target: { of: "JSON.parse", atMost: 4 },
  input: (scale) => payloads(scale).map((payload) => JSON.stringify(payload)),
  contenders: {
    "keyed-collections": parsing(parseOrderedJSON, (map) => [
      [...map.keys()],
      map.dig("sender", "login"),
    ]),
    "JSON.parse": parsing(JSON.parse, ofObject),
    "lossless-json": parsing(parse, ofObject),
  },
};
