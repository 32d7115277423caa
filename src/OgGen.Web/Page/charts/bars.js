import { h } from "../core/dom.js";
import { legend } from "./axis.js";

/** A bar for each row, divided into shares that add up to 100, with a figure at each end.
 * @param {string} description
 * @param {{name: string, tone: string}[]} parts
 * @param {{label: string, shares: number[], left: string, right: string, isTotal: boolean}[]} rows */
export function shareBars(description, parts, rows) {
  return h(
    "div.chart",
    {},
    legend(parts),
    h(
      "div.shares",
      { role: "img", "aria-label": description },
      h("div.share-row.heads", {}, h("span", {}), h("b", {}, "Gain"), h("span", {}), h("b", {}, "Lose")),
      rows.map(({ label, shares, left, right, isTotal }) =>
        h(
          "div.share-row",
          { class: isTotal && "total" },
          h("span", {}, label),
          h("b", {}, left),
          h(
            "div.share-bar",
            {},
            shares.map((share, i) =>
              h("i", { class: parts[i].tone, title: `${parts[i].name}: ${share.toFixed(1)}%`, style: { width: `${share}%` } }),
            ),
          ),
          h("b", {}, right),
        ),
      ),
    ),
  );
}

/** Bars that each start where the last ended, and then one for their sum.
 * @param {string} description @param {{label: string, value: number}[]} steps @param {string} sumLabel
 * @param {(value: number) => string} format */
export function waterfall(description, steps, sumLabel, format) {
  let reached = 0;
  const bars = steps.map(step => ({
    ...step,
    from: reached,
    to: (reached += step.value),
    tone: step.value < 0 ? "tone-2" : "tone-1",
  }));
  bars.push({ label: sumLabel, value: reached, from: 0, to: reached, tone: "tone-0" });
  const ends = [0, ...bars.map(bar => bar.to)];
  const least = Math.min(...ends);

  /** @param {number} length */
  const share = length => `${(100 * length) / (Math.max(...ends) - least || 1)}%`;
  return h(
    "div.chart",
    {},
    legend([
      { name: "Raises money", tone: "tone-1" },
      { name: "Costs money", tone: "tone-2" },
    ]),
    h(
      "div.waterfall",
      { role: "img", "aria-label": description, style: { "--zero": share(-least) } },
      bars.map(bar =>
        h(
          "div.step",
          { class: bar.tone === "tone-0" && "total" },
          h("span", {}, bar.label),
          h(
            "div.track",
            {},
            h("i", {
              class: bar.tone,
              style: { left: share(Math.min(bar.from, bar.to) - least), width: share(Math.abs(bar.value)) },
            }),
          ),
          h("b", {}, format(bar.value)),
        ),
      ),
    ),
  );
}
