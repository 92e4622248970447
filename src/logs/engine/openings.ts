import type { KnownSecrets } from "../judge/known-secrets.js";
import { READERS } from "../readers/table.js";
import type { Opening } from "../syntax/follower.js";
import { JSON_OPENING } from "../syntax/json.js";
import { listedSecrets } from "./listed-secrets.js";

/** Gives the openings that are worth trying on a line, given whether the prefilter has ruled it out. */
export type OpeningsFor = (line: string, isRuledOut: boolean) => Opening[];

/** All that is read across lines. */
export function openingsFor({ multiline }: KnownSecrets): OpeningsFor {
  const ofReaders = new Set(Object.values(READERS).flatMap(({ openings = [] }) => openings));
  const ofAnyLine = multiline.length > 0 ? [listedSecrets(multiline)] : [];
  const all = [...ofAnyLine, ...ofReaders, JSON_OPENING];
  const withSigns = [...ofAnyLine, ...all.filter(({ sign }) => sign)];
  const anySign = new RegExp(all.flatMap(({ sign }) => sign?.source ?? []).join("|"), "i");
  return (line, isRuledOut) => {
    if (!isRuledOut) return all;
    return anySign.test(line) ? withSigns : ofAnyLine;
  };
}
