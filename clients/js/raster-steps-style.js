export const STYLE = `
:host { display: block; max-width: 40rem; }
:host([hidden]), [hidden] { display: none !important; }
.frame {
  --paper: #fff; --panel: #f3f5f8; --rule: #d3d9e1; --ink: #171c24; --muted: #566070;
  --accent: #0065a3; --focus: var(--accent); --focus-tint: #fdf0c8;
  color-scheme: light; color: var(--ink); background: var(--paper); overflow: hidden;
  border: 1px solid var(--rule); border-radius: 0.6rem; font: 0.95rem/1.4 system-ui, sans-serif;
}
.frame.dark {
  --paper: #14181f; --panel: #1e242e; --rule: #3a4453; --ink: #eef1f5; --muted: #a5afbd;
  --accent: #6cc1f2; --focus-tint: #413818;
  color-scheme: dark;
}
img { display: block; width: 100%; height: auto; }
[role="alert"] { margin: 0; padding: 1rem; }
[role="status"] { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
.player { display: flex; align-items: center; gap: 0.4rem; padding: 0.5rem 0.75rem; background: var(--panel); }
.player button {
  display: grid; place-items: center; flex: none; width: 2.4rem; height: 2.4rem; padding: 0; cursor: pointer;
  color: inherit; background: var(--paper); border: 1px solid var(--rule); border-radius: 50%;
}
.player .play { color: var(--paper); background: var(--accent); border-color: var(--accent); outline-offset: 2px; }
svg { width: 1.2rem; fill: none; stroke: currentColor; stroke-width: 2.5; stroke-linecap: round; stroke-linejoin: round; }
.play svg { fill: currentColor; }
.player input { flex: 1; min-width: 0; accent-color: var(--accent); }
.position { min-width: 4em; text-align: right; font-variant-numeric: tabular-nums; }
.trace { max-height: 16rem; border-top: 1px solid var(--rule); }
`;
