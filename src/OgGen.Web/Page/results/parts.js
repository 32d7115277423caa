import { button, icon, labelled, notice, reasons, select } from "../core/controls.js";
import { h } from "../core/dom.js";
import { download } from "../core/files.js";
import { number } from "../core/format.js";
import { model } from "../core/model.js";
import { state, update } from "../core/state.js";

/** A titled part of the results, whose table can be downloaded.
 * @param {{title: string, subtitle?: string, file?: [string, string], tools?: Child, isStale?: boolean}} head
 * @param {Child[]} content */
export function block({ title, subtitle, file, tools, isStale = false }, ...content) {
  return h(
    "section.block",
    { key: file?.[0], "aria-busy": isStale },
    h(
      "header",
      {},
      h("div", {}, h("h3", {}, title), subtitle && h("p.hint", {}, subtitle)),
      tools && h("div.tools", {}, tools),
      file &&
        button("link", () => download(`${file[0]}.csv`, file[1], "text/csv"), [icon("save"), "CSV"], {
          "aria-label": `Download CSV: ${title}`,
        }),
    ),
    content,
  );
}

/** A question's last answer, under the reason why there is no newer one.
 * @template Answer @param {import("../core/server.js").Question<Answer, any>} question @param {(answer: Answer) => Child} view */
export function answered(question, view) {
  return [
    question.refusal && notice("error", "", reasons(question.refusal)),
    question.answer ? view(question.answer) : !question.refusal && waiting(),
  ];
}

export const waiting = () => h("div.block.waiting", { "aria-busy": true }, "Calculating…");

/** A table whose first cell names each row.
 * @param {string} label @param {string[]} heads @param {{cells: Child[], class?: string | false}[]} rows */
export function grid(label, heads, rows) {
  return h(
    "div.scrolls",
    { tabindex: 0, role: "group", "aria-label": label },
    h(
      "table",
      { class: heads.length > 6 && "dense" },
      h(
        "thead",
        {},
        h(
          "tr",
          {},
          heads.map(head => h("th", { scope: "col" }, head)),
        ),
      ),
      h(
        "tbody",
        {},
        rows.map(({ cells: [name, ...cells], class: classes }) =>
          h(
            "tr",
            { class: classes },
            h("th", { scope: "row" }, name),
            cells.map(cell => h("td", {}, cell)),
          ),
        ),
      ),
    ),
  );
}

/** A table as the server describes it.
 * @param {Table} table */
export const wholeTable = ({ title, columns, rows }) =>
  grid(
    title,
    columns.map(column => column.label),
    rows.map(row => ({
      cells: columns.map(({ name, decimals }) => (typeof row[name] === "string" ? row[name] : number(row[name], decimals ?? 2))),
    })),
  );

/** @param {string} label @param {string} figure @param {string} remark @param {Props} [props] */
export const tile = (label, figure, remark, props = {}) =>
  h("div.tile", props, h("dt", {}, label), h("dd.figure", {}, figure), h("dd.hint", {}, remark));

/** @param {(string | null | false)[]} lines */
export const footnotes = lines =>
  h(
    "div.footnotes",
    {},
    lines.map(line => line && h("p", {}, line)),
  );

/** @param {string} usual */
export const groupSelect = usual =>
  model.breakdowns.length > 1 &&
  labelled(
    "By",
    select(
      state.by || usual,
      model.breakdowns.map(({ name, title }) => [name, title]),
      by => update({ by }),
    ),
  );

/** @param {Row} row */
export const isAll = row => row.group === "ALL";

/** A row's group in words, where the command line has a code.
 * @param {Row} row */
export function groupName(row) {
  const [, low, high] = /^(\d+)-(\d+)$/.exec(`${row.group}`) ?? [];
  if (!low) return isAll(row) ? "All" : `${row.group}`;
  const width = Number(high) - Number(low);
  const part = { 10: "tenth", 20: "fifth" }[width];
  const rank = Number(high) / width;
  return !part
    ? `${low}–${high}%`
    : `${rank === 1 ? "Lowest" : high === "100" ? "Highest" : rank + ({ 2: "nd", 3: "rd" }[rank] ?? "th")} ${part}`;
}
