"""OpenSees itself, the list of cases, and the ways in which every case takes its steps."""

import importlib
import importlib.util
import itertools
import math
import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[3]

# OpenSeesPy has the first name, and conda-forge's build the second.
ops: Any = importlib.import_module(
    "openseespy.opensees" if importlib.util.find_spec("openseespy") else "opensees"
)
ops.logFile(os.devnull, "-noEcho")

Figures = dict[str, float]
"""The figures of one table of docs/verification.md, by their quantities."""


@dataclass(frozen=True)
class Case:
    """What computes one table. A slow case takes more than a few seconds."""

    compute: Callable[[], Figures]
    slow: bool = False


TAGS = itertools.count(1000)
"""Tags for whatever a script does not name itself."""


def start(dimensions: int, freedoms: int = 0) -> None:
    """Starts an empty model, whose nodes by default have all translations and rotations."""
    ops.wipe()
    ops.model("basic", "-ndm", dimensions, "-ndf", freedoms or max(1, 3 * (dimensions - 1)))


def pattern() -> int:
    """Opens a pattern of loads that rise with the pseudo-time, and returns its tag."""
    tag = next(TAGS)
    ops.timeSeries("Linear", tag)
    ops.pattern("Plain", tag, tag)
    return tag


def record(component: str) -> list[float]:
    """Returns one component of El Centro in g, at steps of 0.02 s."""
    lines = (ROOT / f"examples/records/elcentro-1940-{component}.csv").read_text().split()
    return [float(line.split(",")[1]) for line in lines[1:]]


def shake(direction: int, component: str, factor: float) -> int:
    """Moves the ground by a record times a factor, and returns the tag of that pattern."""
    tag = next(TAGS)
    ops.timeSeries("Path", tag, "-dt", 0.02, "-values", *record(component), "-factor", factor)
    ops.pattern("UniformExcitation", tag, direction, "-accel", tag)
    return tag


def shake_to_peak(direction: int, component: str, acceleration: float) -> int:
    """Moves the ground by a record that is scaled to a peak acceleration."""
    return shake(direction, component, acceleration / peak(record(component)))


@dataclass(frozen=True)
class Solver:
    """Newton's method. A step that fails is tried by other algorithms and then in halves."""

    tolerance: float
    test: str = "NormDispIncr"
    system: str = "BandGeneral"
    constraints: str = "Plain"

    def begin(self, analysis: str, *integrator: object) -> None:
        ops.wipeAnalysis()
        ops.constraints(self.constraints)
        ops.numberer("RCM")
        ops.system(self.system)
        ops.test(self.test, self.tolerance, 50)
        ops.algorithm("Newton")
        ops.integrator(*integrator)
        ops.analysis(analysis)

    def _advance(self, attempt: Callable[[float], int], size: float, halvings: int = 0) -> None:
        if attempt(size) == 0:
            return
        for algorithm in ("KrylovNewton", "NewtonLineSearch"):
            ops.algorithm(algorithm)
            failed = attempt(size)
            ops.algorithm("Newton")
            if not failed:
                return
        if halvings > 8:
            raise ArithmeticError(f"No convergence at the pseudo-time {ops.getTime()}")
        for _ in range(2):
            self._advance(attempt, size / 2, halvings + 1)

    def static_step(self, size: float, *integrator: object) -> None:
        """Takes one step of a static integrator, whose last argument is the size."""

        def attempt(part: float) -> int:
            ops.integrator(*integrator, part)
            return int(ops.analyze(1))

        self._advance(attempt, size)

    def load(self, factor: float, steps: int) -> Iterator[int]:
        """Adds a factor of the open pattern, and yields the number of each step."""
        self.begin("Static", "LoadControl", factor / steps)
        for step in range(1, steps + 1):
            self.static_step(factor / steps, "LoadControl")
            yield step

    def gravity(self, steps: int = 10) -> None:
        """Applies the open pattern in full, and holds it."""
        for _ in self.load(1, steps):
            pass
        ops.loadConst("-time", 0.0)

    def push(
        self, node: int, direction: int, targets: Iterable[float], step: float, parts: int = 1
    ) -> "Curve":
        """Visits targets from the present position. Each recorded step is taken in parts."""
        self.begin("Static", "LoadControl", 0.0)
        curve = Curve([0.0], [0.0], [])
        for target in targets:
            origin = curve.displacements[-1]
            count = round(abs(target - origin) / step)
            for done in range(1, count + 1):
                for _ in range(parts):
                    size = (target - origin) / count / parts
                    self.static_step(size, "DisplacementControl", node, direction)
                curve.displacements.append(origin + (target - origin) * done / count)
                curve.factors.append(ops.getTime())
            curve.at_targets.append(ops.getTime())
        return curve

    def history(self, duration: float, step: float, parts: int = 1) -> Iterator[int]:
        """Integrates by average acceleration, and yields after each recorded step."""
        self.begin("Transient", "Newmark", 0.5, 0.25)
        for done in range(1, round(duration / step) + 1):
            for _ in range(parts):
                self._advance(lambda size: int(ops.analyze(1, size)), step / parts)
            yield done


@dataclass
class Curve:
    """The load factor against a controlled displacement, and the factor at each target."""

    displacements: list[float]
    factors: list[float]
    at_targets: list[float]

    def work(self) -> float:
        return work(self.displacements, self.factors)


def work(displacements: Sequence[float], forces: Sequence[float]) -> float:
    """Sums the work along a curve by the trapezoidal rule."""
    points = itertools.pairwise(zip(displacements, forces, strict=True))
    return sum((u1 - u0) * (f0 + f1) / 2 for (u0, f0), (u1, f1) in points)


def peak(values: Iterable[float]) -> float:
    return max(map(abs, values))


def peaks(rows: Iterable[Figures]) -> Figures:
    """Returns the peak of each quantity over the rows of a history."""
    found: Figures = {}
    for row in rows:
        for name, value in row.items():
            found[name] = max(found.get(name, 0.0), abs(value))
    return found


def turning_points(values: Sequence[float]) -> list[float]:
    """Returns the local extremes of a series, in their order."""
    triples = zip(values, values[1:], values[2:], strict=False)
    return [middle for before, middle, after in triples if (middle - before) * (after - middle) < 0]


def periods(count: int, *solver: str) -> Figures:
    roots = ops.eigen(*solver, count)
    return {f"period {i} (s)": 2 * math.pi / math.sqrt(root) for i, root in enumerate(roots, 1)}
