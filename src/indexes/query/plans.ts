// The ways to fill a page with matches in order, and the choice among them.

import type { Table } from "../table.js";
import { candidatesOf, ifAllHold, someMatch } from "./matches.js";
import type { Ordering, Stretch } from "./ordering.js";
import type { Page } from "./page.js";
import type { Visit } from "./selections.js";
import { someSorted } from "./sorting.js";

interface Search {
  readonly table: Table<unknown>;
  readonly ordering: Ordering;
  readonly stretch: Stretch;
  readonly page: Page<unknown>;
  /** How many rows it takes to read all the matches. */
  readonly candidates: number;
}

interface Plan {
  /** About how many steps it takes. */
  cost(search: Search): number;
  run(search: Search): void;
}

/** Where every row of the stretch matches, the tree's counts lead straight to the page. */
const JUMP: Plan = {
  cost: ({ stretch, page }) => (stretch.tests.length === 0 && !page.filter ? 0 : Infinity),
  run(search) {
    const { stretch, page } = search;
    const rest = stretch.after(page.toSkip);
    page.toSkip -= stretch.length - rest.length;
    page.expect(rest.length);
    walk(search, rest, rest.length, page.take);
  },
};

/**
 * Tests one row of the stretch after another. Its cost takes the matches to be spread evenly. In case
 * they lie far off, it goes on only for as long as sorting would take, and then sorting takes over.
 */
const WALK: Plan = {
  cost: ({ stretch, page, candidates }) => stretch.length * Math.min(1, page.wanted / candidates),
  run(search) {
    const { stretch, page } = search;
    const steps = SORT.cost(search);
    let taken = 0;
    const take: Visit = (row) => {
      taken++;
      return page.take(row);
    };
    const isFull = walk(search, stretch, steps, take);
    if (!isFull && steps < stretch.length) sort(search, taken);
  },
};

/** Reads all the matches, and sorts as many of them as the page needs. */
const SORT: Plan = {
  cost: ({ page, candidates }) =>
    Math.ceil(candidates * Math.log2(1 + Math.min(page.wanted, candidates))),
  run: (search) => sort(search, 0),
};

/**
 * Takes the matches among a stretch's first rows, and tells whether that filled the page. Tied rows are
 * sorted once all have been met, so those that the walk ends among are not taken.
 */
function walk({ ordering, page }: Search, stretch: Stretch, steps: number, take: Visit): boolean {
  const { areTied, compare } = ordering;
  if (!areTied) return stretch.some(ifAllHold(stretch.tests, take), steps);

  const tied: number[] = [];
  const takeTied = () => {
    const rows = tied.splice(0);
    return someSorted((visit) => rows.some(visit), compare, 0, page.wanted, take);
  };
  const gather: Visit = (row) => {
    if (tied[0] !== undefined && !areTied(tied[0], row) && takeTied()) return true;
    tied.push(row);
    return false;
  };
  const isFull = stretch.some(ifAllHold(stretch.tests, gather), steps);
  return isFull || (steps >= stretch.length && takeTied());
}

/** `taken` is how many of the stretch's first matches the page has been offered already. */
function sort({ table, ordering, stretch, page }: Search, taken: number): void {
  const matches = (visit: Visit) =>
    someMatch(table, stretch.selections, ordering.descending, visit);
  someSorted(matches, ordering.compare, taken, taken + page.wanted, page.take);
}

/** Offers a page the matches in one stretch of an order, by the plan that costs least. */
export function fillFrom(
  table: Table<unknown>,
  ordering: Ordering,
  stretch: Stretch,
  page: Page<unknown>,
): void {
  const candidates = candidatesOf(table, stretch.selections);
  if (candidates === 0) return;
  const search = { table, ordering, stretch, page, candidates };
  const cheapest = [JUMP, WALK, SORT].reduce((best, plan) =>
    plan.cost(search) < best.cost(search) ? plan : best,
  );
  cheapest.run(search);
}
