// The programs whose short option is a password. After any other, `-p` is a port or a path.

import type { Keyword } from "../syntax/keywords.js";

interface Program {
  /** Sources of patterns, each of which starts with plain letters. */
  readonly names: readonly string[];
  /** The word that must follow the name. */
  readonly subcommand?: string;
  readonly option: string;
  /** Set where the option alone asks for the password, and the next argument is something else. */
  readonly isAttachedOnly?: true;
  /** Set where the first argument that is no option starts another program's command. */
  readonly runsAnother?: true;
}

const PROGRAMS: Program[] = [
  {
    // `registry` is the last word of `helm registry`.
    names: ["docker", "podman", "buildah", "skopeo", "oras", "registry", "az", "oc"],
    subcommand: "login",
    option: "-p",
  },
  { names: ["sshpass"], option: "-p", runsAnother: true },
  { names: ["redis-(?:cli|benchmark)", "valkey-cli"], option: "-a" },
  {
    names: [
      "mysql(?:admin|binlog|check|dump|import|pump|sh|show|slap)?",
      "mariadb(?:-(?:admin|binlog|check|dump|import|show|slap))?",
    ],
    option: "-p",
    isAttachedOnly: true,
  },
  { names: ["mongo(?:sh|dump|restore|export|import)"], option: "-p" },
  { names: ["ldap(?:search|add|modify|delete|passwd|whoami)"], option: "-w" },
  { names: ["mosquitto_(?:pub|sub)"], option: "-P" },
  { names: ["sqlcmd"], option: "-P" },
];

/** The source of a pattern for a program's file. `/var/lib/mysql` is a folder, and no program. */
function sourceOfFile(names: readonly string[]): string {
  return `(?<![\\w.-]|/(?:etc|lib|log|run|share)/)(?:${names.join("|")})(?:\\.exe)?`;
}

/** Built on first use, so that importing does no work. */
let compiled: ReturnType<typeof compile> | undefined;

function compile() {
  const anyFile = sourceOfFile(PROGRAMS.flatMap(({ names }) => names));
  return {
    inText: new RegExp(`${anyFile}(?=["']?,?(?:\\s|$))`, "g"),
    anyFile: new RegExp(`${anyFile}$`),
    files: new Map(PROGRAMS.map((one) => [one, new RegExp(`${sourceOfFile(one.names)}$`)])),
  };
}

/** Where the name of one of the programs next stands in a text; the text's length if none does. */
export function nextProgram(text: string, from: number): number {
  const { inText } = (compiled ??= compile());
  inText.lastIndex = from;
  return inText.exec(text)?.index ?? text.length;
}

/** A text in which one of the programs is given arguments has one of these. */
export function keywordsOfPrograms(): Keyword[] {
  return PROGRAMS.flatMap(({ names, subcommand }) =>
    subcommand === undefined
      ? names.map((name) => new RegExp(`${name}(?![\\w:/-])`))
      : new RegExp(`${subcommand}(?<=(?:${names.join("|")})(?:\\.exe)?\\W+${subcommand})`),
  );
}

/** Enough of an argument's end for a program's name and the folder before it. */
const FILE_LENGTH = 40;

/** Another option, a redirection, or the ports in `docker run --name mysql -p3306:3306`. */
const NO_PASSWORD = /^(?:$|--|[|&;<>]+$|[\d.]{1,15}(?::\d{1,5}){1,2}(?:\/tcp)?$)/;
const END_OF_COMMAND = /^(?:;|\|\|?|&&)$/;

/** Follows the arguments of a command, in a text or in a list. It is told each once, in order. */
export class Command {
  /** There may be several, as in `docker login -u mysql`, where a value is a program's name too. */
  #programs: Program[] = [];
  #previous = "";

  /** Where a password starts in the next argument, if that has one. */
  startOfPasswordIn(argument: string): number | undefined {
    const previous = this.#previous;
    this.#previous = argument;
    for (const program of this.#programs) {
      const start = startOfValue(program, previous, argument);
      if (start === undefined || NO_PASSWORD.test(argument.slice(start))) continue;
      this.#previous = "";
      return start;
    }
    if (this.#programs.length > 0) {
      this.#programs = this.#programs.filter((program) => goesOn(program, previous, argument));
    }
    this.#notePrograms(previous, argument);
    return undefined;
  }

  /** As `startOfPasswordIn`, for an element of data, which is masked whole. */
  isPassword(element: unknown): boolean {
    if (typeof element === "string") return this.startOfPasswordIn(element) !== undefined;
    const isValue = this.#programs.some((one) => startOfValue(one, this.#previous, "") === 0);
    this.#previous = "";
    return isValue;
  }

  #notePrograms(previous: string, argument: string): void {
    const { anyFile, files } = (compiled ??= compile());
    const isSubcommand = PROGRAMS.some(({ subcommand }) => subcommand === argument);
    const file = (isSubcommand ? previous : argument).slice(-FILE_LENGTH);
    if (!anyFile.test(file)) return;
    for (const [program, pattern] of files) {
      const isCalled = program.subcommand === (isSubcommand ? argument : undefined);
      if (isCalled && pattern.test(file) && !this.#programs.includes(program)) {
        this.#programs.push(program);
      }
    }
  }
}

function startOfValue(program: Program, previous: string, argument: string): number | undefined {
  const { option, isAttachedOnly } = program;
  if (previous === option && !isAttachedOnly) return 0;
  if (!argument.startsWith(option)) return undefined;
  return option.length + Number(argument[option.length] === "=");
}

function goesOn({ runsAnother }: Program, previous: string, argument: string): boolean {
  if (END_OF_COMMAND.test(argument)) return false;
  // `-P` gives sshpass the prompt to wait for.
  return !runsAnother || argument.startsWith("-") || previous === "-P";
}
