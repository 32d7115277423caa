import { button, icon, removeButton } from "../core/controls.js";
import { h } from "../core/dom.js";
import { chooseFile, downloadReform } from "../core/files.js";
import { inside } from "../core/format.js";
import { listed, model } from "../core/model.js";
import { score } from "../core/questions.js";
import { state, update } from "../core/state.js";
import { cardNames, isEmpty } from "./changes.js";

const dialog = () => /** @type {HTMLDialogElement} */ (document.getElementById("baseline"));

export function baselineName() {
  const count = cardNames(state.baseline, "").length;
  return count === 0 ? model.baseline : `${model.baseline} with ${count} ${count === 1 ? "change" : "changes"}`;
}

export const baselineButton = () =>
  button("as-select", () => dialog().showModal(), baselineName(), {
    "aria-haspopup": "dialog",
    "aria-label": `Baseline: ${baselineName()}`,
  });

export function baselineDialog() {
  const isOwn = !isEmpty(state.baseline);

  /** @param {Child} content @param {() => void} action */
  const choice = (content, action, disabled = false) =>
    button(
      "button",
      () => {
        dialog().close();
        action();
      },
      content,
      { disabled },
    );
  return h(
    "dialog",
    { id: "baseline", "aria-labelledby": "baseline-title" },
    h(
      "div.panel-head",
      {},
      h("h2", { id: "baseline-title" }, "The baseline"),
      removeButton("Close", () => dialog().close()),
    ),
    h("p", {}, `Your reform is applied to the baseline, and compared with it. It is now ${inside(baselineName())}.`),
    isOwn &&
      h(
        "ul.bullets",
        {},
        cardNames(state.baseline, "").map(name => h("li", {}, listed.get(name)?.title ?? name)),
      ),
    h(
      "div.choices",
      {},
      choice([icon("open"), "Open a file as the baseline"], () => chooseFile("baseline")),
      !isOwn &&
        choice(
          [icon("right"), "Make your reform the baseline"],
          () => update({ baseline: state.reform, reform: {}, open: "" }),
          isEmpty(state.reform) || !!score.refusal,
        ),
      isOwn && choice([icon("save"), "Download the baseline"], () => downloadReform("baseline.json", state.baseline)),
      isOwn && choice([icon("undo"), `Go back to ${inside(model.baseline)}`], () => update({ baseline: {} })),
    ),
  );
}
