from loading import FIGURES, SCALE


def pytest_terminal_summary(terminalreporter):
    """The figures, as the table of docs/running.md."""
    if FIGURES:
        terminalreporter.section(f"Figures at SCALE={SCALE:g}")
        terminalreporter.line("| Test | Measured |\n|---|---|")
        for name, figures in FIGURES:
            terminalreporter.line(f"| {name} | {figures} |")
