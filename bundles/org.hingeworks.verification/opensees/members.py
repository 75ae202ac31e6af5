"""Frames with panel zones or connections, columns with placed sections, and a beam in fire."""

import math
from collections.abc import Callable
from functools import partial

from program import TAGS, Case, Figures, Solver, ops, pattern, start
from sections import Mesh, divide, h_shape, join, rectangle, section
from springs import imk

Shape = tuple[float, float, float, float]
"""The depth, the width, the web and the flange of an H."""

COLUMN: Shape = (400, 300, 12, 20)
GIRDER: Shape = (500, 200, 10, 16)

Ends = dict[str, int]
"""The nodes at which the members meet a joint: below, right, above and left."""


def elastic(start_node: int, end_node: int, shape: Shape) -> None:
    depth, width, web, flange = shape
    hollow = depth - 2 * flange
    area = width * depth - (width - web) * hollow
    inertia = (width * depth**3 - (width - web) * hollow**3) / 12
    join([start_node, end_node], "elasticBeamColumn", float(area), 2e5, inertia, 1)


def new_node(x: float, y: float) -> int:
    tag = next(TAGS)
    ops.node(tag, x, y)
    return tag


def turns(loads: list[float], size: float = 1) -> Figures:
    names = ("load at the first turn (N)", "load at the second turn (N)", "last load (N)")
    return {name: size * load for name, load in zip(names, loads, strict=True)}


def two_storeys(joint: Callable[[float, float], Ends], parts: int) -> Figures:
    """Cycles a bay of 6 m with two storeys of 3.5 m, in N and mm. A joint's centre is loaded."""
    ops.geomTransf("Linear", 1)
    tops = [new_node(0.0, 0.0), new_node(6000.0, 0.0)]
    ops.fixY(0.0, 1, 1, 1)
    pattern()
    for floor in (1, 2):
        left, right = joint(0.0, 3500.0 * floor), joint(6000.0, 3500.0 * floor)
        elastic(tops[0], left["below"], COLUMN)
        elastic(tops[1], right["below"], COLUMN)
        elastic(left["right"], right["left"], GIRDER)
        tops = [left["above"], right["above"]]
        ops.load(left["centre"], float(floor), *[0.0] * (len(ops.nodeDisp(left["centre"])) - 1))
    solver = Solver(1e-8, constraints="Transformation")
    return turns(solver.push(left["centre"], 1, [150, -150, 50], 2, parts).at_targets, 3)


def panel_zones() -> Figures:
    """A panel is as wide as the column and as high as the girder, and has the column's web."""
    start(2)
    volume = COLUMN[0] * GIRDER[0] * COLUMN[2]
    ops.uniaxialMaterial("Steel01", 1, volume * 77000 * 0.002, volume * 77000.0, 3000 / 77000)

    def joint(x: float, y: float) -> Ends:
        across, up = COLUMN[0] / 2, GIRDER[0] / 2
        ends = {
            "below": new_node(x, y - up),
            "right": new_node(x + across, y),
            "above": new_node(x, y + up),
            "left": new_node(x - across, y),
        }
        centre = next(TAGS)
        ops.element("Joint2D", next(TAGS), *ends.values(), centre, 1, 0)
        return ends | {"centre": centre}

    return two_storeys(joint, 1)


def imk_connections() -> Figures:
    start(2)
    kind, *values = imk("IMKPeakOriented", 4e11, [(0.01, 0.15, 6e8, 1.1, 0.4)] * 2, [0.8] * 4)
    ops.uniaxialMaterial(kind, 1, *values)

    def joint(x: float, y: float) -> Ends:
        centre, girder = new_node(x, y), new_node(x, y)
        ops.equalDOF(centre, girder, 1, 2)
        ops.element("zeroLength", next(TAGS), centre, girder, "-mat", 1, "-dir", 3)
        return dict.fromkeys(("centre", "below", "above"), centre) | {
            "left": girder,
            "right": girder,
        }

    return two_storeys(joint, 8)


def placed_sections(*places: tuple[float, float]) -> Figures:
    """Cycles a column of 3 m under a quarter of its squash load, in N and m.

    Each fibre section has a place and a weight, and an elastic twin of the opposite weight, so that
    it adds only its inelastic part. Two Gauss points add the elastic beam.
    """
    start(2)
    ops.node(1, 0.0, 0.0)
    ops.node(2, 0.0, 3.0)
    ops.fix(1, 1, 1, 1)
    ops.uniaxialMaterial("Steel01", 1, 300e6, 200e9, 0.02)
    fibres = section({1: rectangle((-0.1, 0.1), (0, 0.1), 96, 1)})
    ops.section("Elastic", 1, 200e9, fibres.area, fibres.inertia_z)
    points = [(1, 0.5 + side / math.sqrt(12), 0.5) for side in (-1, 1)]
    for place, weight in places:
        points += [(fibres.tag, place, weight), (1, place, -weight)]
    columns = [value for column in zip(*points, strict=True) for value in column]
    ops.beamIntegration("UserDefined", 1, len(points), *columns)
    ops.geomTransf("Linear", 1)
    ops.element("forceBeamColumn", 1, 1, 2, 1, 1)
    pattern()
    ops.load(2, 0.0, -1.5e6, 0.0)
    solver = Solver(1e-11)
    solver.gravity()
    pattern()
    ops.load(2, 1.0, 0.0, 0.0)
    return turns(solver.push(2, 1, [0.12, -0.12, 0.06], 0.002).at_targets)


def beam_in_fire() -> Figures:
    """Heats a loaded beam of 6 m from 20 to 620 degrees, against an axial spring, in N and mm."""
    start(2)
    for node, x in enumerate((0.0, 6000.0, 6000.0), 1):
        ops.node(node, x, 0.0)
    ops.fix(1, 1, 1, 0)
    ops.fix(2, 0, 1, 0)
    ops.fix(3, 1, 1, 1)
    ops.uniaxialMaterial("Elastic", 2, 20000.0)
    ops.element("zeroLength", 1, 3, 2, "-mat", 2, "-dir", 1)
    ops.uniaxialMaterial("Steel01Thermal", 1, 275.0, 210000.0, 0.0)
    ops.section("FiberThermal", 1)
    for y, z, area in h_shape(300, 150, 7, 11, Mesh(1, 32, 4)):
        ops.fiber(y, z, area, 1)
    ops.beamIntegration("Legendre", 1, 1, 3)
    ops.geomTransf("Corotational", 1)
    nodes = divide(1, 2, 32)
    first = join(nodes, "dispBeamColumnThermal", 1, 1)
    pattern()
    ops.load(nodes[16], 0.0, -40000.0, 0.0)
    solver = Solver(1e-7)
    solver.gravity()
    # The material takes the temperature itself, and not its rise.
    ops.timeSeries("Path", 1, "-time", 0.0, 2.0, "-values", 20.0, 1220.0)
    ops.pattern("Plain", 1, 1)
    for element in range(first, first + 32):
        ops.eleLoad("-ele", element, "-type", "-beamThermal", 1.0, -150.0, 1.0, 150.0)
    return {
        f"sag at {20 + 600 * step // 500} degC (mm)": ops.nodeDisp(nodes[16], 2)
        for step in solver.load(1, 500)
        if step in (250, 350, 500)
    }


CASES = {
    "A frame with bilinear panel zones": Case(panel_zones),
    "A frame with imk connections": Case(imk_connections),
    "A segmented column in cycles": Case(
        partial(placed_sections, (0.025, 0.05), (0.1, 0.1), (0.225, 0.15), (0.65, 0.7))
    ),
    "A fibrehinge column in cycles": Case(partial(placed_sections, (0.0, 0.1))),
    "A restrained beam in fire": Case(beam_in_fire, slow=True),
}
