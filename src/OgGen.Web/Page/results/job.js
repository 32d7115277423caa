import { columns } from "../charts/columns.js";
import { button, icon, notice, reasons } from "../core/controls.js";
import { h } from "../core/dom.js";
import { download } from "../core/files.js";
import { number } from "../core/format.js";
import { score } from "../core/questions.js";
import { redraw } from "../core/redraw.js";
import { post, refusalOf, Refused } from "../core/server.js";
import { scenario } from "../core/state.js";
import { block, footnotes, wholeTable } from "./parts.js";

/** @typedef {{of: string, controller: AbortController | null, stage: string, fraction: number,
 * result?: JobResult, refusal?: Refusal}} Run */

/** @type {Map<string, Run>} */
const runs = new Map();

/** The year of the deciles plays no part in a job. */
const question = () => JSON.stringify({ ...scenario(), year: undefined });

/** Work that is too long to follow a slider, and is started by hand.
 * @param {Model["jobs"][number]} job */
export function jobView({ name, title, description }) {
  const run = runs.get(name);
  const result = run?.result;
  const isOutdated = run && run.of !== question();
  function cancel() {
    run?.controller?.abort();
    runs.delete(name);
    redraw();
  }

  return [
    block(
      { title },
      h("p.lead", {}, description),
      h(
        "div.job-controls",
        {},
        run?.controller
          ? button("button", cancel, "Cancel")
          : button("button primary", () => start(name), result ? "Run again" : "Start", { disabled: !!score.refusal }),
        run?.controller &&
          h(
            "div.progress",
            {},
            h("progress", { max: 1, value: run.fraction, "aria-label": title }),
            h("p.hint", { role: "status" }, run.stage),
          ),
        result?.report &&
          button("button", () => download(`${name}.html`, result.report ?? "", "text/html"), [icon("save"), "Its report"]),
      ),
    ),
    run?.refusal && notice("error", "", reasons(run.refusal)),
    isOutdated && !run.refusal && notice("warning", "", ["The reform or its years have changed since this was started."]),
    result && [
      h("p.summary", { role: "status" }, result.summary),
      result.warnings.length > 0 && notice("warning", "", result.warnings),
      result.tables.map((table, i) =>
        block(
          { title: table.title, file: [`${name}-${i + 1}`, table.csv] },
          table.chart && chart(table, table.chart),
          wholeTable(table),
        ),
      ),
      footnotes(result.notes),
    ],
  ];
}

/** One column, over the rows that are years.
 * @param {Table} table @param {string} name */
function chart(table, name) {
  const [first, shown] = [table.columns[0], table.columns.find(column => column.name === name)];
  const rows = table.rows.filter(row => /^\d+$/.test(`${row[first.name]}`));
  return [
    h("h4", {}, shown?.label),
    columns({
      description: `${shown?.label}, by year. The table below has the figures.`,
      labels: rows.map(row => `${row[first.name]}`),
      series: [{ name, tone: "tone-0", values: rows.map(row => Number(row[name])) }],
      format: value => number(value, shown?.decimals ?? 2, { signed: true }),
      tick: value => number(value, 4, { trims: true }),
    }),
  ];
}

/** The answer is a line of JSON for each step, and ends with the result or a refusal.
 * @param {string} name */
async function start(name) {
  const controller = new AbortController();

  /** @type {Run} */
  const run = { of: question(), controller, stage: "Starting", fraction: 0 };
  runs.set(name, run);
  redraw();
  try {
    const reader = (await post(`jobs/${name}`, run.of, controller.signal)).body?.pipeThrough(new TextDecoderStream()).getReader();
    for (let rest = ""; !run.result;) {
      const { value } = (await reader?.read()) ?? {};
      if (value === undefined) throw new Error("The answer was cut short.");
      const whole = (rest + value).split("\n");
      rest = whole.pop() ?? "";
      for (const step of whole.map(line => JSON.parse(line))) {
        if (step.error) throw new Refused(step);
        Object.assign(run, step);
      }

      redraw();
    }
  } catch (error) {
    if (!controller.signal.aborted) run.refusal = refusalOf(error);
  }

  run.controller = null;
  redraw();
}
