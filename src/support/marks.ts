// Registered symbols, so that lower folders, and other copies of the package, can recognise our
// classes where `instanceof` cannot.

/** A method of every keyed collection: an empty one of the same class and options. */
export const EMPTY = /* @__PURE__ */ Symbol.for("keyed-collections.empty");

/** The options that a map or parameters were built with. */
export const OPTIONS = /* @__PURE__ */ Symbol.for("keyed-collections.options");

/** A method of `StrongParameters` alone: its raw content, permitted or not. */
export const FIELDS = /* @__PURE__ */ Symbol.for("keyed-collections.fields");

/** A method of `StrongParameters`: what a value anywhere inside its raw content reads as. */
export const READ_VALUE = /* @__PURE__ */ Symbol.for("keyed-collections.read-value");

/** A method of `StrongParameters`: its entries, such that `set` loses nothing of them. */
export const STORED = /* @__PURE__ */ Symbol.for("keyed-collections.stored");

/** A method of every keyed collection: the spelling under which a key is stored, or would be. */
export const SPELLING = /* @__PURE__ */ Symbol.for("keyed-collections.spelling");

/** Marks a `StashArray`. */
export const GROUP = /* @__PURE__ */ Symbol.for("keyed-collections.group");

/** Marks an `OrderedMap`. */
export const ORDERED = /* @__PURE__ */ Symbol.for("keyed-collections.ordered");

/** The own property through which deep-equality checks see private content. */
export const CONTENT = /* @__PURE__ */ Symbol.for("keyed-collections.content");

/** Node's hook for `console.log`. */
export const INSPECT = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

/** A method of every keyed collection: runs a function, and undoes its writes if it throws. */
export const ATOMICALLY = /* @__PURE__ */ Symbol.for("keyed-collections.atomically");

/** A method of every keyed collection: whether a user has replaced its `delete`, which may then throw. */
export const OVERRIDES_DELETE = /* @__PURE__ */ Symbol.for("keyed-collections.overrides-delete");
