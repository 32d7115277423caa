import { button, icon, notice, removeButton } from "./core/controls.js";
import { draw, h } from "./core/dom.js";
import { chooseFile, downloadReform, downloadReport } from "./core/files.js";
import { model } from "./core/model.js";
import { askAll, score } from "./core/questions.js";
import { onRedraw } from "./core/redraw.js";
import { connection } from "./core/server.js";
import { readAddress, scenario, screen, show, state, undo } from "./core/state.js";
import { baselineDialog } from "./reform/baseline.js";
import { cardNames, isEmpty } from "./reform/changes.js";
import { reformPanel } from "./reform/panel.js";
import { headline, results } from "./results/results.js";

const root = /** @type {HTMLElement} */ (document.getElementById("page"));

document.title = `${model.title} – OgGen`;
onRedraw(() => {
  askAll();
  draw(root, masthead(), alerts(), page(), paneSwitch(), baselineDialog());
  const wanted = screen.focus && document.getElementById(screen.focus);
  if (wanted) {
    screen.focus = "";
    wanted.focus();
  }
});
addEventListener("popstate", readAddress);
addEventListener("keydown", event => {
  const isTyping = event.target instanceof HTMLInputElement && ["text", "search"].includes(event.target.type);
  if ((event.ctrlKey || event.metaKey) && event.key === "z" && !isTyping) undo();
});
readAddress();

function masthead() {
  const isBlank = isEmpty(state.reform);

  /** @param {"open" | "save"} picture @param {string} text @param {string} label @param {() => unknown} run */
  const action = (picture, text, label, run, disabled = false) =>
    button("button", run, [icon(picture), text], { "aria-label": label, title: label, disabled });
  return h(
    "header.masthead",
    {},
    button("button skip", () => show({ pane: "results", focus: "results-title" }), "Skip to the results"),
    h("div.brand", {}, h("img", { src: "icon.svg", alt: "" }), h("span", {}, "OgGen"), h("h1", {}, model.title)),
    h(
      "div.actions",
      {},
      action("open", "Open", "Open a reform file", () => chooseFile("reform")),
      action("save", "Reform", "Download the reform", () => downloadReform("reform.json", state.reform), isBlank),
      action("save", "Report", "Download the report", () => downloadReport(scenario()), isBlank || !!score.refusal),
    ),
  );
}

function alerts() {
  const { message } = screen;
  return h(
    "aside.alerts",
    { "aria-label": "Messages" },
    connection.isLost &&
      notice("error", "The server does not answer", [
        "Your reform is kept in the address, and you can still download it. Start the server again, and the page carries on.",
      ]),
    message &&
      notice(
        message.tone,
        message.title,
        message.lines,
        removeButton("Dismiss", () => show({ message: null })),
      ),
    h("p.unseen", { role: "status" }, headline() && `Revenue changes by ${headline()}.`),
  );
}

function page() {
  return h("main", { "data-pane": screen.pane }, reformPanel(), results());
}

/** A narrow screen has room for one side at a time, so the switch carries the headline. */
function paneSwitch() {
  const count = cardNames(state.reform, "").length;

  /** @param {string} pane @param {string} title @param {string} remark */
  const side = (pane, title, remark) =>
    button(
      "",
      () => {
        show({ pane });
        scrollTo(0, 0);
      },
      [h("b", {}, title), h("span", {}, remark)],
      { "aria-current": screen.pane === pane ? "page" : null },
    );
  return h(
    "nav.panes",
    { "aria-label": "Sides of the page" },
    side("reform", "Your reform", count === 0 ? "No changes yet" : `${count} ${count === 1 ? "change" : "changes"}`),
    side("results", "Results", score.refusal ? "The reform is not valid" : (headline() ?? "The baseline")),
  );
}
