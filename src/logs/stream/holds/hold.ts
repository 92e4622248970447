/** Where a line stands to what is open before it: within it, at its end, or after it. */
export type Place = "inside" | "last" | "outside";

/** Follows something that is open. It is given each later line once, until one is not inside. */
export type Hold = (line: string) => Place;

/** Gives a hold if a line leaves something of one kind open. Lines come without ends and colours. */
export type Opener = (line: string) => Hold | undefined;

/** Gives the openers that are worth asking about a line. */
export type OpenersFor = (line: string) => Opener[];

export type IsSecretName = (name: string) => boolean;
