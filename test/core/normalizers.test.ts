import { expect, test } from "vitest";
import { foldCase, foldStyle, foldSymbol, foldType } from "../../src/index.js";
import { foldAccents } from "../../src/core/normalizers.js";

const folds = [foldSymbol, foldType, foldCase, foldStyle];

// The number is that of the first normaliser to take the two for one key; 4 is none.
test.each([
  [Symbol("a"), "a", 0],
  [Symbol.for("a"), Symbol("a"), 0],
  [0, "0", 1],
  [8n, 8, 1],
  [true, "true", 1],
  ["ETag", Symbol("etag"), 2],
  ["É", "e\u0301", 2],
  ["userId", "user_id", 3],
  ["User-ID", "user  id", 3],
  ["_id", "id", 4],
  ["id_", "id", 4],
  ["__id", "_id", 4],
  [Symbol(), Symbol(), 4],
  [null, "null", 4],
  [{}, {}, 4],
])("%s and %s", (a, b, first) => {
  expect(folds.map((fold) => fold(a) === fold(b))).toEqual(folds.map((_, i) => i >= first));
});

test.each([
  ["Zürich", "zurich"],
  ["Zu\u0308rich", "zurich"],
  ["Łódź", "lodz"],
  ["İSTANBUL Diyarbakır", "istanbul diyarbakir"],
  ["Đà Nẵng, Tromsø, ǿ, Ħamrun", "da nang, tromso, o, hamrun"],
  ["Αθήνα ᾯ", "αθηνα ω"],
  ["q\u0301\u0316", "q"],
  ["Йошкар-Ола", "йошкар-ола"],
  ["か\u3099 दिल्ली 서울", "が दिल्ली 서울"],
  [Symbol("É"), "e"],
  [12, "12"],
  [null, null],
])("foldAccents makes of %o %o", (key, folded) => {
  expect([foldAccents(key), foldAccents(folded)]).toEqual([folded, folded]);
});
