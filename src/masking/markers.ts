// The texts that stand in a masked copy for what it does not show.

/** A secret, unless the option `mask` says otherwise. */
export const FILTERED = "[FILTERED]";

/** What a getter, a proxy or `toJSON` threw for. */
export const UNREADABLE = "[Unreadable]";

/** What lies past `maxDepth` or `maxNodes`. */
export const TRUNCATED = "[Truncated]";

/** An object inside itself. */
export const CIRCULAR = "[Circular]";
