import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { HERE, ROOT } from "./support.js";

/** The oldest TypeScript that the types support, the project's own, and the newest. */
export const COMPILERS = {
  "5.4": join(HERE, "node_modules/typescript-5.4/bin/tsc"),
  "6": join(ROOT, "node_modules/typescript/bin/tsc"),
  "7": join(HERE, "node_modules/typescript-7/bin/tsc"),
};

/** 1.5 GB and a minute of processor time. Node's own caps would miss TypeScript 7, which is native. */
const LIMITS = "ulimit -d 1500000; ulimit -t 60";

/** A user's project in which the build and Zod are installed. */
export class Project {
  folder = mkdtempSync(join(tmpdir(), "keyed-collections-types-"));

  constructor() {
    const installed = join(this.folder, "node_modules/keyed-collections");
    for (const path of ["package.json", "dist/index.d.ts"]) {
      cpSync(join(ROOT, path), join(installed, path));
    }
    symlinkSync(join(HERE, "node_modules/zod"), join(this.folder, "node_modules/zod"));
    this.write({ "package.json": '{ "type": "module" }' });
  }

  write(files) {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(this.folder, name), text);
  }

  read(name) {
    return readFileSync(join(this.folder, name), "utf8");
  }

  /** The errors in these files. A compiler that runs away is stopped, and that throws. */
  compile(version, files, options = {}) {
    const compilerOptions = {
      strict: true,
      skipLibCheck: true,
      module: "NodeNext",
      target: "ES2022",
      types: [],
      rootDir: ".",
      outDir: "out",
      ...options,
    };
    this.write({ "tsconfig.json": JSON.stringify({ compilerOptions, files }) });
    const { status, stdout, stderr } = spawnSync(
      "sh",
      [
        "-c",
        `${LIMITS}; exec "$@"`,
        "sh",
        process.execPath,
        COMPILERS[version],
        "--pretty",
        "false",
      ],
      { cwd: this.folder, encoding: "utf8" },
    );
    if (stderr || (status !== 0 && !stdout)) {
      throw new Error(`TypeScript ${version} did not finish.\n${stderr.slice(0, 1000)}`);
    }
    return stdout.split(/\n(?! )/).filter(Boolean);
  }

  remove() {
    rmSync(this.folder, { recursive: true });
  }
}

/** The mistakes, one a line from line 2 of `mistakes.ts`, whose errors are missing or lack the advice. */
export function unhelpful(mistakes, errors) {
  return mistakes
    .map(([code, advice], i) => ({
      code,
      advice,
      found: errors.filter((error) => error.startsWith(`mistakes.ts(${i + 2},`)),
    }))
    .filter(({ advice, found }) => !found.length || found.some((one) => !one.includes(advice)));
}
