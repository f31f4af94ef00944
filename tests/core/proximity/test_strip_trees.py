import numpy as np

from classical_geodesy.core import Ellipsoid
from classical_geodesy.core.geometry.shapes import LINE, Shapes
from classical_geodesy.core.proximity.alignments import Alignments
from classical_geodesy.core.proximity.edge_hits import hits_of
from classical_geodesy.core.proximity.strip_trees import StripTree
from support import outside
from support.outside import WGS84


def test_each_node_holds_the_middles_of_its_edges():
    random = np.random.default_rng(5)
    paths = random.uniform(-50, 50, (200, 1, 2)) + random.uniform(-0.7, 0.7, (200, 4, 2))
    paths[0] = (0, 0), (2, 0), (2, 2), (0, 2)  # Its last edge bulges away from the first's plane.
    start, end = paths[:, :-1].reshape(-1, 2).T[::-1], paths[:, 1:].reshape(-1, 2).T[::-1]
    azimuth, _, length = outside.inverse(WGS84, *start, *end)
    middle = outside.cartesian(WGS84, *outside.direct(WGS84, *start, azimuth, length / 2)[:2], 0)
    tree = StripTree(Alignments(Ellipsoid(*WGS84), Shapes.regular(paths, LINE)))
    forest = tree.forest
    for node, (first, size) in enumerate(zip(forest.first, forest.size)):
        _, edge = tree.edges_of(forest.order[first : first + size])
        assert (tree.nodes.outside(np.full(len(edge), node), middle[edge]) <= 0).all()


def test_the_dashes_of_one_geodesic_do_not_meet():
    """Rounding puts their ends on either side of each other."""
    ends = outside.direct(WGS84, 48, 9, 33, np.arange(60) * 0.7)[1::-1].T
    lines = Alignments(Ellipsoid(*WGS84), Shapes.segments(ends[::2], ends[1::2]))
    first, second = np.triu_indices(30, 1)
    assert len(hits_of(lines, first, lines, second).edge_a) == 0
