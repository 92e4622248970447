import { LogFilter } from "../../dist/index.js";

export const MB = 1e6;

/** `size` characters of a unit, between a start and an end. */
export const fill = (size, unit, start = "", end = "") =>
  start + unit.repeat(size / unit.length) + end;
export const scanning = (text) => new LogFilter().filterText(text);
export const logText = () =>
  fill(MB, 'GET /a?page=2&token=abc failed: {"user":"ada","password":"x"}\n');
