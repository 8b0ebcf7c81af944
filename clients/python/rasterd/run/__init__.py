"""Runs a student's program on edge cases, and has rasterd mark what it prints or draws.

This is not a sandbox: the program can do whatever its user can."""
from .cases import Case, Lab, make_cases
from .marking import mark_program
from .report import Outcome, Report

__all__ = ["Case", "Lab", "Outcome", "Report", "make_cases", "mark_program"]
