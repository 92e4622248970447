// V8 gives an object a slot for every number up to its highest key, if that is below a few thousand.
// So `object[999] = 1` takes 12 kB, and a client could fill the memory with a small body.

const DIGIT_NINE = 0x39;
const COSTLY_POSITION = /^[1-9]\d{1,3}$/;

/** An object that has ever had this key keeps its numbered keys in a hash table. */
const HIGHEST_POSITION = 2 ** 32 - 2;

/** Call it before a key that a client chose is set on a new object. It changes nothing that shows. */
export function keepSparse(object: Record<number, unknown>, key: string): void {
  if (key.charCodeAt(0) > DIGIT_NINE || !COSTLY_POSITION.test(key)) return;
  if (Object.hasOwn(object, Number(key) - 1) || Object.hasOwn(object, HIGHEST_POSITION)) return;
  object[HIGHEST_POSITION] = undefined;
  Reflect.deleteProperty(object, HIGHEST_POSITION);
}
