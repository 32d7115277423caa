import { h } from "./dom.js";
import { noLimit, number } from "./format.js";
import { model } from "./model.js";
import { screen, show } from "./state.js";

/** A box in which to type a number, which takes effect on Enter or on leaving it.
 * @param {string} id @param {unknown} value @param {Field["unit"]} unit @param {(value: number) => void} set
 * @param {Props} [props] */
export function numberEntry(id, value, unit, set, props = {}) {
  const isUnlimited = Number(value) >= noLimit;
  const shown =
    typeof value !== "number"
      ? ""
      : isUnlimited
        ? "No limit"
        : number(unit === "percent" ? 100 * value : value, 8, { trims: true });
  const typo = screen.typo?.id === id ? screen.typo : null;

  /** @param {FieldEvent} event */
  function onchange({ target: { value: text } }) {
    const typed = parse(text, unit);
    const message =
      text.includes(",") && Number.isNaN(typed)
        ? "Write decimals with a point, as in 1,250.5."
        : `Type ${unit === "whole" ? "a whole number" : "a number"}.`;
    const isGood = unit === "whole" ? Number.isInteger(typed) : Number.isFinite(typed);
    show({ typo: isGood ? null : { id, text, message } });
    if (isGood) set(typed);
  }

  return h(
    "span.entry",
    {},
    unit === "money" && !isUnlimited && h("span", { "aria-hidden": true }, model.words.symbol),
    h("input", {
      id,
      type: "text",
      autocomplete: "off",
      spellcheck: "false",
      value: typo?.text ?? shown,
      onchange,
      ...props,
      ...(typo && { "aria-invalid": true, "aria-describedby": `${id}-typo` }),
    }),
    unit === "percent" && !isUnlimited && h("span", { "aria-hidden": true }, "%"),
  );
}

/** What is wrong with the text in a box, if anything is.
 * @param {string} id */
export const typoOf = id => screen.typo?.id === id && h("p.fault", { id: `${id}-typo`, role: "alert" }, screen.typo.message);

/** @param {string} text @param {Field["unit"]} unit */
function parse(text, unit) {
  const plain = text.replace(model.words.symbol, "").replace("−", "-").replaceAll(/\s/g, "").toLowerCase();
  if (plain === "nolimit") return noLimit;

  // A comma must be followed by three digits, so that 39,6 is not taken for 396.
  const digits = (unit === "percent" ? plain.replace(/%$/, "") : plain).replaceAll(/(?<=\d),(?=\d{3}(?!\d))/g, "");
  if (!/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/.test(digits) || /^[-+]?0,/.test(plain)) return NaN;
  return unit === "percent" ? Number((Number(digits) / 100).toPrecision(14)) : Number(digits);
}
