import { button, labelled, notice, reasons, select } from "../core/controls.js";
import { h } from "../core/dom.js";
import { bigMoney, span } from "../core/format.js";
import { listed } from "../core/model.js";
import { parameterNamed, score } from "../core/questions.js";
import { redraw } from "../core/redraw.js";
import { post, refusalOf } from "../core/server.js";
import { scenario, state, update } from "../core/state.js";
import { openCard } from "./card.js";
import { isNumber } from "./field.js";
import { sections } from "./finder.js";

let chosen = { name: "", field: "" };

/** The search that is under way, or what came of the last, with the scenario that it holds for.
 * @type {{of: string, controller?: AbortController, tone?: string, lines?: string[]} | null} */
let attempt = null;

/** Lets one parameter make the reform revenue-neutral. */
export function balance() {
  if (attempt && attempt.of !== JSON.stringify(scenario())) stop();
  const name = listed.get(state.open)?.is_number ? state.open : chosen.name;
  const fields = parameterNamed(name)?.fields.filter(isNumber) ?? [];

  /** @type {[string, string][]} */
  const parts = fields.map((field, i) => [`${i}`, field.title]);
  if (fields.every(field => field.key === name)) parts.unshift(["", "All, in proportion"]);
  const part = (chosen.name === name && chosen.field) || parts[0][0];
  return h(
    "section.balance",
    { "aria-labelledby": "balance" },
    h("h3.eyebrow", { id: "balance" }, "Balance it"),
    labelled(`Make ${span(state.first, state.last)} revenue-neutral by changing`, parameterSelect(name)),
    fields.length > 1 &&
      labelled(
        "Which value",
        select(part, parts, field => {
          chosen = { name, field };
          redraw();
        }),
      ),
    attempt?.controller
      ? button("button", stop, [h("span.spinner", {}), "Cancel"])
      : button("button", () => solve(name, part ? fields[Number(part)] : null), "Balance", {
          disabled: !name || !!score.refusal,
        }),
    attempt?.lines && notice(attempt.tone ?? "", "", attempt.lines),
  );
}

/** @param {string} name */
function parameterSelect(name) {
  /** @param {FieldEvent} event */
  function onchange(event) {
    chosen = { name: event.target.value, field: "" };
    openCard(chosen.name);
  }

  return h(
    "select",
    { value: name, onchange },
    h("option", { value: "" }, "Choose a parameter…"),
    [...sections].map(([label, parameters]) =>
      h(
        "optgroup",
        { label },
        parameters.filter(one => one.is_number).map(one => h("option", { value: one.name }, one.title)),
      ),
    ),
  );
}

function stop() {
  attempt?.controller?.abort();
  attempt = null;
  redraw();
}

/** @param {string} name @param {Field | null} field */
async function solve(name, field) {
  const controller = new AbortController();
  const of = JSON.stringify(scenario());
  attempt = { of, controller };
  redraw();
  try {
    const body = JSON.stringify({ ...scenario(), vary: field?.key ?? name, column: field?.column });

    /** @type {Solution} */
    const { reform, status, change } = await (await post("solve", body, controller.signal)).json();
    if (controller.signal.aborted) return;
    update({ reform });
    openCard(name);
    const outcome = `The reform changes revenue by ${bigMoney(change, true)} over ${span(state.first, state.last)}.`;
    const line =
      status === "jump" ? `Revenue jumps past zero here, so no value comes nearer. ${outcome}` : `Balanced. ${outcome}`;
    attempt = { of: JSON.stringify(scenario()), tone: status === "jump" ? "warning" : "success", lines: [line] };
  } catch (error) {
    if (!controller.signal.aborted) attempt = { of, tone: "error", lines: reasons(refusalOf(error)) };
  }

  redraw();
}
