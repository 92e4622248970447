import { join } from "node:path";
import ts from "typescript";
import { HERE } from "./support.js";

/** Type-checks modules, given as text by name, against the build and this folder's packages. */
export function compile(modules) {
  const { config } = ts.readConfigFile(join(HERE, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, HERE);
  const files = new Map(
    Object.entries(modules).map(([name, text]) => [join(HERE, `${name}.ts`), text]),
  );
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...files.keys()], options, host);
  const errors = ts.getPreEmitDiagnostics(program).map((error) => ts.formatDiagnostic(error, host));
  return { program, errors };
}
