export {
  InvalidParameterError,
  InvalidParameterKeyError,
  KeyedCollectionsError,
  KeyError,
  LimitError,
  ObjectAlreadyInIndexError,
  ObjectNotInIndexError,
  ParameterMissingError,
  UnfilteredParametersError,
  UniqueConstraintError,
  UnpermittedParametersError,
} from "./core/errors.js";
export { foldCase, foldStyle, foldSymbol, foldType } from "./core/normalizers.js";
export { StashArray } from "./core/stash-array.js";
export { Stash } from "./core/stash.js";

export { parseQuery } from "./query/parse-query.js";
export { toQuery } from "./query/to-query.js";

export { IndifferentMap } from "./maps/indifferent-map.js";
export { parseOrderedJSON, stringifyOrderedJSON } from "./maps/ordered-json.js";
export { OrderedMap } from "./maps/ordered-map.js";

export { ConstantLibrary } from "./indexes/constant-library.js";
export { ConstantCollection, ConstantIndex } from "./indexes/constant-views.js";
export { IndexedSet } from "./indexes/indexed-set.js";
export { Index } from "./indexes/object-index.js";

export { exactKey, wordKey } from "./filter/key-patterns.js";
export { ParameterFilter } from "./filter/parameter-filter.js";
export { SENSITIVE_KEYS } from "./filter/sensitive-keys.js";

export { AllowList } from "./params/allow-list.js";
export { arrayOf, nullable, recordOf, required } from "./params/filters.js";
export type { Infer } from "./params/infer.js";
export { StrongParameters } from "./params/strong-parameters.js";
