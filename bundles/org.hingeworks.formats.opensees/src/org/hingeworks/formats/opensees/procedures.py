# What follows is the same for every model.
import csv
import itertools
import math
import os
import sys
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

Row = dict[str, Any]
Load = Callable[[], None]
Samples = dict[str, Any]

if TYPE_CHECKING:
    # The model defines these above.
    ops: Any = None
    build: Callable[[], None] = print
    ANALYSES: list[tuple[str, str, Callable[[], None]]] = []
    NODES: list[str] = []
    WATCHED: list[int] = []
    SUPPORTS: list[int] = []
    FREE_MASSES, TOLERANCE, CONSTRAINTS, LENGTH, FORCE = 0, 0.0, '', '', ''

TAGS = itertools.count(1)
ROWS: list[Row] = []


class Stopped(Exception):
    """A step did not converge."""


def prepare(kind: str, *integrator: object) -> None:
    ops.wipeAnalysis()
    ops.constraints(CONSTRAINTS)
    ops.numberer('RCM')
    ops.system('BandGeneral')
    ops.test('NormDispIncr', TOLERANCE, 50)
    ops.algorithm('Newton')
    ops.integrator(*integrator)
    ops.analysis(kind)


def advance(attempt: Callable[[float], int], size: float, halvings: int = 0) -> None:
    """Takes a step by other algorithms or in halves if need be, never to a looser tolerance."""
    if attempt(size) == 0:
        return
    for algorithm in ('KrylovNewton', 'NewtonLineSearch'):
        ops.algorithm(algorithm)
        failed = attempt(size)
        ops.algorithm('Newton')
        if failed == 0:
            return
    if halvings == 10:
        raise Stopped()
    advance(attempt, size / 2, halvings + 1)
    advance(attempt, size / 2, halvings + 1)


def static_step(*integrator: object) -> int:
    ops.integrator(*integrator)
    return int(ops.analyze(1))


def steps_over(distance: float, step: float) -> int:
    return math.ceil(abs(distance) / step - 1e-6)


def record(**row: float) -> None:
    """Notes a step. A base shear is minus the sum of the reactions, without damping forces."""
    ops.reactions()
    for dof, axis in enumerate('xyz', 1):
        for node in WATCHED:
            row[f'{NODES[node - 1]} {axis} ({LENGTH})'] = ops.nodeDisp(node, dof)
        total = sum(ops.nodeReaction(node, dof) for node in SUPPORTS)
        row[f'base_{axis} ({FORCE})'] = -total
    ROWS.append(row)


def forces(dof: int, values: list[tuple[int, float]]) -> Load:
    def add() -> None:
        for node, value in values:
            ops.load(node, *[value if i == dof else 0.0 for i in range(1, 7)])
    return add


def open_pattern(loads: list[Load]) -> None:
    tag = next(TAGS)
    ops.timeSeries('Linear', tag)
    ops.pattern('Plain', tag, tag)
    for load in loads:
        load()


def static(loads: list[Load], factor: float, steps: int) -> None:
    open_pattern(loads)
    prepare('Static', 'LoadControl', factor / steps)
    for _ in range(steps):
        advance(lambda size: static_step('LoadControl', size), factor / steps)
        record(load_factor=ops.getTime())
    ops.loadConst('-time', 0.0)


def pushover(loads: list[Load], node: int, dof: int, targets: list[float], step: float,
             origin: str) -> None:
    open_pattern(loads)
    prepare('Static', 'DisplacementControl', node, dof, step)
    zero = ops.nodeDisp(node, dof) if origin == 'start' else 0.0
    record(displacement=ops.nodeDisp(node, dof) - zero, load_factor=0.0)
    for target in targets:
        distance = zero + target - ops.nodeDisp(node, dof)
        count = steps_over(distance, step)
        for _ in range(count):
            advance(lambda size: static_step('DisplacementControl', node, dof, size),
                    distance / count)
            record(displacement=ops.nodeDisp(node, dof) - zero, load_factor=ops.getTime())
    ops.loadConst('-time', 0.0)


def circular_frequencies(count: int) -> list[float]:
    """ARPACK needs more masses than modes. The full solver loses digits beside stiff arms."""
    prepare('Static', 'LoadControl', 0.0)
    count = min(count, FREE_MASSES)
    try:
        roots = ops.eigen(count) if 2 * count < FREE_MASSES else []
    except ops.OpenSeesError:
        roots = []
    roots = roots or ops.eigen('-fullGenLapack', count)
    return [math.sqrt(root) for root in roots if 0 < root < 1e15]


def modal(count: int) -> None:
    for mode, frequency in enumerate(circular_frequencies(count), 1):
        ROWS.append({'mode': mode, 'period (s)': 2 * math.pi / frequency})


def coefficients(rule: dict[str, Any]) -> tuple[float, float]:
    """Returns a0 and a1, from h = a0 / 2w + a1 w / 2 at the anchors."""
    if 'a0' in rule or 'a1' in rule:
        return rule.get('a0', 0.0), rule.get('a1', 0.0)
    w = [2 * math.pi / period for period in rule.get('periods', [])]
    w += [2 * math.pi * frequency for frequency in rule.get('frequencies', [])]
    if not w:
        found = circular_frequencies(max(rule.get('modes', [1])))
        w = [found[mode - 1] for mode in rule.get('modes', [])] or [found[0], 5 * found[0]]
    if 'rayleigh' not in rule:
        return 2 * rule.get('mass', 0.0) * w[0], 2 * rule.get('stiffness', 0.0) / w[0]
    first, rise = rule['rayleigh'][0], rule['rayleigh'][-1] - rule['rayleigh'][0]
    a1 = 2 * (first + (rise * w[1] / (w[1] - w[0]) if rise else 0)) / (w[0] + w[1])
    return 2 * first * w[0] - a1 * w[0] ** 2, a1


def series(samples: Samples, scale: float, delay: float) -> int:
    tag = next(TAGS)
    if 'times' in samples:
        spacing = ['-time'] + [time + delay for time in samples['times']]
    else:
        spacing = ['-dt', samples['step'], '-startTime', delay]
    ops.timeSeries('Path', tag, *spacing, '-values', *samples['values'], '-factor', scale)
    return tag


def end_of(samples: Samples) -> float:
    return float(samples.get('times', [samples['step'] * (len(samples['values']) - 1)])[-1])


def usual_step(sample_step: float, duration: float) -> float:
    """Divides the records' step, to get below a hundredth of the first period."""
    period = 2 * math.pi / circular_frequencies(1)[0]
    if sample_step > period / 5:
        return sample_step / 20 if sample_step < 0.05 else min(duration / 20, period / 100)
    return sample_step / max(2, steps_over(sample_step, period / 100))


def history(ground: list[Any], varying: list[Any], damping: list[dict[str, Any]],
            rule: list[object], step: float | None = None, duration: float | None = None) -> None:
    signals = ground + varying
    duration = duration or max(delay + end_of(samples) for _, samples, _, delay in signals)
    step = step or usual_step(min([s['step'] for _, s, _, _ in signals] + [math.inf]), duration)
    of_mass, of_stiffness = 0.0, {'whole': 0.0, 'tangent': 0.0}
    for part in damping:
        a0, a1 = coefficients(part)
        of_mass += a0
        of_stiffness[part['matrix']] += a1
    ops.rayleigh(of_mass, 0.0, of_stiffness['whole'], of_stiffness['tangent'])
    for dof, *signal in ground:
        tag = series(*signal)
        ops.pattern('UniformExcitation', tag, dof, '-accel', tag)
    for load, *signal in varying:
        tag = series(*signal)
        ops.pattern('Plain', tag, tag)
        load()
    prepare('Transient', *rule)
    record(time=0.0)
    for _ in range(max(1, steps_over(duration, step))):
        advance(lambda size: ops.analyze(1, size), step)
        record(time=ops.getTime())


def run(name: str) -> None:
    """Builds the frame anew, and repeats the analyses that this one comes after."""
    after, analysis = {row[0]: row[1:] for row in ANALYSES}[name]
    if after:
        run(after)
    else:
        build()
    del ROWS[:]
    analysis()


def save(name: str, rows: list[Row]) -> None:
    folder = os.path.splitext(os.path.abspath(__file__))[0] + '.out'
    os.makedirs(folder, exist_ok=True)
    with open(os.path.join(folder, name + '.csv'), 'w', newline='', encoding='utf-8') as file:
        writer = csv.DictWriter(file, list(rows[0]) if rows else [])
        writer.writeheader()
        writer.writerows(rows)


def main(names: list[str]) -> int:
    status = 0
    for name in names or [row[0] for row in ANALYSES]:
        try:
            run(name)
            print(name + ': completed')
        except Stopped:
            print(name + ': stopped at a step that does not converge')
            status = 3
        for column in ROWS[0] if ROWS else []:
            print(f'  largest {column}: {max((row[column] for row in ROWS), key=abs):.5g}')
        save(name, ROWS)
        columns = ['node', 'x', 'y', 'z', 'rx', 'ry', 'rz']
        save(name + '-displacements',
             [dict(zip(columns, [node, *ops.nodeDisp(tag)], strict=True))
              for tag, node in enumerate(NODES, 1)])
    return status


if __name__ == '__main__':
    sys.exit(main(sys.argv[1:]))
