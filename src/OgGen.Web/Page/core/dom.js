// Views are plain objects, which `draw` turns into elements. Text is only ever set as text, so none can become markup.

const svg = "http://www.w3.org/2000/svg";

/** @type {WeakMap<Node, {key: string, view: View | string}>} */
const drawn = new WeakMap();

/** Describes an element. A tag may be followed by classes, as in `p.note`.
 * @param {string} tag @param {Props} [props] @param {Child[]} children @returns {View} */
export function h(tag, props = {}, ...children) {
  const [name, ...classes] = tag.split(".");
  const names = [...classes, props.class].filter(Boolean).join(" ");
  return { tag: name, props: { ...props, class: names || null }, children: keyed(children, "") };
}

/** Makes an element's content match some views. What stays is kept, with its focus and any drag in progress.
 * @param {Element} parent @param {Child[]} children */
export function draw(parent, ...children) {
  drawChildren(parent, keyed(children, ""));
}

/** A child is known by its key or else its position, which the coming and going of others does not change.
 * @param {Child[]} children @param {string} path @returns {View["children"]} */
function keyed(children, path) {
  return children.flatMap((child, i) => {
    if (Array.isArray(child)) return keyed(child, `${path}${i}.`);
    if (!child) return [];
    return [[path + (typeof child === "string" ? i : `${child.tag} ${child.props.key ?? i}`), child]];
  });
}

/** @param {Element} parent @param {View["children"]} children */
function drawChildren(parent, children) {
  const wanted = new Set(children.map(([key]) => key));
  const kept = new Map();
  for (const node of [...parent.childNodes]) {
    const key = drawn.get(node)?.key ?? "";
    if (wanted.delete(key)) kept.set(key, node);
    else node.remove();
  }

  children.forEach(([key, view], i) => {
    const node = kept.get(key) ?? create(parent, view);
    const before = drawn.get(node)?.view;
    kept.delete(key);
    drawn.set(node, { key, view });
    if (parent.childNodes[i] !== node) parent.insertBefore(node, parent.childNodes[i] ?? null);
    if (typeof view !== "string") drawElement(node, view, typeof before === "object" ? before.props : {});
    else if (view !== before) node.data = view;
  });
}

/** @param {Element} parent @param {View | string} view */
function create(parent, view) {
  if (typeof view === "string") return new Text();
  return view.tag === "svg" || parent.namespaceURI === svg
    ? document.createElementNS(svg, view.tag)
    : document.createElement(view.tag);
}

/** @param {HTMLInputElement} element @param {View} view @param {Props} before */
function drawElement(element, { props, children }, before) {
  for (const name of Object.keys({ ...before, ...props })) {
    const value = props[name];
    if (name === "key" || name === "value" || name === "checked" || value === before[name]) continue;
    if (name.startsWith("on")) Reflect.set(element, name, value ?? null);
    else if (name === "style") Object.entries(value ?? {}).forEach(([key, own]) => element.style.setProperty(key, own));
    else if (value == null || (value === false && !name.startsWith("aria-"))) element.removeAttribute(name);
    else element.setAttribute(name, String(value));
  }

  drawChildren(element, children);
  if ("checked" in props) element.checked = Boolean(props.checked);

  // An answer that arrives while someone types must not wipe what they have typed.
  const isTyping = element === document.activeElement && element.type === "text" && props.value === before.value;
  if ("value" in props && !isTyping && (element.value !== String(props.value) || !("value" in before))) {
    element.value = String(props.value);
  }
}
