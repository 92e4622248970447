/** The error that `fn` throws. */
export function thrown(fn) {
  try {
    fn();
  } catch (error) {
    return error;
  }
  throw new Error("expected a throw");
}

/** `levels` containers around a 1. */
export function nested(levels, wrap = (inner) => ({ a: inner })) {
  let value = 1;
  for (let i = 0; i < levels; i++) value = wrap(value);
  return value;
}

export function cyclic() {
  const object = {};
  object.a = object;
  return object;
}

export function deepFreeze(value) {
  if (typeof value === "object" && value) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

export function boom() {
  throw new Error("boom");
}

export function formOf(...pairs) {
  const form = new FormData();
  for (const [name, value] of pairs) form.append(name, value);
  return form;
}

export const range = (length) => Array.from({ length }, (_, i) => i);
