import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** Imports a package by its name in a new process, which gives the time that the import took. */
const importing = (name, folder) => () => () => {
  const script = `const start = performance.now();
    await import(${JSON.stringify(name)});
    console.log(performance.now() - start);`;
  const cwd = fileURLToPath(new URL(folder, import.meta.url));
  return Number(execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd }));
};

export default {
  target: { of: "Valibot", atMost: 1 },
  timesItself: true,
  scales: false,
  input() {},
  contenders: {
    "keyed-collections": importing("keyed-collections", "../.."),
    Valibot: importing("valibot", ".."),
  },
};
