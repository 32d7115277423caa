import { button, icon } from "../core/controls.js";
import { h } from "../core/dom.js";
import { listed, model } from "../core/model.js";
import { search } from "../core/questions.js";
import { screen, show } from "../core/state.js";
import { openCard } from "./card.js";

const mostFound = 30;

export const sections = Map.groupBy(
  model.parameters.toSorted((a, b) => a.section.localeCompare(b.section)),
  parameter => parameter.section,
);

export function searchBox() {
  /** @param {KeyboardEvent} event */
  function onkeydown(event) {
    const best = screen.query.trim() && !search.isStale && search.answer?.names[0];
    if (event.key === "Enter" && best) choose(best);
    if (event.key === "ArrowDown" && best) {
      event.preventDefault();
      show({ focus: "found-0" });
    }
  }

  return h(
    "div.search",
    { role: "search" },
    icon("search"),
    h("input", {
      id: "search",
      type: "search",
      autocomplete: "off",
      value: screen.query,
      onkeydown,
      placeholder: `Search ${model.parameters.length} parameters`,
      "aria-label": "Find a parameter",
      oninput: (/** @type {FieldEvent} */ event) => show({ query: event.target.value }),
    }),
  );
}

export function found() {
  const names = search.answer?.names ?? [];
  const count =
    names.length === 0
      ? "No parameter has those words. Try fewer, or browse by section."
      : names.length > mostFound
        ? `The best ${mostFound} of ${names.length} matches`
        : `${names.length} ${names.length === 1 ? "match" : "matches"}`;
  return h(
    "div.found",
    { "aria-busy": search.isStale },
    h("p.hint", { role: "status" }, search.answer && count),
    h(
      "ul.picks",
      {},
      names.slice(0, mostFound).map((name, i) => pick(name, `found-${i}`)),
    ),
  );
}

export function browser() {
  /** @param {typeof model.parameters} parameters */
  const picks = parameters =>
    h(
      "ul.picks",
      {},
      parameters.map(({ name }) => pick(name, null)),
    );
  return h(
    "section.browser",
    { "aria-labelledby": "browse" },
    h("h3.eyebrow", { id: "browse" }, sections.size > 1 ? "Browse by section" : "Parameters"),
    sections.size === 1
      ? picks(model.parameters)
      : h(
          "ul",
          {},
          [...sections].map(([title, parameters]) => {
            const isOpen = screen.section === title;
            const content = [icon("down"), h("span", {}, title), h("span.count", {}, `${parameters.length}`)];
            return h(
              "li",
              {},
              button("section", () => show({ section: isOpen ? "" : title }), content, { "aria-expanded": isOpen }),
              isOpen && picks(parameters),
            );
          }),
        ),
  );
}

/** @param {string} name @param {string | null} id */
function pick(name, id) {
  /** @param {KeyboardEvent & {target: HTMLElement}} event */
  function onkeydown(event) {
    if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
    const item = event.target.parentElement;
    event.preventDefault();
    (event.key === "ArrowDown" ? item?.nextElementSibling : item?.previousElementSibling)?.querySelector("button")?.focus();
  }

  const content = [h("span", {}, listed.get(name)?.title), h("code", {}, name)];
  return h(
    "li",
    {},
    button("pick", () => choose(name), content, { id, onkeydown }),
  );
}

/** @param {string} name */
function choose(name) {
  openCard(name);
  show({ focus: "field-0" });
}
