// Reads from the source's types which public calls take options.

import { fileURLToPath } from "node:url";
import ts from "typescript";

const at = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** For each call, such as `OrderedMap#toQuery`, its options and whether each is a boolean. */
export function publicOptions(): Map<string, Map<string, boolean>> {
  const { config } = ts.readConfigFile(at("tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, at(""));
  const program = ts.createProgram([at("src/index.ts")], options);
  const checker = program.getTypeChecker();
  const found = new Map();

  const isOurs = (node) => node && !program.isSourceFileDefaultLibrary(node.getSourceFile());
  const isPublic = ({ name, valueDeclaration: node }) =>
    /^[a-z]/i.test(name) &&
    isOurs(node) &&
    !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier);

  /** The members of a type, without `undefined`, and with a type parameter's constraint for it. */
  function membersOf(type) {
    if (type.isUnion()) return type.types.flatMap(membersOf);
    if (type.flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Never)) return [];
    const constraint = checker.getBaseConstraintOfType(type);
    return constraint && constraint !== type ? membersOf(constraint) : [type];
  }

  function isBoolean(option) {
    const members = membersOf(checker.getTypeOfSymbol(option));
    return members.length > 0 && members.every(({ flags }) => flags & ts.TypeFlags.BooleanLike);
  }

  /** Options go by their name or their type's, or are a destructured parameter. */
  function isOptions({ name, valueDeclaration: node }) {
    const isNamed = /^(options|bounds)$/.test(name) || /Options\b/.test(node.type?.getText() ?? "");
    return isNamed || ts.isObjectBindingPattern(node.name);
  }

  function note(call, signatures) {
    for (const parameter of signatures.flatMap(({ parameters }) => parameters).filter(isOptions)) {
      const known = found.get(call) ?? new Map();
      const types = membersOf(checker.getTypeOfSymbol(parameter));
      for (const option of types.flatMap((type) => type.getProperties())) {
        known.set(option.name, (known.get(option.name) ?? true) && isBoolean(option));
      }
      found.set(call, known);
    }
  }

  function noteMethods(prefix, type) {
    for (const member of type.getProperties().filter(isPublic)) {
      note(prefix + member.name, checker.getTypeOfSymbol(member).getCallSignatures());
    }
  }

  const entry = checker.getSymbolAtLocation(program.getSourceFile(at("src/index.ts")));
  for (const alias of checker.getExportsOfModule(entry)) {
    const symbol = checker.getAliasedSymbol(alias);
    if (!(symbol.flags & ts.SymbolFlags.Value)) continue;
    const type = checker.getTypeOfSymbol(symbol);
    note(alias.name, type.getCallSignatures());
    note(`new ${alias.name}`, type.getConstructSignatures());
    noteMethods(`${alias.name}.`, type);
    if (symbol.flags & ts.SymbolFlags.Class) {
      noteMethods(`${alias.name}#`, checker.getDeclaredTypeOfSymbol(symbol));
    }
  }
  return found;
}
