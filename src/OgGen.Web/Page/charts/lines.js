import { h } from "../core/dom.js";
import { redraw } from "../core/redraw.js";
import { axisFor, gridLines, gutter, legend } from "./axis.js";

// Where the pointer is along the x axis, from 0 to 1. The charts share it, so that they can be read together.
/** @type {number | null} */
let pointer = null;

/** Lines over evenly spaced values of x from zero, with a read-out at the pointer or else at one value.
 * @param {object} chart
 * @param {string} chart.description
 * @param {number[]} chart.xs
 * @param {Series[]} chart.series
 * @param {number} chart.at
 * @param {number[]} chart.marks Values of x to flag.
 * @param {{title: string, format: (value: number) => string, tick: (value: number) => string}} chart.x
 * @param {{format: (value: number | null) => string, tick: (value: number) => string}} chart.y */
export function lines({ description, xs, series, at, marks, x, y }) {
  const end = xs[xs.length - 1];
  const axis = axisFor(series.flatMap(one => one.values.filter(value => value !== null)));
  const chosen = Math.round(Math.min(Math.max(pointer ?? at / end, 0), 1) * (xs.length - 1));

  /** @param {number} value */
  const left = value => `${(100 * value) / end}%`;

  /** @param {Series} one */
  const path = ({ values }) =>
    values
      .map((value, i) =>
        value === null ? "" : `${(values[i - 1] ?? null) === null ? "M" : "L"}${(100 * xs[i]) / end} ${100 - axis.place(value)}`,
      )
      .join("");

  /** @param {PointerEvent & {currentTarget: HTMLElement}} event */
  function follow(event) {
    const box = event.currentTarget.getBoundingClientRect();
    pointer = event.type === "pointerleave" ? null : (event.clientX - box.left) / box.width;
    redraw();
  }

  return h(
    "div.chart",
    { class: "lines", style: gutter(axis, y.tick) },
    h(
      "div.read-out",
      { "aria-hidden": true },
      h("span", {}, `At ${x.format(xs[chosen])}`),
      legend(series.map(one => ({ tone: one.tone, name: `${one.name} ${y.format(one.values[chosen])}` }))),
    ),
    h(
      "div.plot",
      { role: "img", "aria-label": description, onpointermove: follow, onpointerleave: follow },
      gridLines(axis, y.tick),
      axisFor([end])
        .ticks.filter(tick => tick <= end)
        .map(tick => h("span.x-tick", { style: { left: left(tick) } }, x.tick(tick))),
      marks.map(mark => h("div.cliff", { style: { left: left(mark) } })),
      h("div.cursor", { style: { left: left(xs[chosen]) } }),
      h(
        "svg",
        { viewBox: "0 0 100 100", preserveAspectRatio: "none" },
        series.map(one => h("path", { class: one.tone, d: path(one) })),
      ),
      series.map(
        ({ tone, values: { [chosen]: value } }) =>
          value !== null && h("i.dot", { class: tone, style: { left: left(xs[chosen]), bottom: `${axis.place(value)}%` } }),
      ),
    ),
    h("div.ends.centred", { "aria-hidden": true }, x.title),
  );
}
