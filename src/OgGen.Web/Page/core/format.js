import { model } from "./model.js";

/** A value from this on stands for no limit at all. */
export const noLimit = 9e99;

const missing = "–";

/** @type {Map<string, Intl.NumberFormat>} */
const formats = new Map();

/** @param {unknown} value @param {number} decimals
 * @param {{signed?: boolean, trims?: boolean, before?: string, after?: string}} [style] */
export function number(value, decimals, { signed = false, trims = false, before = "", after = "" } = {}) {
  if (typeof value !== "number" || !Number.isFinite(value)) return missing;
  const key = `${decimals} ${trims}`;
  const format =
    formats.get(key) ??
    new Intl.NumberFormat("en-US", { minimumFractionDigits: trims ? 0 : decimals, maximumFractionDigits: decimals });
  formats.set(key, format);
  const digits = format.format(Math.abs(value));
  const sign = !/[1-9]/.test(digits) ? "" : value < 0 ? "−" : signed ? "+" : "";
  return sign + before + digits + after;
}

/** @param {unknown} value */
export const money = (value, signed = false) => number(value, 0, { signed, before: model.words.symbol });

/** @param {unknown} value A number of percent. */
export const percent = (value, decimals = 1, signed = false) => number(value, decimals, { signed, after: "%" });

/** Such as "$154.4 billion".
 * @param {number} value */
export function bigMoney(value, signed = false) {
  /** @type {[number, string, number][]} */
  const scales = [
    [1e12, "trillion", 2],
    [1e9, "billion", 1],
    [1e6, "million", 1],
  ];
  const [size, name, decimals] = scales.find(([least]) => Math.abs(value) >= least) ?? [];
  return size
    ? number(value / size, decimals ?? 1, { signed, before: model.words.symbol, after: ` ${name}` })
    : money(value, signed);
}

/** Such as "$40k", for an axis.
 * @param {number} value */
export function shortMoney(value) {
  const [size, after] = Math.abs(value) >= 1e6 ? [1e6, "m"] : Math.abs(value) >= 1e3 ? [1e3, "k"] : [1, ""];
  return number(value / size, 2, { trims: true, before: model.words.symbol, after });
}

/** A file may give a number as text.
 * @param {Json} value */
export const asNumber = value => (typeof value === "string" && value.trim() && !Number.isNaN(+value) ? +value : value);

/** A parameter's value.
 * @param {Json} given @param {Field["unit"]} [unit] @returns {string} */
export function valueText(given, unit) {
  const value = unit && unit !== "text" && unit !== "json" ? asNumber(given) : given;
  if (Array.isArray(value) && unit && unit !== "json") return value.map(cell => valueText(cell, unit)).join(" / ");
  if (typeof value === "boolean" || (unit === "flag" && typeof value === "number")) return value ? "Yes" : "No";
  if (typeof value !== "number") return typeof value === "string" ? value : value === null ? missing : JSON.stringify(value);
  if (Math.abs(value) >= noLimit) return "No limit";
  if (unit === "percent") return number(100 * value, 4, { trims: true, after: "%" });
  return unit === "money"
    ? number(value, Number.isInteger(value) ? 0 : 2, { before: model.words.symbol })
    : number(value, 6, { trims: true });
}

/** @param {unknown} first @param {unknown} last */
export const span = (first, last) => (first === last ? `${first}` : `${first}–${last}`);

/** @param {string} text */
export const capitalized = text => text.charAt(0).toUpperCase() + text.slice(1);

/** A title as it reads inside a sentence. A name such as "Universal Credit" keeps its capitals.
 * @param {string} title */
export const inside = title => (/\p{Lu}/u.test(title.slice(1)) ? title : title.toLowerCase());

/** @param {Row[]} rows @param {string} column */
export const total = (rows, column) => rows.reduce((sum, row) => sum + Number(row[column]), 0);
