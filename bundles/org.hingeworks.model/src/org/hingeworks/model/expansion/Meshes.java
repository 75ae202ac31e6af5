package org.hingeworks.model.expansion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.domain.Node;
import org.hingeworks.domain.Property;
import org.hingeworks.domain.PropertyHolder;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.queries.PropertyValues;
import org.hingeworks.domain.values.Origin;
import org.hingeworks.model.frame.MeshDefinition;
import org.hingeworks.model.values.Limits;

/** Expands each mesh into its nodes N[i, j] and its surfaces E[i, j]. */
final class Meshes {
  private static final String NODES = String.valueOf(MappedBlock.NAMES.get(Category.NODE));
  private static final String MEMBERS = String.valueOf(MappedBlock.NAMES.get(Category.MEMBER));

  private final StructuralModel model;
  private final Framing framing;
  private final Catalog catalog;
  private final Problems problems;
  private final List<Grid> grids = new ArrayList<>();

  /** A mesh whose nodes have been made. */
  private record Grid(
      Placed<MeshDefinition> placed,
      Placed<MeshDefinition> inside,
      String name,
      List<Property> handed,
      MappedBlock block,
      Node[][] nodes) {}

  Meshes(StructuralModel model, Framing framing, Catalog catalog, Problems problems) {
    this.model = model;
    this.framing = framing;
    this.catalog = catalog;
    this.problems = problems;
  }

  void addNodes(List<Placed<MeshDefinition>> all) {
    catalog.define(
        Category.MESH,
        all,
        (placed, name) -> {
          try {
            Grid grid = grid(placed, name);
            grids.add(grid);
            return grid.block();
          } catch (InputException e) {
            placed.scope().context().lostWords().add(placed.statement().getName());
            throw e;
          }
        });
  }

  private Grid grid(Placed<MeshDefinition> placed, String name) {
    Kind<?> kind = framing.kind(placed);
    if (!kind.parameters().contains(MemberSite.CORNERS)) {
      throw placed.refuse(
          "the kind " + kind.name() + " has no corners. Name one that has, as in: as solid.");
    }
    PropertyHolder given = Binder.looseHolder(placed);
    List<Parameter<?>> parameters = MappedBlock.parameters(kind.parameters());
    framing.bind(placed, kind, parameters, given, "Mesh " + name);
    Map<Boolean, List<Property>> isOwn =
        given.getProperties().stream().collect(Collectors.partitioningBy(MappedBlock::isOwn));
    Arguments arguments =
        new PropertyValues(item -> item)
            .of(isOwn.getOrDefault(true, List.of()), parameters, placed.source());
    // The vectors among arguments have turned with their part already.
    MappedBlock block = new MappedBlock(arguments, placed.scope().placed(Vector3.ZERO)::plus);
    int count = (block.count(0) + 1) * (block.count(1) + 1);
    Limits.checkCount(Category.NODE, model.getNodes().size() + count, placed.source());
    placed.scope().context().limits().keep(10.0 * count, placed.source());
    block.requireSound();

    Placed<MeshDefinition> inside = Placed.inside(placed, placed.statement().isApart());
    var nodes = new Node[block.count(0) + 1][block.count(1) + 1];
    for (int k = 0; k < count; k++) {
      int[] at = {k / nodes[0].length, k % nodes[0].length};
      Vector3 point = block.point(at[0], at[1]);
      nodes[at[0]][at[1]] =
          catalog
              .add(Category.NODE, inside, NODES, at, own -> framing.addNode(inside, own, point))
              .get(Node.class);
    }
    return new Grid(placed, inside, name, isOwn.getOrDefault(false, List.of()), block, nodes);
  }

  void addSurfaces() {
    for (Grid grid : grids) {
      try {
        addSurfaces(grid);
        warnOfHangingNodes(grid);
      } catch (InputException e) {
        problems.add(e);
        grid.placed().scope().context().lostWords().add(grid.placed().statement().getName());
      }
    }
  }

  private void addSurfaces(Grid grid) {
    Kind<?> kind = framing.kind(grid.placed());
    Origin origin = Origin.at(grid.placed().source());
    Node[][] n = grid.nodes();
    int across = grid.block().count(1);
    for (int k = 0; k < grid.block().count(0) * across; k++) {
      int i = k / across;
      int j = k % across;
      List<Node> corners = List.of(n[i][j], n[i + 1][j], n[i + 1][j + 1], n[i][j + 1]);
      List<Property> own = List.copyOf(EcoreUtil.copyAll(grid.handed()));
      catalog.add(
          Category.MEMBER,
          grid.inside(),
          MEMBERS,
          new int[] {i, j},
          name -> framing.addElement(origin, grid.placed().scope(), name, kind, corners, own));
    }
  }

  /** A node on a side that is none of the mesh's own looks joined to it, and is not. */
  private void warnOfHangingNodes(Grid grid) {
    if (grid.placed().statement().isApart()) {
      return;
    }
    grid.placed().scope().context().limits().look(model.getNodes().size(), grid.placed().source());
    Set<Node> own = new HashSet<>();
    Arrays.stream(grid.nodes()).forEach(row -> own.addAll(List.of(row)));
    double near = 1e-4 * grid.block().point(1, 1).minus(grid.block().point(0, 0)).length();
    model.getNodes().stream()
        .filter(
            node -> {
              Vector3 place = node.getPosition();
              return grid.block().sides.stream().anyMatch(side -> side.distance(place) < near)
                  && !own.contains(node)
                  && own.stream().allMatch(n -> n.getPosition().minus(place).length() > 1e-9);
            })
        .findFirst()
        .ifPresent(
            node ->
                problems.warning(
                    ProblemCode.UNJOINED_END,
                    grid.placed().source(),
                    "Mesh "
                        + grid.name()
                        + ": "
                        + node.getName()
                        + " lies on its side, and is not joined to it. Give it divisions and a"
                        + " grading that put a node there."));
  }
}
