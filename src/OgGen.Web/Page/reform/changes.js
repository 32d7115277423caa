// A reform is kept as the JSON of its file, so that whatever the page has no control for is passed on as it stands.
import { listed } from "../core/model.js";

export const switchSuffix = "-indexed";

/** @param {JsonMap} reform */
export const isEmpty = reform => Object.keys(reform).length === 0;

/** @param {Json | undefined} value @returns {value is JsonMap} */
export const isMap = value => typeof value === "object" && value !== null && !Array.isArray(value);

/** The parameter that a key such as `STD-indexed` or `bands.higher.rate` changes.
 * @param {string} key */
export function ownerOf(key) {
  return [key, key.replace(/-indexed$/, ""), key.split(".")[0]].find(name => listed.has(name)) ?? key;
}

/** The parameters that a reform changes, and one that is open.
 * @param {JsonMap} reform @param {string} open */
export const cardNames = (reform, open) => [
  ...new Set([...Object.keys(reform).map(ownerOf), ...(listed.has(open) ? [open] : [])]),
];

/** @param {JsonMap} reform @param {string} name */
export const withoutParameter = (reform, name) =>
  Object.fromEntries(Object.entries(reform).filter(([key]) => ownerOf(key) !== name));

/** Each value that a reform gives a parameter.
 * @param {JsonMap} reform @param {string} name @param {Parameter} [parameter] */
export const changesTo = (reform, name, parameter) =>
  Object.keys(reform)
    .filter(key => ownerOf(key) === name)
    .flatMap(key => read(key, reform[key], parameter));

/** @param {Pick<Change, "key" | "labels">} one @param {Pick<Change, "key" | "labels">} other */
export const isSameField = (one, other) =>
  one.key === other.key &&
  Object.keys({ ...one.labels, ...other.labels }).every(label => one.labels[label] === other.labels[label]);

/** @param {JsonMap} reform @param {Parameter} parameter @param {Change} change */
export function withChange(reform, parameter, change) {
  const all = [...others(reform, parameter, change), change];
  return write(
    reform,
    change.key,
    all.sort((a, b) => (a.from ?? "").localeCompare(b.from ?? "")),
    parameter,
  );
}

/** @param {JsonMap} reform @param {Parameter} parameter @param {Change} change */
export const withoutChange = (reform, parameter, change) =>
  write(reform, change.key, others(reform, parameter, change), parameter);

/** @param {JsonMap} reform @param {Parameter} parameter @param {Change} change */
const others = (reform, parameter, change) =>
  (Object.hasOwn(reform, change.key) ? read(change.key, reform[change.key], parameter) : []).filter(
    other => other.from !== change.from || !isSameField(other, change),
  );

/** @param {string} key @param {Json} stated @param {Parameter} [parameter] @returns {Change[]} */
function read(key, stated, parameter) {
  const yearLabel = parameter?.year_label ?? "year";
  if (Array.isArray(stated) && stated.length > 0 && stated.every(item => isMap(item) && "value" in item)) {
    return stated
      .filter(isMap)
      .map(({ value, date, [yearLabel]: year, ...labels }) => ({ key, from: (date ?? year)?.toString() ?? null, labels, value }));
  }

  if (!isMap(stated) || !Object.keys(stated).every(period => /^\d/.test(period))) {
    return [{ key, from: null, labels: {}, value: stated }];
  }

  return Object.entries(stated).flatMap(([from, value]) => cells({ key, from, labels: {}, value }, parameter?.labels ?? []));
}

/** A row, which has a value for each choice of a label, as a change for each.
 * @param {Change} change @param {Parameter["labels"]} labels @returns {Change[]} */
function cells(change, [label, ...inner]) {
  const row = change.value;
  if (!label || !Array.isArray(row) || row.length !== label.choices.length || row.includes(null)) return [change];
  return label.choices.flatMap((choice, i) =>
    cells({ ...change, labels: { ...change.labels, [label.name]: choice }, value: row[i] }, inner),
  );
}

/** @param {JsonMap} reform @param {string} key @param {Change[]} changes @param {Parameter} parameter @returns {JsonMap} */
function write(reform, key, changes, parameter) {
  if (changes.length === 0) return Object.fromEntries(Object.entries(reform).filter(([other]) => other !== key));
  if (parameter.carries_on && changes.every(change => change.from && isEmpty(change.labels))) {
    return { ...reform, [key]: Object.fromEntries(changes.map(change => [change.from, change.value])) };
  }

  /** @param {string | null} from @returns {JsonMap} */
  const period = from => (!from ? {} : from.includes("-") ? { date: from } : { [parameter.year_label ?? "year"]: Number(from) });
  return { ...reform, [key]: changes.map(({ from, labels, value }) => ({ ...period(from), ...labels, value })) };
}
