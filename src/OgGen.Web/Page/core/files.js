import { reasons } from "./controls.js";
import { post, refusalOf } from "./server.js";
import { show, state, update } from "./state.js";

const largestFile = 1 << 20;

/** @param {string} name @param {BlobPart} content @param {string} type */
export function download(name, content, type) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(new Blob([content], { type })) });
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** @param {string} name @param {JsonMap} reform */
export function downloadReform(name, reform) {
  const keys = Object.entries(reform).map(([key, value]) => `\n  ${JSON.stringify(key)}: ${JSON.stringify(value)}`);
  download(name, `{${keys.join(",")}\n}\n`, "application/json");
}

/** @param {Scenario} scenario */
export async function downloadReport(scenario) {
  show({ message: { title: "Writing the report…", lines: [], tone: "" } });
  try {
    download("report.html", await (await post("report", JSON.stringify(scenario))).blob(), "text/html");
    show({ message: null });
  } catch (error) {
    show({ message: { title: "The report could not be written", lines: reasons(refusalOf(error)), tone: "error" } });
  }
}

/** Lets the user choose a file, which takes the place of the reform or of the baseline.
 * @param {"reform" | "baseline"} part */
export function chooseFile(part) {
  const input = Object.assign(document.createElement("input"), { type: "file" });
  input.onchange = () => input.files?.[0] && open(input.files[0], part);
  input.click();
}

/** The server reads the bytes, so that the page takes every encoding and spelling that the command line does.
 * @param {File} file @param {"reform" | "baseline"} part */
async function open(file, part) {
  /** @param {string[]} lines */
  const refuse = lines => show({ message: { title: `${file.name} was not opened`, lines, tone: "error" } });
  if (file.size > largestFile / 2) return refuse(["The page opens files of up to 512 KiB. Score it on the command line."]);
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const content = btoa(Array.from(bytes, byte => String.fromCharCode(byte)).join(""));
    const body = { name: file.name, content, baseline: part === "reform" ? state.baseline : {} };
    const { reform, warnings } = await (await post("open", JSON.stringify(body))).json();
    update({ [part]: reform, open: "" });
    show({
      typo: null,
      message: warnings.length > 0 ? { title: `${file.name} is open`, lines: warnings, tone: "warning" } : null,
    });
  } catch (error) {
    refuse(error instanceof DOMException ? [error.message] : reasons(refusalOf(error)));
  }
}
