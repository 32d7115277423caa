let drawPage = () => {};
let isDue = false;

/** @param {() => void} action */
export function onRedraw(action) {
  drawPage = action;
}

/** Draws the page again, once for all the changes that the current event makes. */
export function redraw() {
  if (isDue) return;
  isDue = true;
  queueMicrotask(() => {
    isDue = false;
    drawPage();
  });
}
