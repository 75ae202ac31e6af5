"""timed.py SCRIPT ANALYSIS iterated|one-pass

Runs an exported benchmark in mm and kN as one would who wants speed, since the export's own
settings favour safety: a symmetric band solver, looser tolerances, and no output but the roof.
In one pass nothing is iterated, and beams are elastic between two hinges of 5 % of their length.
"""
import math
import runpy
import sys
from typing import Any

path, analysis, variant = sys.argv[1:]
script = runpy.run_path(path)['run'].__globals__
ops = script['ops']
fibres: dict[int, list[tuple[float, float, float]]] = {}
torsion: dict[int, float] = {}
roof: list[float] = []


class Quick:
    """Stands between the script and OpenSees, and passes on whatever it does not change."""

    def __getattr__(self, name: str) -> Any:
        return getattr(ops, name)

    def system(self, _: str) -> None:
        ops.system('BandSPD')

    def test(self, *_: object) -> None:
        ops.test('NormUnbalance', 1e3, 50)

    def algorithm(self, name: str) -> None:
        ops.algorithm('Linear' if variant == 'one-pass' else name)

    def section(self, kind: str, tag: int, *rest: Any) -> None:
        fibres[tag], torsion[tag] = [], rest[1]
        ops.section(kind, tag, *rest)

    def fiber(self, y: float, z: float, area: float, material: int) -> None:
        fibres[max(fibres)].append((y, z, area))
        ops.fiber(y, z, area, material)

    def element(self, kind: str, tag: int, start: int, end: int, transformation: int, rule: int,
                *_: object) -> None:
        if variant == 'one-pass':
            rule = hinged(rule, 1000 + tag, math.dist(ops.nodeCoord(start), ops.nodeCoord(end)))
        ops.element(kind, tag, start, end, transformation, rule, '-iter', 10, 0.1)


def hinged(section: int, tag: int, length: float) -> int:
    """In these scripts a rule has the tag of its section, and all steel has E = 205 GPa."""
    moments = [(a, a * y * y, a * z * z) for y, z, a in fibres[section]]
    sums = [sum(column) for column in zip(*moments, strict=True)]
    ops.section('Elastic', tag, 205.0, *sums, 1.0, torsion[section])
    ops.beamIntegration('HingeRadau', tag, section, 0.05 * length, section, 0.05 * length, tag)
    return tag


script['ops'] = Quick()
script['record'] = lambda **_: roof.append(ops.nodeDisp(script['WATCHED'][0], 1))
script['run'](analysis)
print(f'OpenSees, {variant}: the roof moves {max(map(abs, roof)):.1f} mm', file=sys.stderr)
