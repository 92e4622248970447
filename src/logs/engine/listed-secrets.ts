import type { Follower, Opening } from "../syntax/follower.js";

/** The lines of one of the option `secrets`. */
type SecretLines = readonly string[];

export function listedSecrets(secrets: SecretLines[]): Opening {
  return { open: (line) => openListedSecret(line, secrets) };
}

/** Holds lines while they spell the start of a listed secret that has several. */
function openListedSecret(line: string, secrets: SecretLines[]): Follower | undefined {
  const startedIn = (text: string) =>
    secrets.filter(([first = ""]) => text.endsWith(first)).map((lines) => ({ lines, at: 1 }));
  let started = startedIn(line);
  if (started.length === 0) return undefined;
  return (next) => {
    const isLast = ({ lines, at }: (typeof started)[number]) => at === lines.length - 1;
    const ends = started.some((one) => isLast(one) && next.startsWith(one.lines[one.at] ?? ""));
    const goOn = started.filter((one) => !isLast(one) && next === one.lines[one.at]);
    if (goOn.length === 0) return ends ? "last" : "outside";
    started = [...goOn.map(({ lines, at }) => ({ lines, at: at + 1 })), ...startedIn(next)];
    return "inside";
  };
}
