"""Cases A to E and G: frames of force-based fibre elements. Units are N, mm, s and t.

Steel is bilinear with a hardening of 1 %. Every member is corotational. But for case G, members are
divided into 8 to 32 elements, so that the figures stand for a converged mesh.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, partial

from program import TAGS, Case, Figures, Solver, ops, pattern, peaks, periods, shake_to_peak, start
from sections import (
    Mesh,
    Section,
    box,
    box_torsion,
    divide,
    h_shape,
    h_torsion,
    join,
    rectangle,
    section,
    tube,
)

SOLVER = Solver(1e-6)

# The transformations of columns, and of beams along X and along Y. Ten more are their linear twins.
COLUMN, ALONG_X, ALONG_Y = 1, 2, 3


@dataclass(frozen=True)
class Member:
    start: int
    end: int
    transformation: int
    section: Section

    def build(self, divisions: int) -> int:
        nodes = divide(self.start, self.end, divisions)
        rule = self.section.tag
        return join(nodes, "forceBeamColumn", self.transformation, rule, "-iter", 30, 1e-8)


def damp(members: Iterable[Member], modulus: float, a0: float, a1: float) -> None:
    """Adds C = a0 M + a1 K0, where K0 has one elastic element a member, whatever the mesh.

    Each member gets a twin of 1e-8 of its stiffness, with 1e8 times the coefficient.
    """
    ops.rayleigh(a0, 0.0, 0.0, 0.0)
    for member in members:
        own, tag = member.section, next(TAGS)
        twist = (1e-8, own.twisting, own.inertia_y) if own.twisting else ()
        constants = (own.area, 1e-8 * modulus, *twist, own.inertia_z, member.transformation + 10)
        ops.element("elasticBeamColumn", tag, member.start, member.end, *constants)
        ops.setElementRayleighDampingFactors(tag, 0.0, 0.0, 1e8 * a1, 0.0)


def base_shear(elements: Iterable[int], direction: int) -> float:
    """Returns the restoring force at the feet of columns in kN, without damping."""
    return -sum(float(ops.eleForce(element, direction)) for element in elements) / 1000


def mean_sway(nodes: list[int], direction: int) -> float:
    return sum(float(ops.nodeDisp(node, direction)) for node in nodes) / len(nodes)


def cycles(node: int, amplitudes: list[int], step: float, parts: int, name: str) -> Figures:
    """Pushes a node along X to plus and minus each amplitude, and then back to 0."""
    targets = [sign * amplitude for amplitude in amplitudes for sign in (1, -1)]
    pattern()
    ops.load(node, 1000.0, 0.0, 0.0)
    curve = SOLVER.push(node, 1, [*targets, 0], step, parts)
    forces = zip(targets, curve.at_targets, strict=False)
    return {f"{name} (kN) at {u} mm": force for u, force in forces} | {
        "work (kN m)": curve.work() / 1000
    }


def pushover(node: int, targets: list[int], step: float) -> Figures:
    pattern()
    ops.load(node, 1000.0, 0.0, 0.0)
    forces = zip(targets, SOLVER.push(node, 1, targets, step).at_targets, strict=True)
    return {f"H (kN) at {u} mm": force for u, force in forces}


def plane_frame(storeys: int, refinement: int) -> tuple[list[Member], list[int]]:
    """Builds a bay of 5 m with storeys of 3.5 m, whose floor k has the nodes 2k + 1 and 2k + 2.

    Returns its members, and the elements at the feet of its columns.
    """
    start(2)
    for node in range(2 * storeys + 2):
        ops.node(node + 1, 5000.0 * (node % 2), 3500.0 * (node // 2))
    ops.fixY(0.0, 1, 1, 1)
    ops.uniaxialMaterial("Steel01", 1, 330.0, 210000.0, 0.01)
    ops.uniaxialMaterial("Steel01", 2, 326.0, 210000.0, 0.01)
    mesh = Mesh(1, 16 * refinement, 2 * refinement)
    # In a plane, the two webs of the box act as one.
    column = section({1: h_shape(300, 300, 18, 9, mesh)})
    beam = section({2: h_shape(400, 200, 8, 13, mesh)})
    ops.geomTransf("Corotational", 1)
    ops.geomTransf("Linear", 11)
    members = [Member(node, node + 2, 1, column) for node in range(1, 2 * storeys + 1)]
    members += [Member(2 * k + 1, 2 * k + 2, 1, beam) for k in range(1, storeys + 1)]
    return members, [member.build(4 * refinement) for member in members][:2]


def loaded_portal(axial: int) -> None:
    plane_frame(1, 4)
    pattern()
    for node in (3, 4):
        ops.load(node, 0.0, -1000.0 * axial, 0.0)
    SOLVER.gravity()


@cache
def portal(axial: int) -> Figures:
    loaded_portal(axial)
    return pushover(3, [20, 40, 60, 100], 0.125)


def portal_for_each_beam() -> Figures:
    kinds = "planar parallel lumped distributed fibrehinge segmented degrading takeda imk"
    return {f"H (kN) at 100 mm, {kind}": portal(0)["H (kN) at 100 mm"] for kind in kinds.split()}


def portal_in_cycles() -> Figures:
    loaded_portal(1040)
    return cycles(3, [20, 40, 60, 80, 100], 2, 8, "H")


def loaded_two_storeys(refinement: int) -> tuple[list[Member], list[int]]:
    frame = plane_frame(2, refinement)
    pattern()
    for node in (3, 4, 5, 6):
        ops.mass(node, 35.4, 0.0, 0.0)
        ops.load(node, 0.0, -346500.0, 0.0)
    SOLVER.gravity()
    return frame


def two_storeys() -> Figures:
    """The damping is 3 % at 1.1 Hz and at 3.6 Hz. The periods are those of half the mesh."""
    loaded_two_storeys(2)
    figures = periods(2, "-fullGenLapack")
    members, feet = loaded_two_storeys(4)
    low, high = 2 * math.pi * 1.1, 2 * math.pi * 3.6
    damp(members, 210000, 0.06 * low * high / (low + high), 0.06 / (low + high))
    ground = shake_to_peak(1, "ew", 4000)

    def row() -> Figures:
        lower, upper = (
            ops.getLoadFactor(ground) + (ops.nodeAccel(node, 1) + ops.nodeAccel(node + 1, 1)) / 2
            for node in (3, 5)
        )
        return {
            "peak u1 (mm)": mean_sway([3, 4], 1),
            "peak u2 (mm)": mean_sway([5, 6], 1),
            "peak base shear (kN)": base_shear(feet, 1),
            "peak drift 2": (mean_sway([5, 6], 1) - mean_sway([3, 4], 1)) / 3500,
            "peak acceleration 1 (mm/s2)": lower,
            "peak acceleration 2 (mm/s2)": upper,
            "peak storey force 1 (kN)": 0.0708 * (lower + upper),
        }

    return figures | peaks(row() for _ in SOLVER.history(20, 0.004, 4))


def start_space_frame() -> None:
    start(3)
    ops.uniaxialMaterial("Steel01", 1, 325.0, 205000.0, 0.01)
    for tag, across in ((COLUMN, (0, 1, 0)), (ALONG_X, (0, -1, 0)), (ALONG_Y, (1, 0, 0))):
        ops.geomTransf("Corotational", tag, *map(float, across))
        ops.geomTransf("Linear", tag + 10, *map(float, across))
    pattern()


def box_section(depth: float, width: float, wall: float, mesh: Mesh) -> Section:
    twisting = 205000 / 2.6 * box_torsion(depth, width, wall)
    return section({1: box(depth, width, wall, mesh)}, twisting)


def add_weight(node: int, mass: float) -> None:
    ops.mass(node, mass, mass, mass, 0.0, 0.0, 0.0)
    ops.load(node, 0.0, 0.0, -9800 * mass, 0.0, 0.0, 0.0)


def eccentric_frame() -> Figures:
    """Two storeys on 6 m by 4 m, whose corner c of floor k is the node 10 k + c."""
    start_space_frame()
    mesh = Mesh(16, 16, 2)
    column = box_section(300, 300, 12, mesh)
    beams = {ALONG_X: box_section(400, 200, 9, mesh), ALONG_Y: box_section(300, 200, 9, mesh)}
    corners = [(0.0, 0.0, 12.0), (6000.0, 0.0, 24.0), (6000.0, 4000.0, 36.0), (0.0, 4000.0, 18.0)]
    members = []
    for floor, z in ((0, 0.0), (10, 4000.0), (20, 7500.0)):
        for node, (x, y, mass) in enumerate(corners, floor + 1):
            ops.node(node, x, y, z)
            if floor:
                add_weight(node, mass)
                members.append(Member(node - 10, node, COLUMN, column))
        for i, j, way in ((1, 2, ALONG_X), (4, 3, ALONG_X), (1, 4, ALONG_Y), (2, 3, ALONG_Y)):
            members += [Member(floor + i, floor + j, way, beams[way])] if floor else []
    ops.fixZ(0.0, *[1] * 6)
    feet = [member.build(8) for member in members][:4]
    solver = Solver(1e-5)
    solver.gravity()
    figures = periods(6)
    damp(members, 205000, 0.3, 0.002)
    shake_to_peak(1, "ns", 6000)
    shake_to_peak(2, "ew", 4000)

    def row() -> Figures:
        values = {"peak roof twist (rad)": (mean_sway([22, 23], 2) - mean_sway([21, 24], 2)) / 6000}
        for direction, axis in enumerate("xy", 1):
            values[f"peak roof {axis} (mm)"] = mean_sway([21, 22, 23, 24], direction)
            values[f"peak floor 1 {axis} (mm)"] = mean_sway([11, 12, 13, 14], direction)
            values[f"peak base shear {axis} (kN)"] = base_shear(feet, direction)
        return values

    return figures | peaks(row() for _ in Solver(1e-5, system="SparseSYM").history(15, 0.005, 2))


def loaded_concrete_column() -> None:
    """A cantilever of 2 m and 400 mm square, whose concrete has no tension and does not soften."""
    start(2)
    ops.node(1, 0.0, 0.0)
    ops.node(2, 0.0, 2000.0)
    ops.fix(1, 1, 1, 1)
    ops.uniaxialMaterial("Concrete01", 1, -30.0, -0.002, -30.0, -1.0)
    ops.uniaxialMaterial("Steel01", 2, 400.0, 200000.0, 0.01)
    bars = [(150.0, 0.0, 1548.0), (50.0, 0.0, 774.0), (-50.0, 0.0, 774.0), (-150.0, 0.0, 1548.0)]
    ops.geomTransf("Corotational", 1)
    Member(1, 2, 1, section({1: rectangle((-200, 200), (0, 400), 160, 1), 2: bars})).build(16)
    pattern()
    ops.load(2, 0.0, -960000.0, 0.0)
    SOLVER.gravity()


def concrete_column() -> Figures:
    loaded_concrete_column()
    return pushover(2, [2, 5, 10, 20, 40, 60], 0.0625)


def concrete_column_in_cycles() -> Figures:
    loaded_concrete_column()
    return cycles(2, [5, 10, 20, 30, 40, 60], 1, 16, "force")


def brace() -> Figures:
    """A pin-ended tube of 4.6 m with a camber of L / 500, which is shortened first."""
    start(2)
    ops.node(1, 0.0, 0.0)
    ops.node(2, 4600.0, 0.0)
    ops.fix(1, 1, 1, 0)
    ops.fix(2, 0, 1, 0)
    ops.uniaxialMaterial("Steel01", 1, 325.0, 205000.0, 0.01)
    ops.geomTransf("Corotational", 1)
    rule = section({1: tube(114.3, 4.5, 96)}).tag
    join(divide(1, 2, 32, camber=9.2), "forceBeamColumn", 1, rule, "-iter", 30, 1e-8)
    return cycles(2, [-5, -10, -20, -30, -40], 0.1, 4, "force")


@dataclass(frozen=True)
class Building:
    """Bays of 6 m both ways and storeys of 4 m, with one element a member.

    Each tier of three storeys has a square box (depth, wall) and an H beam.
    """

    bays: int
    tiers: list[tuple[tuple[float, float], tuple[float, float, float, float]]]
    rayleigh: tuple[float, float]
    solver: Solver
    element_tolerance: float

    def add_floor(self, k: int, column: Section, beam: Section) -> list[int]:
        """Adds the nodes 1 + i + 10 j + 100 k and their members, and returns the columns."""
        columns = []
        for j in range(self.bays + 1):
            for i in range(self.bays + 1):
                node = 1 + i + 10 * j + 100 * k
                ops.node(node, 6000.0 * i, 6000.0 * j, 4000.0 * k)
                if k == 0:
                    ops.fix(node, *[1] * 6)
                    continue
                add_weight(node, 28.8 * math.prod(1 if n % self.bays else 0.5 for n in (i, j)))
                columns.append(self.bar(node - 100, node, COLUMN, column))
                for beyond_first, back, way in ((i, 1, ALONG_X), (j, 10, ALONG_Y)):
                    if beyond_first:
                        self.bar(node - back, node, way, beam)
        return columns

    def bar(self, first: int, second: int, way: int, own: Section) -> int:
        settings = (way, own.tag, "-iter", 10, self.element_tolerance)
        return join([first, second], "forceBeamColumn", *settings)

    def __call__(self) -> Figures:
        start_space_frame()
        sections = [
            (
                box_section(depth, depth, wall, Mesh(10, 8, 2)),
                section({1: h_shape(*beam, Mesh(12, 16, 2))}, 205000 / 2.6 * h_torsion(*beam)),
            )
            for (depth, wall), beam in self.tiers
        ]
        storeys = 3 * len(sections)
        feet = [self.add_floor(k, *sections[max(0, k - 1) // 3]) for k in range(storeys + 1)][1]
        self.solver.gravity(1)
        ops.rayleigh(self.rayleigh[0], 0.0, self.rayleigh[1], 0.0)
        shake_to_peak(1, "ns", 14000)
        shake_to_peak(2, "ew", 8750)

        def row() -> Figures:
            values = {}
            for direction, axis in enumerate("xy", 1):
                values[f"peak roof {axis} (mm)"] = mean_sway([1 + 100 * storeys], direction)
                values[f"peak base shear {axis} (kN)"] = base_shear(feet, direction)
            return values

        return peaks(row() for _ in self.solver.history(10, 0.01))


THREE_STOREYS = Building(
    2, [((350, 12), (450, 200, 9, 14))], (0.38, 0.0014), Solver(1e-4, system="BandSPD"), 1e-12
)
NINE_STOREYS = Building(
    4,
    [
        ((500, 19), (600, 200, 11, 17)),
        ((450, 16), (550, 200, 10, 16)),
        ((400, 12), (450, 200, 9, 14)),
    ],
    (0.16, 0.0033),
    Solver(1e6, "NormUnbalance", "BandSPD"),
    100.0,
)

CASES = {
    **{
        f"Case A, portal with {axial} kN on each column": Case(partial(portal, axial))
        for axial in (0, 1040, 1733)
    },
    "Case A without axial load, by each kind of beam": Case(portal_for_each_beam),
    "Case A, cyclic": Case(portal_in_cycles, slow=True),
    "Case B, two storeys under El Centro": Case(two_storeys, slow=True),
    "Case C, eccentric space frame": Case(eccentric_frame, slow=True),
    "Case D, concrete column": Case(concrete_column),
    "Case D, concrete column, cyclic": Case(concrete_column_in_cycles, slow=True),
    "Case E, buckling brace": Case(brace, slow=True),
    "Case G, 3 storeys": Case(THREE_STOREYS, slow=True),
    "Case G, 9 storeys": Case(NINE_STOREYS, slow=True),
}
