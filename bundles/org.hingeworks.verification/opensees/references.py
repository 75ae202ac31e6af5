"""Computes the OpenSees figures of docs/verification.md again, and compares them with that page."""

import argparse
import math
import re
import sys
import time
from decimal import Decimal
from pathlib import Path

import fibre_frames
import large_deflections
import members
import springs
import walls
from program import ROOT, Case

CASES: dict[str, Case] = {
    **fibre_frames.CASES,
    **large_deflections.CASES,
    **members.CASES,
    **springs.CASES,
    **walls.CASES,
}

NOT_FROM_A_RELEASE = {
    "last force, IMKBilin with Ibarra's falling line": "it came from an altered IMKBilin",
}
"""The quantities that no released OpenSees gives, and why."""

SHARE = 2e-4
"""What another build of OpenSees or another order of equations may add to the rounding."""


def read_tables(page: Path) -> dict[str, dict[str, str]]:
    """Returns the Reference column, as printed, of each table whose source is OpenSees."""
    tables = {}
    for part in re.split(r"^### ", page.read_text(encoding="utf-8"), flags=re.MULTILINE)[1:]:
        title, source, *lines = filter(None, part.splitlines())
        rows = [[cell.strip() for cell in line.split("|")] for line in lines if line[0] == "|"]
        if "OpenSees" in source:
            tables[title] = {row[1]: row[2] for row in rows[2:]}
    return tables


def allowance(printed: str) -> float:
    """Returns half a unit of the last digit, counting three to five digits, plus the share."""
    number = Decimal(printed)
    digits = min(5, max(3, len(number.as_tuple().digits)))
    return math.pow(10, number.adjusted() + 1 - digits) / 2 + SHARE * abs(float(number))


def compare(title: str, table: dict[str, str]) -> int:
    """Runs one case, prints its figures, and returns how many of them differ."""
    began = time.process_time()
    figures = CASES[title].compute()
    print(f"{title} ({time.process_time() - began:.1f} s)")
    faults = 0
    for quantity, printed in table.items():
        if quantity in NOT_FROM_A_RELEASE:
            print(f"  unchecked {quantity}: {NOT_FROM_A_RELEASE[quantity]}")
            continue
        found = figures.get(quantity, math.nan)
        agrees = abs(found - float(printed)) <= allowance(printed)
        print(f"  {'agrees' if agrees else 'DIFFERS':9} {quantity}: {found:.7g}, printed {printed}")
        faults += not agrees
    sys.stdout.flush()
    return faults


def main() -> int:
    parser = argparse.ArgumentParser(prog="releng/references", description=__doc__)
    parser.add_argument("cases", nargs="*", metavar="CASE", help="words from the title of a table")
    parser.add_argument("--quick", action="store_true", help="leave out the slow cases")
    parser.add_argument("--page", type=Path, default=ROOT / "docs/verification.md")
    options = parser.parse_args()
    tables = read_tables(options.page)
    for words in options.cases:
        if not any(words.lower() in title.lower() for title in tables):
            parser.error(f"no OpenSees table has '{words}' in its title")
    unmatched = sorted(tables.keys() ^ CASES.keys())
    for title in unmatched:
        print(f"{title}: " + ("NO SCRIPT" if title in tables else "NO TABLE"))
    chosen = [
        title
        for title in tables
        if title in CASES
        and any(words.lower() in title.lower() for words in options.cases or [""])
        and not (options.quick and CASES[title].slow)
    ]
    faults = sum(compare(title, tables[title]) for title in chosen)
    print(f"Tables computed: {len(chosen)}. Figures that differ: {faults}.")
    return 1 if faults or unmatched or not chosen else 0


if __name__ == "__main__":
    sys.exit(main())
