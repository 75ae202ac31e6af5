"""Fibre sections and divided members. In a section, y runs along the depth and z across it."""

import math
from dataclasses import dataclass
from itertools import pairwise

from program import TAGS, ops

Fibres = list[tuple[float, float, float]]
"""The y, the z and the area of each fibre."""


def rectangle(y: tuple[float, float], z: tuple[float, float], along_y: int, along_z: int) -> Fibres:
    dy, dz = (y[1] - y[0]) / along_y, (z[1] - z[0]) / along_z
    return [
        (y[0] + (i + 0.5) * dy, z[0] + (j + 0.5) * dz, dy * dz)
        for i in range(along_y)
        for j in range(along_z)
    ]


@dataclass(frozen=True)
class Mesh:
    """The numbers of fibres across a flange, along a web, and through a plate."""

    flange: int
    web: int
    thickness: int


def flanges(depth: float, width: float, thickness: float, mesh: Mesh) -> Fibres:
    across = (-width / 2, width / 2)
    return [
        fibre
        for low in (depth / 2 - thickness, -depth / 2)
        for fibre in rectangle((low, low + thickness), across, mesh.thickness, mesh.flange)
    ]


def h_shape(depth: float, width: float, web: float, flange: float, mesh: Mesh) -> Fibres:
    inner = depth / 2 - flange
    return flanges(depth, width, flange, mesh) + rectangle(
        (-inner, inner), (-web / 2, web / 2), mesh.web, 1
    )


def box(depth: float, width: float, wall: float, mesh: Mesh) -> Fibres:
    inner = depth / 2 - wall
    return flanges(depth, width, wall, mesh) + [
        fibre
        for low in (width / 2 - wall, -width / 2)
        for fibre in rectangle((-inner, inner), (low, low + wall), mesh.web, mesh.thickness)
    ]


def tube(diameter: float, wall: float, count: int) -> Fibres:
    """Returns sectors of the wall, each at its centroid."""
    outer, inner, half = diameter / 2, diameter / 2 - wall, math.pi / count
    radius = 2 / 3 * (outer**3 - inner**3) / (outer**2 - inner**2) * math.sin(half) / half
    angles = [(2 * i + 1) * half for i in range(count)]
    area = half * (outer**2 - inner**2)
    return [(radius * math.cos(angle), radius * math.sin(angle), area) for angle in angles]


def box_torsion(depth: float, width: float, wall: float) -> float:
    return 2 * wall * (depth - wall) ** 2 * (width - wall) ** 2 / (depth + width - 2 * wall)


def h_torsion(depth: float, width: float, web: float, flange: float) -> float:
    return (2 * width * flange**3 + (depth - 2 * flange) * web**3) / 3


@dataclass(frozen=True)
class Section:
    """A fibre section and a rule of five Lobatto points, which have the same tag."""

    tag: int
    area: float
    inertia_z: float
    inertia_y: float
    twisting: float


def section(parts: dict[int, Fibres], twisting: float = 0) -> Section:
    """Defines a section from the fibres of each material. One in space has a stiffness G J."""
    tag = next(TAGS)
    ops.section("Fiber", tag, *(("-GJ", twisting) if twisting else ("-noCentroid",)))
    for material, fibres in parts.items():
        for y, z, area in fibres:
            ops.fiber(y, z, area, material)
    ops.beamIntegration("Lobatto", tag, tag, 5)
    first = next(iter(parts.values()))
    return Section(
        tag,
        sum(area for _, _, area in first),
        sum(area * y * y for y, _, area in first),
        sum(area * z * z for _, z, area in first),
        twisting,
    )


def divide(start: int, end: int, count: int, camber: float = 0) -> list[int]:
    """Returns the nodes of a divided member. A camber is half a sine along the second axis."""
    nodes = [start]
    for k in range(1, count):
        ends = zip(ops.nodeCoord(start), ops.nodeCoord(end), strict=True)
        place = [a + (b - a) * k / count for a, b in ends]
        place[1] += camber * math.sin(math.pi * k / count)
        nodes.append(next(TAGS))
        ops.node(nodes[-1], *place)
    return [*nodes, end]


def join(nodes: list[int], kind: str, *settings: object) -> int:
    """Puts an element between each two nodes, and returns the tag of the first."""
    tags = [next(TAGS) for _ in nodes[1:]]
    for tag, (start, end) in zip(tags, pairwise(nodes), strict=True):
        ops.element(kind, tag, start, end, *settings)
    return tags[0]
