// `llms.txt`, in the format of https://llmstxt.org.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./folders.js";
import { manualGroups, titleOf } from "./navigation.js";

const read = (path) => readFileSync(join(ROOT, path), "utf8");

export function llmsText() {
  const { name, description } = JSON.parse(read("package.json"));
  const sections = manualGroups().map(
    ({ title, paths }) => `## ${title}\n\n${paths.map(entry).join("\n")}`,
  );
  const api = "## API\n\n- [API reference](api/index.md): Every export, with a link to its page.";
  return `${[`# ${name}`, `> ${description}`, ...sections, api].join("\n\n")}\n`;
}

function entry(path) {
  const link = `- [${titleOf(path)}](${path})`;
  const note = path.endsWith(".md") && openingSentence(read(path));
  return note ? `${link}: ${note}` : link;
}

/** The first sentence under the title, without its links, which are relative to its own page. */
function openingSentence(markdown) {
  const [, sentence] = /^# .+\n\n([\w`[].*?)[.:](?:\s|$)/.exec(markdown) ?? [];
  return sentence && `${sentence.replace(/\[([^\]]+)\]\([^)]+\)/g, "$1")}.`;
}
