import { log } from "./texts.js";

/** All that a filter gives for some chunks. */
export async function streamed(chunks, filter = log) {
  let text = "";
  for await (const part of filter.filterStream(chunks)) text += part;
  return text;
}

/** What a filter gives after each chunk, before it asks for the next, and then at the end. */
export async function steps(chunks, filter = log) {
  const given = [];
  function* source() {
    for (const chunk of chunks) {
      given.push("");
      yield chunk;
    }
    given.push("");
  }
  for await (const part of filter.filterStream(source())) given[given.length - 1] += part;
  return given;
}
