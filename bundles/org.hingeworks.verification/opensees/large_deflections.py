"""Case F: elastic frames of corotational elements at large deflections. Units are N and mm."""

import math
from functools import cache

from program import Case, Figures, Solver, ops, pattern, start, turning_points
from sections import divide, join


def limit_loads(factors: list[float]) -> Figures:
    upper, lower = turning_points(factors)[:2]
    return {"upper limit load (N)": upper, "lower limit load (N)": lower}


def toggle() -> Figures:
    start(2)
    ops.geomTransf("Corotational", 1)
    ops.node(1, 0.0, 0.0)
    ops.node(2, 328.75, 9.804)
    ops.node(3, 657.5, 0.0)
    for foot in (1, 3):
        ops.fix(foot, 1, 1, 1)
        constants = (19.126 * 6.172, 71016.0, 19.126 * 6.172**3 / 12)
        join(divide(foot, 2, 32), "elasticBeamColumn", *constants, 1)
    pattern()
    ops.load(2, 0.0, -1.0, 0.0)
    return limit_loads(Solver(1e-8).push(2, 2, [-18], 0.05).factors)


def lee_frame() -> Figures:
    """Steps of 2 mm follow the loaded point. Its sway is controlled, except where that turns."""
    start(2)
    ops.geomTransf("Corotational", 1)
    for node, place in enumerate([(0, 0), (0, 1200), (240, 1200), (1200, 1200)], 1):
        ops.node(node, *map(float, place))
    for node in (1, 4):
        ops.fix(node, 1, 1, 0)
    for node, count in ((1, 40), (2, 8), (3, 32)):
        join(divide(node, node + 1, count), "elasticBeamColumn", 600.0, 7200.0, 20000.0, 1)
    pattern()
    ops.load(3, 0.0, -1.0, 0.0)
    solver = Solver(1e-7)
    solver.begin("Static", "LoadControl", 0.0)
    change, loads, deflections = [0.0, -1.0], [0.0], [0.0]
    while deflections[-1] > -930 and len(loads) < 1000:
        before = ops.nodeDisp(3)[:2]
        axis = 0 if abs(change[0]) > 0.3 * abs(change[1]) else 1
        size = 2 * change[axis] / math.hypot(*change)
        solver.static_step(size, "DisplacementControl", 3, axis + 1)
        change = [ops.nodeDisp(3, i + 1) - before[i] for i in range(2)]
        loads.append(ops.getTime())
        deflections.append(ops.nodeDisp(3, 2))
    snap_back, again = turning_points(deflections)[:2]
    return limit_loads(loads) | {
        "deflection at the snap-back (mm)": snap_back,
        "deflection where it turns again (mm)": again,
    }


def bend() -> Figures:
    """A cantilever on an eighth of a circle of radius 100, with a load across its plane."""
    start(3)
    ops.geomTransf("Corotational", 1, 0.0, 0.0, 1.0)
    for node in range(33):
        angle = math.pi / 4 * node / 32
        ops.node(node, 100 * (1 - math.cos(angle)), 100 * math.sin(angle), 0.0)
    ops.fix(0, *[1] * 6)
    join(list(range(33)), "elasticBeamColumn", 1.0, 1e7, 5e6, 1 / 6, 1 / 12, 1 / 12, 1)
    pattern()
    ops.load(32, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0)
    return {
        f"tip {axis} at {600 * step // 480} N": ops.nodeDisp(32, direction)
        for step in Solver(1e-8).load(600, 480)
        if step in (240, 360, 480)
        for direction, axis in enumerate("xyz", 1)
    }


@cache
def dome() -> Figures:
    """Six rafters on a ring that slides, along the symmetric path."""
    start(3)
    ops.geomTransf("Corotational", 1, 0.0, 0.0, 1.0)
    ops.node(7, 0.0, 0.0, 44.45)
    ops.fix(7, 1, 1, 0, 0, 0, 1)
    for node in range(1, 7):
        angle = math.pi / 3 * (node - 1)
        ops.node(node, 609.6 * math.cos(angle), 609.6 * math.sin(angle), 0.0)
        ops.fix(node, 0, 0, 1, 0, 0, 0)
    for node in range(1, 7):
        for other in (7, node % 6 + 1):
            constants = (318.7, 3032.0, 1096.0, 13780.0, 8320.0, 8320.0)
            join(divide(node, other, 32), "elasticBeamColumn", *constants, 1)
    pattern()
    ops.load(7, 0.0, 0.0, -1.0, 0.0, 0.0, 0.0)
    return limit_loads(Solver(1e-7, system="UmfPack").push(7, 3, [-70], 0.5).factors)


CASES = {
    "Case F, Williams' toggle": Case(toggle),
    "Case F, Lee frame": Case(lee_frame),
    "Case F, 45-degree bend": Case(bend),
    "Case F, hexagonal dome": Case(dome, slow=True),
    "Case F, hexagonal dome with four elements": Case(
        lambda: {"limit load (N)": dome()["upper limit load (N)"]}, slow=True
    ),
}
