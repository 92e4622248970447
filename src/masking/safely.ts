// Masking never throws, whatever the value or the user's functions do.

import { propertyOf } from "../support/values.js";
import { UNREADABLE } from "./markers.js";

/** A property, or the marker for one that cannot be read. */
export function read(object: object, key: PropertyKey): unknown {
  try {
    return propertyOf(object, key);
  } catch {
    return UNREADABLE;
  }
}
