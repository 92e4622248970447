// How a value that spans lines is followed. A reader loops over its follower, and a stream feeds it.

/** Where a line stands to what is open before it: within it, at its end, or after it. */
export type Place = "inside" | "last" | "outside";

/** Follows something that is open. It is told each later line once, until one is not inside. */
export type Follower = (line: string) => Place;

export interface Context {
  readonly isSecretName: (name: string) => boolean;
  /** How many lines to wait for what may or may not come. Only a stream has to give up. */
  readonly patience: number;
}

/** One way in which a line can leave something open. Lines come without their ends and colours. */
export interface Opening {
  /** What a line without any keyword must match, in any letter case. Without this, it needs a keyword. */
  readonly sign?: RegExp;
  open(line: string, context: Context): Follower | undefined;
}
