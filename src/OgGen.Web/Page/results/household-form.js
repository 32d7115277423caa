import { button, checkbox, icon, removeButton, select } from "../core/controls.js";
import { h } from "../core/dom.js";
import { numberEntry, typoOf } from "../core/entry.js";
import { capitalized } from "../core/format.js";
import { model } from "../core/model.js";
import { show, state, update } from "../core/state.js";
import { isMap } from "../reform/changes.js";

const { entities } = model.household;

/** @param {Entity} entity */
const within = entity => entities.filter(other => other.within === entity.name);

/** @param {JsonMap} record @param {Entity} entity */
const membersOf = (record, entity) => [record[entity.plural] ?? []].flat().filter(isMap);

/** @param {Entity} entity */
export const titleOf = entity => capitalized(entity.name.replaceAll("_", " "));

/** How many records of an entity the household has.
 * @param {Entity} wanted @returns {number} */
export function countOf(wanted, entity = entities[0], record = state.household) {
  return entity === wanted
    ? 1
    : within(entity)
        .flatMap(inner => membersOf(record, inner).map(member => countOf(wanted, inner, member)))
        .reduce((sum, count) => sum + count, 0);
}

/** The household's inputs, with its members inside it. */
export function householdForm() {
  /** @type {Record<string, number>} */
  const counts = {};

  /** @param {Entity} entity @param {JsonMap} record @param {(record: JsonMap) => void} save
   * @param {string} path @returns {Child} */
  function form(entity, record, save, path) {
    return [
      inputs(entity, record, save, path),
      within(entity).map(inner => {
        const members = membersOf(record, inner);

        /** @param {JsonMap[]} next */
        const saveAll = next => save({ ...record, [inner.plural]: next });
        return h(
          "div.members",
          {},
          members.map((member, i) => {
            const name = `${titleOf(inner)} ${(counts[inner.name] = (counts[inner.name] ?? 0) + 1)}`;
            return h(
              "div.member",
              { role: "group", "aria-label": name, class: within(inner).length > 0 && "holder" },
              h(
                "div.member-head",
                {},
                h("h4", {}, name),
                members.length > 1 &&
                  removeButton(`Remove ${name}`, () => {
                    saveAll(members.toSpliced(i, 1));
                    update({ member: 0 }, "household");
                  }),
              ),
              form(inner, member, next => saveAll(members.with(i, next)), `${path}-${inner.name}${i}`),
            );
          }),
          button("link add", () => saveAll([...members, blank(inner)]), [icon("plus"), `Add ${titleOf(inner).toLowerCase()}`]),
        );
      }),
    ];
  }

  return form(entities[0], state.household, household => update({ household }, "household"), "input");
}

/** @param {Entity} entity @returns {JsonMap} */
const blank = entity =>
  Object.fromEntries([
    ...(entity.role ? [[entity.role.name, entity.role.choices[0]]] : []),
    ...entity.inputs.filter(input => input.is_required).map(input => [input.name, input.start]),
    ...within(entity).map(inner => [inner.plural, [blank(inner)]]),
  ]);

/** @param {Entity} entity @param {JsonMap} record @param {(record: JsonMap) => void} save @param {string} path */
function inputs(entity, record, save, path) {
  const { role } = entity;
  const byName = new Map(entity.inputs.map(input => [input.name, input]));
  const shown = new Set([
    ...entity.inputs.filter(input => input.is_required),
    ...Object.keys(record).flatMap(name => byName.get(name) ?? []),
  ]);
  const others = entity.inputs.filter(input => !shown.has(input));

  /** @param {string} name */
  function add(name) {
    save({ ...record, [name]: byName.get(name)?.codes?.[0].code ?? 0 });
    show({ focus: `${path}-${name}` });
  }

  return h(
    "div.inputs",
    {},
    role &&
      h(
        "div.input",
        {},
        h("label", { for: `${path}-role` }, "Role"),
        select(
          record[role.name],
          role.choices.map(choice => [choice, capitalized(choice.replaceAll("_", " "))]),
          choice => save({ ...record, [role.name]: choice }),
          { id: `${path}-role` },
        ),
      ),
    [...shown].map(input => {
      const id = `${path}-${input.name}`;
      const without = () => save(Object.fromEntries(Object.entries(record).filter(([name]) => name !== input.name)));
      return h(
        "div.input",
        { key: input.name },
        h("label", { for: id, title: [input.name, input.description].filter(Boolean).join(": ") }, input.title),
        h(
          "div.input-row",
          {},
          control(input, id, record[input.name], value => save({ ...record, [input.name]: value })),
          !input.is_required && removeButton(`Remove ${input.title}`, without),
        ),
        typoOf(id),
      );
    }),
    others.length > 0 &&
      h(
        "div.input",
        {},
        select(
          "",
          [["", "Add input…"], ...others.map(input => /** @type {[string, string]} */ ([input.name, input.title]))],
          add,
          { class: "adder", "aria-label": "Add an input" },
        ),
      ),
  );
}

/** @param {Input} input @param {string} id @param {Json | undefined} value @param {(value: Json) => void} set */
function control(input, id, value, set) {
  if (input.codes)
    return select(
      value,
      input.codes.map(({ code, title }) => [code, title]),
      code => set(Number(code)),
      { id },
    );
  return input.type === "flag"
    ? checkbox("", Boolean(value), set, { id })
    : numberEntry(id, value, input.type === "whole" ? "whole" : "number", set);
}
