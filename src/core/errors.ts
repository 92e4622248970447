// Each class spells out its `name`, which minifiers cannot change, in a getter, since a field would
// be set too late for the first line of `stack`.

/** The base of every error of this library. Messages name keys and paths, never values. */
export class KeyedCollectionsError extends Error {
  /** Stable across releases, unlike the message. */
  readonly code: string;
  /** The HTTP status, where the client is at fault. */
  declare readonly status?: 400 | 413;
  declare readonly statusCode?: 400 | 413;
  declare readonly expose?: true;

  constructor(message?: string, code = "KEYED_COLLECTIONS", status?: 400 | 413) {
    super(message);
    this.code = code;
    Object.defineProperty(this, "name", { value: this.name, writable: true, configurable: true });
    if (!status) return;
    Object.assign(this, { status, statusCode: status, expose: true });
    // Express, Koa and Fastify read the properties above; Hono asks for a response.
    Object.defineProperty(this, "getResponse", { value: () => new Response(message, { status }) });
  }

  override get name(): string {
    return "KeyedCollectionsError";
  }
}

/** A key is missing, unknown or taken. */
export class KeyError extends KeyedCollectionsError {
  constructor(
    readonly key: unknown,
    message = `key not found: ${keyText(key)}`,
  ) {
    super(message, "KEY");
  }

  override get name(): string {
    return "KeyError";
  }
}

/** A second object was filed under a key of a unique index. */
export class UniqueConstraintError extends KeyedCollectionsError {
  constructor(
    readonly index: string,
    readonly key: unknown,
  ) {
    // An index's key is one of the object's values, so it stays out of the message.
    super(`key is already in the unique index ${index}`, "UNIQUE_CONSTRAINT");
  }

  override get name(): string {
    return "UniqueConstraintError";
  }
}

/** An object was added twice. */
export class ObjectAlreadyInIndexError extends KeyedCollectionsError {
  constructor(readonly index: string) {
    super(`object is already in the index ${index}`, "OBJECT_ALREADY_IN_INDEX");
  }

  override get name(): string {
    return "ObjectAlreadyInIndexError";
  }
}

/** An object to remove is not a member. */
export class ObjectNotInIndexError extends KeyedCollectionsError {
  constructor(readonly index: string) {
    super(`object is not in the index ${index}`, "OBJECT_NOT_IN_INDEX");
  }

  override get name(): string {
    return "ObjectNotInIndexError";
  }
}

/** Unpermitted parameters were turned into plain data. */
export class UnfilteredParametersError extends KeyedCollectionsError {
  constructor() {
    super("unpermitted parameters are not data: call permit or expect", "UNFILTERED_PARAMETERS");
  }

  override get name(): string {
    return "UnfilteredParametersError";
  }
}

/** A parameter's key is no string or symbol. */
export class InvalidParameterKeyError extends KeyedCollectionsError {
  constructor(type: string) {
    super(`a parameter key must be a string or symbol, got ${type}`, "INVALID_PARAMETER_KEY");
  }

  override get name(): string {
    return "InvalidParameterKeyError";
  }
}

/** A required parameter is absent or blank. `keys` are those present beside it. Status 400. */
export class ParameterMissingError extends KeyedCollectionsError {
  /** Set where the input had more faults than one run collects. */
  declare readonly truncated?: true;

  constructor(
    readonly param: string,
    readonly keys: string[],
    /** Every field that is missing or invalid. */
    readonly issues: Issue[] = [{ path: [param], message: "is required" }],
  ) {
    super(`param is missing or the value is empty or invalid: ${param}`, "PARAMETER_MISSING", 400);
  }

  override get name(): string {
    return "ParameterMissingError";
  }
}

/** Parameters were dropped under `onUnpermitted: "throw"`. Status 400. */
export class UnpermittedParametersError extends KeyedCollectionsError {
  /** Set where more was dropped than `params` lists. */
  declare readonly truncated?: true;

  constructor(readonly params: string[]) {
    super(unpermittedMessage(params), "UNPERMITTED_PARAMETERS", 400);
  }

  override get name(): string {
    return "UnpermittedParametersError";
  }
}

/** What is wrong with one parameter. */
export interface Issue {
  /** The keys and positions from the top of the input down to the parameter. */
  readonly path: (string | number)[];
  readonly message: string;
}

/** A cast failed, or a query string or body is malformed. Status 400. */
export class InvalidParameterError extends KeyedCollectionsError {
  /** Set where the input had more faults than `issues` lists. */
  declare readonly truncated?: true;

  /** `quotable` stands in for `issues` in the message, where their text may repeat the input. */
  constructor(
    readonly issues: Issue[],
    quotable = issues,
  ) {
    super(`invalid parameters: ${listed(quotable, issueText)}`, "INVALID_PARAMETER", 400);
  }

  override get name(): string {
    return "InvalidParameterError";
  }
}

/** Input passed the limit that `limit` names. Status 413 for a request's size, 400 for its shape. */
export class LimitError extends KeyedCollectionsError {
  constructor(
    readonly limit: string,
    max: number,
    status?: 400 | 413,
  ) {
    super(`input exceeds ${limit} (${max})`, "LIMIT", status);
  }

  override get name(): string {
    return "LimitError";
  }
}

/** A key as a message shows it. An object is only named, since its text could hold values. */
export function keyText(key: unknown): string {
  return Object(key) === key ? `(${typeof key})` : String(key);
}

/** The error for one fault in a client's input. */
export function invalid(path: readonly string[], message: string): InvalidParameterError {
  return new InvalidParameterError([{ path: [...path], message }]);
}

export function unpermittedMessage(params: string[]): string {
  return `found unpermitted parameters: ${listed(params, String)}`;
}

function issueText({ path, message }: Issue): string {
  return `${path.join(".")} ${message}`.trim();
}

// A request must not be able to inflate a message, so it lists few items, and only their ends.
const MAX_LISTED = 20;
const END_LENGTH = 150;

function listed<T>(items: T[], textOf: (item: T) => string): string {
  const shown = items.slice(0, MAX_LISTED).map((item) => withoutLongMiddle(textOf(item)));
  const rest = items.length - shown.length;
  return shown.join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}

function withoutLongMiddle(text: string): string {
  if (text.length <= 2 * END_LENGTH + 1) return text;
  return `${text.slice(0, END_LENGTH)}…${text.slice(-END_LENGTH)}`;
}
