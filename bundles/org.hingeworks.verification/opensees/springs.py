"""Laws, dampers and bearings under El Centro or on a given path. Units are N, m, s and kg."""

from collections.abc import Sequence
from functools import partial

from program import Case, Figures, Solver, ops, pattern, peak, peaks, shake, start, work

G = 9.80665

Material = Sequence[object]
"""The type of a uniaxial material, and then its arguments."""


def oscillator(scale: float, *materials: Material) -> Figures:
    """Shakes a tonne on some materials side by side, with damping in proportion to its mass."""
    start(1)
    ops.node(1, 0.0)
    ops.node(2, 0.0, "-mass", 1000.0)
    ops.fix(1, 1)
    for tag, (kind, *values) in enumerate(materials, 1):
        ops.uniaxialMaterial(kind, tag, *values)
        ops.element("zeroLength", tag, 1, 2, "-mat", tag, "-dir", 1)
    ops.rayleigh(0.3, 0.0, 0.0, 0.0)
    shake(1, "ns", scale * G)
    sway = [ops.nodeDisp(2, 1) for _ in Solver(1e-12).history(12, 0.004)]
    return {"peak (m)": peak(sway), "at 12 s (m)": sway[-1]}


def imk(
    kind: str,
    stiffness: float,
    sides: Sequence[Sequence[float]],
    lambdas: Sequence[float],
    *,
    exponent: float = 1.0,
    rest: Sequence[float] = (1.0, 1.0),
) -> Material:
    """Returns one of the Ibarra-Medina-Krawinkler materials, which never reaches its ultimate.

    A side has its plastic and post-capping deformations, its strength, and its cap and residual as
    shares of that. The rest is D for each side, and for pinching the two kappas.
    """
    curves = [value for side in sides for value in (*side[:2], 1000.0, *side[2:])]
    return (kind, stiffness, *curves, *lambdas, *[exponent] * len(lambdas), *rest)


def deteriorating(kind: str, lambdas: Sequence[float], *pinch: float) -> Figures:
    sides = [(0.06, 0.25, 2000.0, 1.15, 0.3), (0.04, 0.2, 1600.0, 1.1, 0.2)]
    return oscillator(1.6, imk(kind, 1.5e5, sides, lambdas, exponent=1.3, rest=(1.0, 0.7, *pinch)))


def takeda() -> Figures:
    """The curve runs on at 5 % of its first slope, to 1 m beyond yield."""
    points = [
        sign * value
        for sign, force in ((1, 2000.0), (-1, 1600.0))
        for value in (force, force / 1.5e5, force + 7500, force / 1.5e5 + 1)
    ]
    return oscillator(1.5, ("Hysteretic", *points, 1.0, 1.0, 0.0, 0.0, 0.0))


UNEVEN = (
    *(0.03, -0.01, 0.02, -0.04, 0.005, -0.02, 0.045, 0.02, 0.04, -0.005, 0.07),
    *(0.03, 0.05, -0.03, 0.01, -0.06, 0.02, -0.02, 0.03, -0.08, 0.1),
)


def last_force(material: Material, path: Sequence[float]) -> float:
    """Leads a material along a path, in 4000 steps a leg."""
    start(1)
    ops.uniaxialMaterial(material[0], 1, *material[1:])
    ops.testUniaxialMaterial(1)
    for origin, target in zip((0.0, *path), path, strict=False):
        for step in range(1, 4001):
            ops.setStrain(origin + (target - origin) * step / 4000)
    return float(ops.getStress())


def uneven_path() -> Figures:
    """IMKBilin takes only the nine legs that stay short of the cap."""
    sides = [(0.04, 0.2, 10.0, 1.2, 0.4)] * 2
    lambdas = (2.0, 2.5, 3.0, 3.5)
    materials = [
        (imk("IMKBilin", 1000.0, sides, (2.0, 2.5, 3.5)), UNEVEN[:9]),
        (imk("IMKPeakOriented", 1000.0, sides, lambdas), UNEVEN),
        (imk("IMKPinching", 1000.0, sides, lambdas, rest=(1.0, 1.0, 0.4, 0.5)), UNEVEN),
    ]
    return {f"last force, {law[0]}": last_force(law, path) for law, path in materials}


def damper_on_a_soft_brace() -> Figures:
    """Moves the damper's end by 0.05 sin(2 pi t) in steps of 0.0001 s. Forces are in kN."""
    start(1)
    ops.node(1, 0.0)
    ops.node(2, 0.0)
    ops.node(3, 0.0, "-mass", 1.0)
    ops.fix(1, 1)
    ops.uniaxialMaterial("ViscousDamper", 1, 4000.0, 100 / 0.5**0.3, 0.3)
    ops.element("zeroLength", 1, 1, 2, "-mat", 1, "-dir", 1)
    # The spring is so stiff that its force prescribes the damper's motion.
    ops.uniaxialMaterial("Elastic", 2, 1e15)
    ops.element("zeroLength", 2, 1, 2, "-mat", 2, "-dir", 1)
    ops.timeSeries("Trig", 1, 0.0, 10.0, 1.0, "-factor", 0.05)
    ops.pattern("Plain", 1, 1)
    ops.load(2, 1e15)
    steps = Solver(1e-14).history(3, 0.0001)
    third = [(ops.nodeDisp(2, 1), ops.eleForce(1, 2)) for step in steps if step >= 20000]
    moved, forces = zip(*third, strict=True)
    return {
        "energy of the third cycle": work(moved, forces),
        "peak force": peak(forces),
        "force at full stroke": forces[2500],
    }


def bearing(kind: str, *settings: float, friction: Material = (), parts: int = 1) -> Figures:
    """Shakes 100 t on a bearing in both level directions, and with friction also upright."""
    start(3)
    ops.node(1, 0.0, 0.0, 0.0)
    ops.node(2, 0.0, 0.0, 0.0, "-mass", *[1e5] * 3, *[0.0] * 3)
    ops.fix(1, *[1] * 6)
    ops.fix(2, 0, 0, 0, 1, 1, 1)
    ops.uniaxialMaterial("Elastic", 1, 2e9)
    if friction:
        ops.frictionModel(friction[0], 1, *friction[1:])
    springs = ("-P", 1, "-T", 1, "-My", 1, "-Mz", 1)
    upright = ("-orient", 0.0, 0.0, 1.0, 1.0, 0.0, 0.0)
    # A slider's own tolerance is a force, and its default is below the rounding of these.
    iteration = ("-iter", 50, 1e-8) if friction else ()
    ops.element(kind, 1, 1, 2, *settings, *springs, *upright, *iteration)
    pattern()
    ops.load(2, 0.0, 0.0, -1e5 * G, 0.0, 0.0, 0.0)
    solver = Solver(1e-11)
    solver.gravity()
    ops.rayleigh(0.5 if friction else 0.0, 0.0, 0.0, 0.0)
    for direction, component in enumerate(("ns", "ew", "up") if friction else ("ns", "ew"), 1):
        shake(direction, component, 1.5 * G)
    return peaks(
        {"peak x (m)": ops.nodeDisp(2, 1), "peak y (m)": ops.nodeDisp(2, 2)}
        for _ in solver.history(12, 0.005, parts)
    )


RUBBER = (6e6, 6e4, 0.1, 0.0, 2.0)
"""The first slope, the characteristic strength, the second slope's share, and no stiffening."""

CASES = {
    "A cable and a bumper under El Centro": Case(
        partial(
            oscillator,
            1.5,
            ("Elastic", 4e4),
            ("ElasticPPGap", 4e5, 2500.0, 0.01, 0.05, "damage"),
            ("ElasticPPGap", 6e5, -3000.0, -0.02, 0.02, "damage"),
        )
    ),
    "A damper with the exponent 0.3 under El Centro": Case(
        partial(oscillator, 1.5, ("Elastic", 8e4), ("ViscousDamper", 2e5, 1500 / 0.2**0.3, 0.3))
    ),
    "A damper with the exponent 0.3 on a soft brace": Case(damper_on_a_soft_brace),
    "The takeda law under El Centro": Case(takeda),
    "The imk law as IMKBilin under El Centro": Case(
        partial(deteriorating, "IMKBilin", (2.0, 2.5, 3.0))
    ),
    "The imk law as IMKPeakOriented under El Centro": Case(
        partial(deteriorating, "IMKPeakOriented", (2.0, 2.5, 2.2, 3.0))
    ),
    "The imk law as IMKPinching under El Centro": Case(
        partial(deteriorating, "IMKPinching", (2.0, 2.5, 2.2, 3.0), 0.3, 0.6)
    ),
    "The imk law on an uneven path": Case(uneven_path),
    "A sharp lead-rubber bearing in two directions": Case(
        partial(bearing, "elastomericBearingPlasticity", *RUBBER)
    ),
    "A smooth lead-rubber bearing in two directions": Case(
        partial(bearing, "elastomericBearingBoucWen", *RUBBER, 2.0, 0.5, 0.5, parts=4)
    ),
    "A flat slider in three directions": Case(
        partial(bearing, "flatSliderBearing", 1, 4e7, friction=("Coulomb", 0.08))
    ),
    "A friction pendulum in three directions": Case(
        partial(
            bearing, "singleFPBearing", 1, 2.2, 4e7, friction=("VelDependent", 0.03, 0.07, 1 / 0.05)
        )
    ),
}
