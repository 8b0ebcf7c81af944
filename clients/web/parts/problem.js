// Errors, shown at the field that caused them.
import { assign, html } from "../../js/dom.js";
import { ApiError } from "../../js/index.js";

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));

/** For want of a key. @param {unknown} error */
export const isRefusal = (error) => error instanceof ApiError && error.status === 401;

/** @param {unknown} error @returns {error is ApiError} */
export const isBadInput = (error) => error instanceof ApiError && error.status === 422;

/** The steps of an error's JSON pointer. @param {unknown} error */
export function pathOf(error) {
  const pointer = (error instanceof ApiError && error.pointer) || "";
  const steps = pointer.split("/").slice(1);
  return steps.map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
}

export const alertLine = (id = "") => html("p", { class: "error", role: "alert", id: id || false });

/** @param {Element} control @param {string} message "" clears it */
export function complain(control, message) {
  const field = control.matches("fieldset") ? control : control.closest(".field");
  const line = field?.querySelector(".error");
  assign(control, { "aria-invalid": message !== "" && "true" });
  if (line && line.textContent !== message) line.textContent = message;
}
