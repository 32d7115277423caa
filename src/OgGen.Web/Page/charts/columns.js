import { h } from "../core/dom.js";
import { axisFor, gridLines, gutter, legend } from "./axis.js";

const mostLabels = 12;

/** Columns that stack their series above and below zero, each marked with its total.
 * @param {object} chart
 * @param {string} chart.description What a screen reader says in its place.
 * @param {string[]} chart.labels
 * @param {Series[]} chart.series A series of the tone `signed` is coloured as gains and losses.
 * @param {(value: number | null) => string} chart.format
 * @param {(value: number) => string} chart.tick
 * @param {[string, string]} [chart.ends] What the two ends of the axis stand for. */
export function columns({ description, labels, series, format, tick, ends }) {
  const stacks = labels.map((_, i) => stack(series, i));
  const axis = axisFor(stacks.flatMap(({ top, bottom }) => [top, bottom]));
  const every = Math.ceil(labels.length / mostLabels);
  const longest = Math.max(...stacks.map(({ sum }) => format(sum).length));

  /** @param {ReturnType<typeof stack>} own @param {number} i */
  function column({ parts, top, bottom, sum }, i) {
    const isBelow = (sum ?? 0) < 0;
    const lines = series.length > 1 ? series.map(one => `${one.name}: ${format(one.values[i])}`) : [];
    return h(
      "div.column",
      { title: [`${labels[i]}: ${format(sum)}`, ...lines].join("\n") },
      parts.map(({ tone, low, high }) =>
        h("i", { class: tone, style: { bottom: `${axis.place(low)}%`, height: `${axis.place(high) - axis.place(low)}%` } }),
      ),
      every === 1 &&
        h("b", { class: isBelow && "below", style: { bottom: `${axis.place(isBelow ? bottom : top)}%` } }, format(sum)),
      i % every === 0 && h("span", {}, labels[i]),
    );
  }

  return h(
    "div.chart",
    {
      style: {
        ...gutter(axis, tick),
        "--digits": `${labels.length * longest}`,
        "--count": `${Math.ceil(labels.length / every)}`,
      },
    },
    legend(series.length > 1 ? series.filter(one => one.values.some(value => value !== 0)) : []),
    h("div.plot", { role: "img", "aria-label": description }, gridLines(axis, tick), h("div.columns", {}, stacks.map(column))),
    h(
      "div.ends",
      { "aria-hidden": true },
      ends?.map(text => h("span", {}, text)),
    ),
  );
}

/** @param {Series[]} series @param {number} i */
function stack(series, i) {
  let [top, bottom] = [0, 0];
  const parts = series.map(({ tone, values }) => {
    const value = values[i] ?? 0;
    const shade = tone !== "signed" ? tone : value < 0 ? "loss" : "gain";
    return value < 0 ? { tone: shade, high: bottom, low: (bottom += value) } : { tone: shade, low: top, high: (top += value) };
  });
  return { parts, top, bottom, sum: series.every(one => one.values[i] === null) ? null : top + bottom };
}
