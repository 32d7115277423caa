import { button, icon } from "../core/controls.js";
import { h } from "../core/dom.js";
import { canUndo, screen, state, undo, update } from "../core/state.js";
import { balance } from "./balance.js";
import { card } from "./card.js";
import { cardNames, isEmpty } from "./changes.js";
import { browser, found, searchBox } from "./finder.js";

/** The side of the page on which a reform is built. */
export function reformPanel() {
  const names = cardNames(state.reform, state.open);
  return h(
    "section.panel",
    { "aria-labelledby": "reform-title" },
    h(
      "div.panel-head",
      {},
      h("h2", { id: "reform-title" }, "Your reform"),
      button("link", undo, [icon("undo"), "Undo"], { "aria-disabled": !canUndo() }),
      button("link", () => update({ reform: {}, open: "" }), "Clear", { "aria-disabled": names.length === 0 }),
    ),
    searchBox(),
    screen.query.trim()
      ? found()
      : [
          names.length > 0
            ? h("ul.cards", { "aria-label": "Changes" }, names.map(card))
            : h("p.empty", {}, "No changes yet. Search for a parameter, or pick one below."),
          !isEmpty(state.reform) && balance(),
          browser(),
        ],
  );
}
