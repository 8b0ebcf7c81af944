// Texts that last as long as the browser's tab, through a reload. Where its storage is blocked or
// full, they last as long as the page.
/** @type {Map<string, string>} */
const held = new Map();

/** Two daemons may share an origin. @param {string} name */
const storedAs = (name) => `rasterd-${name}:${location.pathname}`;

/** @param {string} name */
export function recall(name) {
  try {
    return held.get(name) ?? sessionStorage.getItem(storedAs(name)) ?? "";
  } catch {
    return "";
  }
}

/** @param {string} name @param {string} text */
export function keep(name, text) {
  held.set(name, text);
  try {
    // If the new text does not fit, the old one must not come back after a reload.
    sessionStorage.removeItem(storedAs(name));
    if (text) sessionStorage.setItem(storedAs(name), text);
  } catch {
    // It is still held.
  }
}
