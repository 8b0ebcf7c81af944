// No digit may be out of sight. A table that is too wide wraps its rows, and a long list its lines.

/** @param {HTMLElement} holder */
function fit(holder) {
  for (const table of holder.querySelectorAll("table")) {
    table.classList.remove("wrapped");
    table.classList.toggle("wrapped", table.offsetWidth > holder.clientWidth);
  }
  const boxes = [...holder.querySelectorAll("textarea")];
  for (const box of boxes) box.style.height = "";
  const heights = boxes.map((box) => box.scrollHeight + box.offsetHeight - box.clientHeight);
  for (const [i, box] of boxes.entries()) box.style.height = `${heights[i]}px`;
}

/** Keeps the tables fitted as the room changes. Call the result when they do. @param {HTMLElement} holder */
export function keepFitted(holder) {
  let frame = 0;
  const refit = () => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => holder.offsetParent && fit(holder));
  };
  new ResizeObserver(refit).observe(holder);
  return refit;
}
