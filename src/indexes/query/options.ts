// The options of the calls that run a query, for the warning about any others.

import type { KnownOptions } from "../../support/warnings.js";
import type { IndexRangeOptions } from "./page.js";
import type { CountOptions, IndexQueryOptions, OrderColumn } from "./types.js";

export const RANGE_OPTIONS: KnownOptions<IndexRangeOptions> = {
  descending: "flag",
  offset: "value",
  limit: "value",
};

export const QUERY_OPTIONS: KnownOptions<IndexQueryOptions<unknown>> = {
  orderBy: "value",
  descending: "flag",
  offset: "value",
  limit: "value",
  filter: "value",
};

export const COLUMN_OPTIONS: KnownOptions<OrderColumn<unknown>> = {
  name: "value",
  descending: "flag",
};

export const COUNT_OPTIONS: KnownOptions<CountOptions<unknown>> = { filter: "value" };
