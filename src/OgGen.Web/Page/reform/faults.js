import { capitalized, noLimit, valueText } from "../core/format.js";
import { listed } from "../core/model.js";
import { score } from "../core/questions.js";
import { screen, state } from "../core/state.js";
import { cardNames, ownerOf } from "./changes.js";

const mostFaults = 2;

/** A message of the engine's, with parameters by their titles. A name that is also a plain word is left as it is.
 * @param {string} message */
export const inWords = message =>
  message.replaceAll(/\b(\w+_\w+)(\[[^\]]*\])?/g, (whole, name) => (listed.has(name) ? `“${listed.get(name)?.title}”` : whole));

/** @param {Fault} fault @param {string} [within] The parameter beside which it stands. */
export function faultInWords({ parameter, labels, message }, within) {
  const year = /\b\d{4}\b/.exec(labels)?.[0];
  if (!parameter || !listed.has(parameter)) return parameter ? `${parameter}: ${message}` : message;
  const subject = [parameter !== within && listed.get(parameter)?.title, year && `in ${year}`].filter(Boolean).join(" ");
  return capitalized(subject ? `${subject}: ${inWords(message)}` : inWords(message));
}

/** Why the reform is refused, as far as it concerns one card. A fault in a parameter that has no card, such as the other end of
 * a bracket, goes to the card that was last changed, unless that has faults of its own.
 * @param {string} name */
export function faultsOf(name) {
  const [names, all] = [cardNames(state.reform, state.open), score.refusal?.faults ?? []];
  const last = screen.lastEdited.slice(screen.lastEdited.indexOf(" ") + 1);
  const own = all.filter(fault => ownerOf(fault.parameter ?? "") === name);
  const takesStrays = own.length === 0 && name === (names.includes(last) ? last : names[0]);
  const shown = takesStrays ? all.filter(fault => !names.includes(ownerOf(fault.parameter ?? ""))) : own;
  const texts = shown.slice(0, mostFaults).map(fault => faultInWords(fault, name));
  return shown.length > mostFaults ? [...texts, `And ${shown.length - mostFaults} more.`] : texts;
}

/** A field's bounds in its own unit, such as "from 0% to 100%", if both are numbers.
 * @param {Field} field */
export function boundsOf({ min, max, unit }) {
  if (min === null || max === null) return null;
  return max >= noLimit
    ? min <= -noLimit
      ? "any amount"
      : `${valueText(min, unit)} or more`
    : `from ${valueText(min, unit)} to ${valueText(max, unit)}`;
}

/** The engine knows nothing of percent or currency, so a value beyond a plain bound is explained in the field's unit.
 * @param {Field} field @param {Json} value */
export function outOfBounds(field, value) {
  const isOutside = typeof value === "number" && (value < (field.min ?? value) || value > (field.max ?? value));
  return isOutside && boundsOf(field) && `${valueText(value, field.unit)} is not allowed. It must be ${boundsOf(field)}.`;
}
