import { niceStep } from "../charts/axis.js";
import { checkbox, select } from "../core/controls.js";
import { h } from "../core/dom.js";
import { numberEntry, typoOf } from "../core/entry.js";
import { asNumber, noLimit, valueText } from "../core/format.js";
import { model } from "../core/model.js";
import { parameterNamed } from "../core/questions.js";
import { preview, screen, show, state, update } from "../core/state.js";
import { changesTo, isSameField, withChange } from "./changes.js";
import { outOfBounds } from "./faults.js";

const sliderSteps = 1000;

/** The year from which the open card's controls act: the one that was chosen, or else that of its first change. */
export function fromYear() {
  const stated = parseInt(changesTo(state.reform, state.open, parameterNamed(state.open))[0]?.from ?? "");
  return screen.from || (model.years.includes(stated) ? stated : state.first);
}

/** @param {Json[]} values A value for each of the model's years. @param {string | number | null} year */
export const inYear = (values, year) => values[Math.max(model.years.indexOf(parseInt(`${year}`)), 0)];

/** @param {Field} field */
export const isNumber = field => ["money", "percent", "number", "whole"].includes(field.unit);

/** The controls for one value of a parameter.
 * @param {Parameter} parameter @param {Field} field @param {number} position @param {string[]} faults */
export function fieldView(parameter, field, position, faults) {
  const id = `field-${position}`;
  const [value, baseline] = [valueOf(parameter, field), inYear(field.baseline, fromYear())];
  const name = [parameter.title, field.title].filter(Boolean).join(", ");
  const plain = faults.length > 0 && outOfBounds(field, value);
  const marks = { "aria-label": name, "aria-invalid": faults.length > 0, "aria-describedby": `${id}-was ${id}-faults` };

  /** @param {Json} next */
  const set = next => update({ reform: edited(parameter, field, next) });
  return h(
    "div.field",
    { class: JSON.stringify(value) !== JSON.stringify(baseline) && "changed" },
    h(
      "div.field-head",
      {},
      h(
        "div",
        {},
        h("span.field-title", {}, field.title || "Value"),
        h("span.was", { id: `${id}-was` }, `Baseline ${valueText(baseline, field.unit)}`),
      ),
      control(field, id, value, set, marks),
    ),
    isNumber(field) && !field.options && slider(parameter, field, Number(value), Number(baseline), name),
    typoOf(id),
    h(
      "div",
      { id: `${id}-faults`, role: "alert" },
      (plain ? [plain] : faults).map(fault => h("p.fault", {}, fault)),
    ),
  );
}

/** @param {Field} field @param {string} id @param {Json} value @param {(value: Json) => void} set @param {Props} marks */
function control(field, id, value, set, marks) {
  const { unit, options } = field;
  if (unit === "flag") return checkbox(value ? "Yes" : "No", Boolean(value), set, { id, ...marks });
  if (options) {
    return select(
      options.indexOf(value),
      options.map((one, i) => [i, valueText(one, unit)]),
      i => set(options[Number(i)]),
      { id, ...marks },
    );
  }

  if (isNumber(field)) return numberEntry(id, value, unit, set, marks);

  /** @param {FieldEvent} event */
  function onchange({ target: { value: text } }) {
    try {
      set(unit === "json" ? JSON.parse(text) : text);
      show({ typo: null });
    } catch {
      show({ typo: { id, text, message: "Write it as in a reform file, such as [1, 2]." } });
    }
  }

  return h("span.entry.wide", {}, h("input", { id, type: "text", value: valueText(value), onchange, ...marks }));
}

/** @param {Parameter} parameter @param {Field} field @param {number} value @param {number} baseline @param {string} name */
function slider(parameter, field, value, baseline, name) {
  const { min, max, step } = rangeOf(field, baseline);

  /** @param {number} amount */
  const share = amount => `${Math.min(Math.max((amount - min) / (max - min), 0), 1)}`;

  /** @param {FieldEvent} event */
  const moved = event => ({ reform: edited(parameter, field, event.target.valueAsNumber) });
  return h(
    "div.slider",
    { style: { "--baseline": share(baseline), "--value": share(value) } },
    h("input", {
      type: "range",
      min,
      max,
      step,
      value: Math.min(Math.max(value, min), max),
      "aria-label": name,
      "aria-valuetext": valueText(value, field.unit),
      oninput: (/** @type {FieldEvent} */ event) => preview(moved(event)),
      onchange: (/** @type {FieldEvent} */ event) => update(moved(event), name),
    }),
  );
}

/** A slider covers the values near the baseline's, in round steps. Any other can be typed.
 * @param {Field} field @param {number} baseline */
function rangeOf(field, baseline) {
  const size = Math.abs(baseline);
  const usual = { money: 10_000, percent: 0.5, whole: 10 }[/** @type {string} */ (field.unit)] ?? 2;
  const wanted = size >= noLimit ? (field.unit === "money" ? 1e6 : usual) : size > 0 ? 2 * size : usual;
  const reach = Math.ceil(wanted / niceStep(wanted / 4)) * niceStep(wanted / 4);
  const isSigned = baseline < 0 || (baseline === 0 && (field.min ?? 0) < 0);
  const min = Math.max(field.min ?? -Infinity, isSigned ? -reach : 0);
  const max = Math.min(field.max ?? Infinity, Math.max(reach, min + usual * Number(reach <= min)));
  const step = Number(`1e${Math.ceil(Math.log10((max - min || 1) / sliderSteps) - 1e-9)}`);
  return { min, max: Number(max.toPrecision(12)), step: field.unit === "whole" ? Math.max(step, 1) : step };
}

/** What the reform states for the year, or else what follows from it.
 * @param {Parameter} parameter @param {Field} field */
function valueOf(parameter, field) {
  const from = parameter.year_label ? `${fromYear()}` : null;
  const changes = changesTo(state.reform, parameter.name, parameter);
  const stated = changes.find(change => change.from === from && isSameField(change, field));
  if (stated) return isNumber(field) ? asNumber(stated.value) : stated.value;
  return inYear(changes.length > 0 ? field.reform : field.baseline, fromYear());
}

/** @param {Parameter} parameter @param {Field} moved @param {Json} value */
function edited(parameter, moved, value) {
  const year = fromYear();
  const years = !parameter.year_label ? [null] : parameter.carries_on ? [year] : model.years.filter(later => later >= year);
  const fields = screen.movesAll ? parameter.fields.filter(field => field.key === moved.key) : [moved];
  Object.assign(screen, { lastEdited: `${parameter.fields.indexOf(moved)} ${parameter.name}`, typo: null });
  return fields
    .flatMap(field =>
      years.map(from => ({
        key: field.key,
        from: from?.toString() ?? null,
        labels: field.labels,
        value: inProportion(field, moved, value),
      })),
    )
    .reduce((reform, change) => withChange(reform, parameter, change), state.reform);
}

/** @param {Field} field @param {Field} moved @param {Json} value */
function inProportion(field, moved, value) {
  const [own, lead] = [field, moved].map(one => Number(inYear(one.baseline, fromYear())));
  if (typeof value !== "number" || own === lead || lead === 0 || Math.max(lead, value) >= noLimit) return value;
  const scaled = (own * value) / lead;
  return own >= noLimit ? own : Number(scaled.toFixed(field.unit === "money" || field.unit === "whole" ? 0 : 6));
}
