"""Steel walls of 4 by 6 quadrilaterals, pushed one way and then the other.

Units are MN and m. The materials' own tolerances suit stresses in MPa: in Pa, J2Plasticity stays
elastic without a word, and UVCmultiaxial does not converge.
"""

from functools import partial

from program import TAGS, Case, Figures, Solver, ops, pattern, start

MODULUS, POISSON, STRENGTH = 200000.0, 0.3, 250.0
PLASTIC_MODULUS = MODULUS * 0.03 / 0.97

Corner = tuple[float, float]

TAPERED = ((0.2, 1.8), (0.9, 2.0))
UPRIGHT = ((0.0, 2.0), (1.2, 2.0))


def define_steel(rule: str, plane: str) -> None:
    """Defines material 1. A backstress with a gamma of 0.01 is as good as a linear one."""
    if rule == "isotropic":
        moduli = (MODULUS / (3 - 6 * POISSON), MODULUS / (2 + 2 * POISSON))
        ops.nDMaterial("J2Plasticity", 1, *moduli, STRENGTH, STRENGTH, 0.0, PLASTIC_MODULUS)
    else:
        isotropic = (0.0, 1.0, 0.0, 1.0)
        backstress = (1, PLASTIC_MODULUS, 0.01)
        ops.nDMaterial("UVCmultiaxial", 2, MODULUS, POISSON, STRENGTH, *isotropic, *backstress)
        ops.nDMaterial(plane, 1, 2)


def wall(element: str, top: tuple[Corner, Corner], state: str, rule: str) -> Figures:
    """The base is 1.2 m long, and the node 10 j + i is the i-th of the j-th row."""
    start(2, 2)
    plane = "Plane" + state.capitalize()
    define_steel(rule, plane)
    for j in range(7):
        for i in range(5):
            s, t = i / 4, j / 6
            x, y = (left + s * (right - left) for left, right in zip(*top, strict=True))
            ops.node(10 * j + i, (1 - t) * 1.2 * s + t * x, t * y)
            if i and j:
                corners = [10 * j + i - back for back in (11, 10, 0, 1)]
                ops.element(element, next(TAGS), *corners, 0.02, plane, 1)
    ops.fixY(0.0, 1, 1)
    pattern()
    for node in range(60, 65):
        ops.load(node, 0.28, 0.0)
    solver = Solver(1e-10)
    return {
        name: [ops.nodeDisp(60, 1) for _ in solver.load(factor, steps)][-1]
        for name, factor, steps in (("sway (m)", 1, 20), ("reversed (m)", -2, 40))
    }


CASES = {
    f"A tapered wall in plane {state}, {rule}": Case(partial(wall, "quad", TAPERED, state, rule))
    for state in ("stress", "strain")
    for rule in ("isotropic", "kinematic")
} | {
    f"A wall of Q4I4 in plane {state}": Case(
        partial(wall, "enhancedQuad", UPRIGHT, state, "isotropic")
    )
    for state in ("stress", "strain")
}
