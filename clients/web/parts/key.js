// The key of a locked daemon. It is kept for this tab only, and never goes in a URL.
import { html } from "../../js/dom.js";
import { keep, recall } from "../tab-store.js";

export const savedKey = () => recall("key");
export const forgetKey = () => keep("key", "");

/** @param {() => void} onChange */
export function keyControls(onChange) {
  const input = html("input", {
    id: "key",
    type: "password",
    autocomplete: "off",
    pattern: "[ -~]*",
    "aria-describedby": "key-help",
  });
  const refusal = html("p", { class: "error", role: "alert" });
  const help = "For a daemon started with --keys. It is kept in this tab only. Empty forgets it.";
  const onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    keep("key", input.value.trim());
    dialog.close();
    onChange();
  };
  const buttons = html(
    "div",
    { class: "actions" },
    html("button", { class: "primary" }, "Use this key"),
    html("button", { type: "button", onclick: () => dialog.close() }, "Cancel"),
  );
  const label = html("label", { for: "key", id: "key-label" }, "API key");
  const note = html("p", { class: "help", id: "key-help" }, help);
  const form = html("form", { class: "field", onsubmit }, label, input, refusal, note, buttons);
  const dialog = html("dialog", { class: "card", "aria-labelledby": "key-label" }, form);

  /** @param {string} message */
  function ask(message) {
    refusal.textContent = message;
    input.value = savedKey();
    dialog.showModal();
    input.select();
  }
  return { ask, elements: [html("button", { onclick: () => ask("") }, "Key"), dialog] };
}
