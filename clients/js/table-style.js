// Traces and values, in the playground and in <raster-steps>. Each of those sets the colours.
export const tableStyle = new CSSStyleSheet();
tableStyle.replaceSync(`
.trace { display: flex; flex-direction: column; overflow: hidden; }
.trace table {
  flex: 1; color: inherit; font-size: 0.85rem; border-spacing: 0; font-variant-numeric: tabular-nums;
}
.trace :is(th, td) { padding: 0.3rem 0.4rem; text-align: right; }
.trace tr > :first-child { padding-left: 0.7rem; }
.trace tr > :last-child { padding-right: 0.7rem; }
.trace :is([data-type="text"], [data-type="list"], [data-type="numbers"], [data-type="pixels"],
  [data-type="points"], [data-type="spans"]) { padding-left: 0.7rem; text-align: left; }
.trace [data-type="matrix"] { text-align: center; }
.trace thead th { position: sticky; top: 0; background: var(--panel); vertical-align: bottom; }
.trace tbody :is(th, td) { border-top: 1px solid var(--rule); }
.trace .count { width: 0; color: var(--muted); border-right: 1px solid var(--rule); }
.trace > .pager { padding: 0.3rem; background: var(--panel); border-top: 1px solid var(--rule); }
.pickable tbody tr { cursor: pointer; }
.pickable tbody tr:hover { background: var(--panel); }
.trace tbody tr[aria-current] { background: var(--focus-tint); box-shadow: inset 4px 0 var(--focus); }

.sideways { display: flex; align-items: start; overflow: auto; outline-offset: -2px; }
/* Firefox leaves a scrollbar out of the width that a table asks for, unless it has a gutter. */
@supports (-moz-appearance: none) { .trace > .sideways { scrollbar-gutter: stable; scrollbar-width: thin; } }
.sideways::before, .sideways::after {
  position: sticky; top: 0; z-index: 1; display: grid; flex: none; align-self: stretch;
  align-items: center; box-sizing: border-box; width: 2.5rem; padding: 0 0.2rem;
  color: var(--ink); font-size: 1.4rem; line-height: 1; pointer-events: none;
  background: linear-gradient(var(--inward), var(--rule) 40%, transparent);
}
.sideways[data-more-left]::before { --inward: to right; content: "‹"; left: 0; margin-right: -2.5rem; }
.sideways[data-more-right]::after {
  --inward: to left; content: "›"; right: 0; margin-left: -2.5rem; text-align: right;
}

.bracketed {
  --tip: linear-gradient(currentColor 0 0) no-repeat;
  display: inline-block; flex: none; margin-block: 0.15rem; padding: 0.15rem 0.4rem;
  border-inline: 1.5px solid; text-align: left; vertical-align: middle; white-space: pre;
  font: 0.78rem/1.4 ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace;
  background: var(--tip) 0 0, var(--tip) 100% 0, var(--tip) 0 100%, var(--tip) 100% 100%;
  background-size: 0.3rem 1.5px; print-color-adjust: exact;
}
.lists > * + * { border-top: 1px dotted var(--rule); }
summary { color: var(--accent); cursor: pointer; }
summary > span { color: var(--ink); }
details[open] > summary > span { display: none; }

.pager { display: flex; flex-wrap: wrap; align-items: center; justify-content: center; gap: 0.2rem 0.5rem; }
details > .pager { justify-content: start; margin-block: 0.3rem; }
.pager label { white-space: nowrap; }
.pager :is(button, input) {
  padding: 0.15rem 0.4rem; color: inherit; font: inherit; background: var(--paper);
  border: 1px solid var(--muted); border-radius: 0.45rem;
}
.pager input { box-sizing: border-box; width: 4.2em; }
.pager [aria-disabled="true"] { opacity: 0.45; cursor: default; }
@media (pointer: coarse) { .pager input { font-size: 1rem; } }
`);
