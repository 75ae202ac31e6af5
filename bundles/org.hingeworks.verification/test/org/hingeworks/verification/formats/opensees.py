"""Stands in for openseespy.opensees in tests. It is not OpenSees.

Each command checks its arguments against the order that OpenSees 3.8.0 parses, and that the tags
which it names exist. The first static step of a small frame is solved as linear and elastic, by
OpenSees' conventions for axes and loads. Nothing else is computed: roots are made up.
"""
import math
import re

STATE = {}
# i is an int, f a float, and a capital a tag of: Node, Material, Section, Transformation, Rule,
# Element or Curve in time. The first tag of a command that makes an object is left out.
FORMS = {
    'uniaxialMaterial': {
        'Elastic': 'f', 'Steel01': 'fff', 'Steel02': 'f{6}', 'Concrete01': 'ffff',
        'Concrete02': 'f{7}', 'Concrete04': 'ffff(ff)?', 'Hysteretic': 'f{17}',
        'MultiLinear': '(ff){2,}', 'InitStrainMaterial': 'Mf', 'ElasticPPGap': 'ffff<damage>'},
    'section': {'Elastic': 'f{6}', 'Fiber': '<-GJ>f<-noCentroid>',
                'Aggregator': 'M<Vy>M<Vz><-section>S'},
    'beamIntegration': {'Lobatto': 'Si', 'UserDefined': 'iS+f+'},
    'geomTransf': {'Linear': 'fff', 'PDelta': 'fff', 'Corotational': 'fff'},
    'element': {'forceBeamColumn': 'NNTR<-iter>if', 'elasticBeamColumn': 'NNf{6}T',
                'Truss': 'NNfM<-doRayleigh>i', 'corotTruss': 'NNfM<-doRayleigh>i',
                'zeroLength': 'NN<-mat>M+<-dir>i+<-orient>f{6}'},
    'timeSeries': {'Linear': '', 'Path': '(<-dt>f<-startTime>f|<-time>f+)<-values>f+<-factor>f'},
    'pattern': {'Plain': 'C', 'UniformExcitation': 'i<-accel>C'}}
FAMILIES = dict(N='node', M='uniaxialMaterial', S='section', T='geomTransf', R='beamIntegration',
                E='element', C='timeSeries')
PLAIN = {
    'model': '<basic><-ndm>i<-ndf>i', 'fix': 'Ni{6}', 'mass': 'Nf{6}', 'equalDOF': 'NNi+',
    'rigidDiaphragm': 'iNN+', 'rigidLink': '<beam>NN', 'fiber': 'fffM', 'load': 'Nf{6}',
    'eleLoad': '<-ele>E<-type>(<-beamUniform>fff(f{5})?|<-beamPoint>ffff)', 'wipeAnalysis': '',
    'constraints': '<Plain>|<Transformation>', 'numberer': '<RCM>', 'system': '<BandGeneral>',
    'test': '<NormDispIncr>fi', 'algorithm': '<Newton>|<KrylovNewton>|<NewtonLineSearch>',
    'integrator': '<LoadControl>f|<DisplacementControl>Nif|<Newmark>ff|<HHT>f',
    'analysis': '<Static>|<Transient>', 'rayleigh': 'ffff', 'reactions': ''}


def check(form, arguments):
    def letters(value):
        if isinstance(value, str):
            return '<%s>' % value
        if type(value) is float and math.isfinite(value):
            return 'f'
        assert type(value) is int, value
        return '{i%s}' % ''.join(k for k, v in FAMILIES.items() if value in STATE[v])
    pattern = re.sub(r'<[^>]*>|([iNMSTREC])', lambda m: r'(?:\{\w*%s\w*\})' % m[1] if m[1] else m[0], form)
    assert re.fullmatch(pattern, ''.join(map(letters, arguments))), (form, arguments[:20])


def __getattr__(command):
    def make(kind, tag, *arguments):
        check(FORMS[command][kind], arguments)
        assert type(tag) is int and tag not in STATE[command], (command, tag)
        STATE[command][tag] = (kind, list(arguments))

    def note(*arguments):
        check(PLAIN[command], arguments)
        if command == 'fiber':
            STATE['section'][max(STATE['section'])][1].append(arguments)
        STATE[command].append(arguments)
    if command not in FORMS and command not in PLAIN:
        raise AttributeError(command)
    return make if command in FORMS else note


def wipe():
    STATE.update({name: {} for name in ['node', *FORMS]}, time=0.0, moved={}, solved=False)
    STATE.update({name: [] for name in PLAIN})


def node(tag, *place):
    check('ifff', (tag, *place))
    assert tag not in STATE['node']
    STATE['node'][tag] = place


def getNodeTags():
    return list(STATE['node'])


def getTime():
    return STATE['time']


def loadConst(*arguments):
    check('<-time>f', arguments)
    STATE['time'] = arguments[1]


def nodeDisp(tag, dof=None):
    moved = [STATE['moved'].get((tag, i), 0.0) for i in range(6)]
    return moved[dof - 1] if dof else moved


def nodeReaction(tag, dof):
    check('Ni', (tag, dof))
    return 0.0


def eigen(*arguments):
    check('(<-fullGenLapack>)?i', arguments)
    return [(2 * math.pi * mode) ** 2 for mode in range(1, arguments[-1] + 1)]


def analyze(*arguments):
    kind, *values = STATE['integrator'][-1]
    check('i' if STATE['analysis'][-1] == ('Static',) else 'if', arguments)
    if kind == 'DisplacementControl':
        STATE['moved'][values[0], values[1] - 1] = nodeDisp(*values[:2]) + values[2]
        return 0
    STATE['time'] += values[0] if kind == 'LoadControl' else arguments[1]
    if not STATE['solved'] and len(STATE['node']) < 25:
        solve(STATE['time'])
    STATE['solved'] = True
    return 0


def dot(a, b):
    return sum(x * y for x, y in zip(a, b))


def cross(a, b):
    return [a[i - 2] * b[i - 1] - a[i - 1] * b[i - 2] for i in range(3)]


def unit(a):
    return [x / math.sqrt(dot(a, a)) for x in a]


def modulus(tag):
    kind, values = STATE['uniaxialMaterial'][tag]
    if kind == 'InitStrainMaterial':
        return modulus(values[0])
    return {'Steel': values[min(1, len(values) - 1)], 'Elast': values[0]}.get(kind[:5], 1.0)


def rigidities(kind, values):
    """Returns EA, GJ, EIy and EIz."""
    if kind == 'forceBeamColumn':
        kind, rule = STATE['beamIntegration'][values[3]]
        kind, section = STATE['section'][rule[0 if kind == 'Lobatto' else 1]]
        if kind != 'Fiber':
            return [1.0] * 4
        parts = [(y, z, area * modulus(law)) for y, z, area, law in section[3:]]
        return [sum(k for y, z, k in parts), section[1], sum(k * z * z for y, z, k in parts),
                sum(k * y * y for y, z, k in parts)]
    area, young, shear, torsion, about_y, about_z = values[2:8]
    return [young * area, shear * torsion, young * about_y, young * about_z]


def springs(tag, kind, values, loads):
    """Yields a stiffness and the weights of the 12 freedoms in its deformation."""
    chord = [b - a for a, b in zip(STATE['node'][values[0]], STATE['node'][values[1]])]
    length = math.sqrt(dot(chord, chord))

    def apart(axis, turning):
        half = [0.0] * 3 + list(axis) if turning else list(axis) + [0.0] * 3
        return [-w for w in half] + half
    if kind == 'zeroLength':
        axes = [values[-6:-3], values[-3:], cross(values[-6:-3], values[-3:])]
        count = values.index('-dir') - 3
        for law, dof in zip(values[3:3 + count], values[4 + count:]):
            yield modulus(law), apart(axes[(dof - 1) % 3], dof > 3)
        return
    x = unit(chord)
    if kind.endswith('Truss'):
        yield values[2] * modulus(values[3]) / length, apart(x, False)
        return
    y = unit(cross(STATE['geomTransf'][values[2 if kind[0] == 'f' else 8]][1], x))
    z = cross(x, y)
    axial, torsion, about_y, about_z = rigidities(kind, values)
    yield axial / length, apart(x, False)
    yield torsion / length, apart(x, True)
    for rigidity, about in ((about_y, y), (about_z, z)):
        across = [2 * w / length for w in cross(about, x)]
        yield rigidity / length, apart(about, True)
        yield 3 * rigidity / length, across + about + [-w for w in across] + about
    for _, element, _, form, *data in STATE['eleLoad']:
        if element == tag:
            span_load(form, data, length, (x, y, z), loads)


def span_load(form, data, length, axes, loads):
    x, y, z = axes
    points = [(data[2], data[0], data[1], data[-1])]
    if form == '-beamUniform':
        start, end, *last = data[3:] or [0.0, 1.0] + data
        gauss = [(0.5 + s * math.sqrt(0.15), w / 18) for s, w in ((-1, 5), (0, 8), (1, 5))]
        points = [(start + g * (end - start), *[(a + g * (b - a)) * w * (end - start) * length
                                                for a, b in zip(data, last)]) for g, w in gauss]
    for s, along_y, along_z, along_x in points:
        across = [along_y * a + along_z * b for a, b in zip(y, z)]
        far = s * s * (3 - 2 * s)
        for at, share, bent, lever in ((0, 1 - s, 1 - far, s * (1 - s) ** 2),
                                       (6, s, far, s * s * (s - 1))):
            for i in range(3):
                loads[at + i] += along_x * share * x[i] + bent * across[i]
                loads[at + 3 + i] += lever * length * cross(x, across)[i]


def solve(factor):
    terms = {(tag, i): {(tag, i): 1.0} for tag in STATE['node'] for i in range(6)}
    for tag, *flags in STATE['fix']:
        terms.update({(tag, i): {} for i in range(6) if flags[i]})
    bodies = [(a, b, [d - 1 for d in dofs], False) for a, b, *dofs in STATE['equalDOF']]
    bodies += [(a, b, [0, 1, 5], True) for _, a, *rest in STATE['rigidDiaphragm'] for b in rest]
    bodies += [(a, b, range(6), True) for _, a, b in STATE['rigidLink']]
    for leader, tag, dofs, turns in bodies:
        arm = [b - a for a, b in zip(STATE['node'][leader], STATE['node'][tag])]
        for i in dofs:
            assert terms[tag, i] == {(tag, i): 1.0}, 'a freedom is both fixed and constrained'
            terms[tag, i] = dict(terms[leader, i])
            for j in [j for j in dofs if turns and j > 2 > i - 1 and terms[leader, j]]:
                terms[tag, i][leader, j] = cross([float(k + 3 == j) for k in range(3)], arm)[i]
    free = {key: n for n, key in enumerate(k for k in terms if k in terms[k])}
    rows = [[0.0] * (len(free) + 1) for _ in free]

    def gathered(nodes, weights):
        keys = [(tag, i) for tag in nodes for i in range(6)]
        return [(free[key], w * share) for at, w in zip(keys, weights) if w
                for key, share in terms[at].items()]
    applied = [([tag], values) for tag, *values in STATE['load']]
    for tag, (kind, values) in STATE['element'].items():
        applied.append((values[:2], [0.0] * 12))
        for stiffness, weights in springs(tag, kind, values, applied[-1][1]):
            for i, a in gathered(values[:2], weights):
                for j, b in gathered(values[:2], weights):
                    rows[i][j] += stiffness * a * b
    for nodes, values in applied:
        for i, value in gathered(nodes, values):
            rows[i][-1] += factor * value
    for i, pivot in enumerate(rows):
        assert pivot[i] > 0, 'a freedom has no stiffness'
        for row in rows:
            if row is not pivot and row[i]:
                ratio = row[i] / pivot[i]
                row[:] = [a - ratio * b for a, b in zip(row, pivot)]
    for at in terms:
        STATE['moved'][at] = sum(share * rows[free[key]][-1] / rows[free[key]][free[key]]
                                 for key, share in terms[at].items())
