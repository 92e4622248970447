import fc from "fast-check";
import { expect, test } from "vitest";
import { READERS } from "../../../src/logs/readers/table.js";
import { clues, finds } from "../../helpers/readers.js";
import { changedFrom, SAMPLES } from "../../helpers/samples.js";

test.each(Object.entries(READERS))(
  "the quick test and the keywords for %s turn away nothing that its reader finds",
  (name, reader) => {
    const samples = SAMPLES[name] ?? [];
    expect(samples.length, "a reader needs a sample in test/helpers/samples.ts").toBeGreaterThan(0);
    expect(samples.filter((text) => !finds(reader, text))).toEqual([]);
    fc.assert(
      fc.property(changedFrom(samples), (text) => {
        return (
          !finds(reader, text) ||
          (clues.readersFor(text).includes(reader) &&
            clues.areIn(text) &&
            !clues.prefilter.rulesOut(text))
        );
      }),
    );
  },
);
