import { h } from "../core/dom.js";

/** The least of 1, 2 and 5 times a power of ten that reaches a size.
 * @param {number} size */
export function niceStep(size) {
  const power = 10 ** Math.floor(Math.log10(size));
  return power * ([1, 2, 5].find(factor => factor * power >= size * (1 - 1e-9)) ?? 10);
}

/** Round ticks that take in zero and some values, and the place of any value among them, from 0 to 100.
 * @param {number[]} values @param {number} [steps] About how many. */
export function axisFor(values, steps = 5) {
  const [least, most] = [Math.min(0, ...values), Math.max(0, ...values)];
  const step = niceStep((most - least > 1e-9 ? most - least : 1) / steps);
  const first = Math.floor(least / step + 1e-9);
  const last = Math.max(Math.ceil(most / step - 1e-9), first + 1);
  return {
    ticks: Array.from({ length: last - first + 1 }, (_, i) => (first + i) * step),
    place: (/** @type {number} */ value) => (100 * (value / step - first)) / (last - first),
  };
}

/** @param {ReturnType<typeof axisFor>} axis @param {(value: number) => string} format */
export const gridLines = (axis, format) =>
  axis.ticks.map(tick =>
    h("div.grid-line", { class: tick === 0 && "zero", style: { bottom: `${axis.place(tick)}%` } }, h("span", {}, format(tick))),
  );

/** The room that an axis's labels need.
 * @param {ReturnType<typeof axisFor>} axis @param {(value: number) => string} format */
export const gutter = (axis, format) => ({ "--gutter": `${Math.max(...axis.ticks.map(tick => format(tick).length)) + 1.5}ch` });

/** @param {{name: string, tone: string}[]} series */
export const legend = series =>
  h(
    "ul.legend",
    { "aria-hidden": true },
    series.map(({ name, tone }) => h("li", {}, h("i", { class: tone }), name)),
  );
