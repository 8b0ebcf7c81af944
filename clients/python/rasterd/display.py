"""HTML for notebooks. Every function escapes the text that it is given."""
from __future__ import annotations

import base64
import html
import re
from typing import Any, Iterable, Sequence

MOST_ROWS = 500
MOST_ITEMS = 200
POINT = re.compile(r"\([-\d., /]{4,48}\)")
# These keep MathJax from reading a student's "$…$" as TeX: JupyterLab's class, then Notebook's.
NO_MATHS = "mathjax_ignore tex2jax_ignore"


def words(value: Any) -> str:
    """As a person writes it: "(4, 4), (5, 5)", "dx = 8, dy = 5"."""
    if value is None or value == []:
        return ""
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, float):
        usual = 0.001 <= abs(value) < 1e15
        return f"{value:.4f}".rstrip("0").rstrip(".") if usual else f"{value:.4g}"
    if isinstance(value, dict):
        return ", ".join(f"{k} = {words(v)}" for k, v in value.items() if v is not None)
    if isinstance(value, list):
        shown = [words(item) for item in value[:MOST_ITEMS]]
        if len(value) > MOST_ITEMS:
            shown.append(f"… {len(value) - MOST_ITEMS} more")
        if value and isinstance(value[0], list) and not _holds_lists(value[0]):
            return ", ".join(shown)
        return "; ".join(shown) if _holds_lists(value) else f"({', '.join(shown)})"
    return str(value)


def _holds_lists(items: list[Any]) -> bool:
    return any(isinstance(item, (list, dict)) for item in items)


def _escaped(value: Any) -> str:
    return html.escape(words(value))


def _unbroken(value: Any) -> str:
    """No line ends inside a point."""
    return POINT.sub(r'<span style="white-space:nowrap">\g<0></span>', _escaped(value))


def _cell(value: Any) -> str:
    prose = isinstance(value, str) and " " in value
    return f'<td style="text-align:{"left" if prose else "right"}">{_unbroken(value)}</td>'


def paragraph(text: Any, *, label: str = "") -> str:
    lead = f"<b>{_escaped(label)}:</b> " if label else ""
    return f"<p>{lead}{_unbroken(text)}</p>" if lead or words(text) else ""


def statement(text: str, *, label: str) -> str:
    """Paragraphs are parted by blank lines, and one that is indented is a figure."""
    first, *rest = text.split("\n\n")
    return paragraph(first, label=label) + "".join(
        f"<pre>{html.escape(each)}</pre>" if each.startswith(" ") else paragraph(each)
        for each in rest
    )


def table(headers: Iterable[str], rows: Sequence[Iterable[Any]]) -> str:
    if not rows:
        return ""
    head = "".join(f"<th>{_escaped(header)}</th>" for header in headers)
    body = "".join("<tr>" + "".join(map(_cell, row)) + "</tr>" for row in rows[:MOST_ROWS])
    rest = paragraph(f"… {len(rows) - MOST_ROWS} more rows") if len(rows) > MOST_ROWS else ""
    return f"<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>{rest}"


def panel(parts: Iterable[str], png: bytes | None = None, description: str = "") -> str:
    """HTML from the functions above, beside a figure. The figure is embedded, so a saved notebook
    needs no daemon and holds no key."""
    image = ""
    if png:
        source = f"data:image/png;base64,{base64.b64encode(png).decode()}"
        image = f'<img src="{source}" alt="{_escaped(description)}" style="max-width:100%">'
    layout = "display:flex;flex-wrap:wrap;gap:1.5em;align-items:flex-start"
    text = f'<div style="flex:1 1 20em">{"".join(parts)}</div>'
    return f'<div class="{NO_MATHS}" style="{layout}">{image}{text}</div>'
