import { h } from "./dom.js";

const icons = {
  search: "M7 12a5 5 0 1 0 0-10 5 5 0 0 0 0 10ZM14 14l-3.4-3.4",
  close: "M4 4l8 8M12 4l-8 8",
  down: "M4 6l4 4 4-4",
  undo: "M5.5 3 2.5 6l3 3M2.5 6h7a3.75 3.75 0 0 1 0 7.5H7",
  save: "M8 2v8M4.5 7 8 10.5 11.5 7M2.5 13.5h11",
  open: "M8 11V3M4.5 6 8 2.5 11.5 6M2.5 13.5h11",
  plus: "M8 3v10M3 8h10",
  right: "M3 8h10M9 4l4 4-4 4",
};

/** @param {keyof typeof icons} name */
export const icon = name => h("svg.icon", { viewBox: "0 0 16 16", "aria-hidden": true }, h("path", { d: icons[name] }));

/** @param {string} classes @param {() => unknown} onclick @param {Child} content @param {Props} [props] */
export const button = (classes, onclick, content, props = {}) =>
  h("button", { type: "button", class: classes, onclick, ...props }, content);

/** @param {string} label @param {() => unknown} onclick */
export const removeButton = (label, onclick) => button("bare", onclick, icon("close"), { "aria-label": label, title: label });

/** @param {unknown} value @param {[unknown, string][]} options @param {(value: string) => void} choose @param {Props} [props] */
export const select = (value, options, choose, props = {}) =>
  h(
    "select",
    { value, onchange: (/** @type {FieldEvent} */ event) => choose(event.target.value), ...props },
    options.map(([own, title]) => h("option", { value: own }, title)),
  );

/** @param {number} value @param {number[]} years @param {(year: number) => void} choose @param {Props} [props] */
export const yearSelect = (value, years, choose, props) =>
  select(
    value,
    years.map(year => [year, `${year}`]),
    year => choose(Number(year)),
    props,
  );

/** @param {string} text @param {Child} control */
export const labelled = (text, control) => h("label.labelled", {}, h("span", {}, text), control);

/** @param {string} text @param {boolean} checked @param {(checked: boolean) => void} set @param {Props} [props] */
export const checkbox = (text, checked, set, props = {}) =>
  h(
    "label.check",
    {},
    h("input", { type: "checkbox", checked, onchange: (/** @type {FieldEvent} */ event) => set(event.target.checked), ...props }),
    text,
  );

/** @param {Fault} fault */
const faultText = ({ parameter, labels, message }) => (parameter ? `${parameter}${labels}: ${message}` : message);

/** @param {Refusal} refusal */
export const reasons = refusal => (refusal.faults.length > 0 ? refusal.faults.map(faultText) : [refusal.error]);

/** @param {string} tone @param {string} title @param {string[]} lines @param {Child} [action] */
export const notice = (tone, title, lines, action) =>
  h(
    "div.notice",
    { class: tone, role: tone === "error" ? "alert" : "status" },
    h(
      "div",
      {},
      title && h("strong", {}, title),
      lines.map(line => h("p", {}, line)),
    ),
    action,
  );
