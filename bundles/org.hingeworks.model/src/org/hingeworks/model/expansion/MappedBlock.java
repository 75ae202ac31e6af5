package org.hingeworks.model.expansion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.domain.Property;
import org.hingeworks.domain.queries.Declarations;
import org.hingeworks.mechanics.element.Quadrilateral;

/**
 * The shape of a mesh: a grid that is mapped between four sides. Its first index runs from the
 * first corner to the second, and its other from the first to the fourth.
 */
public final class MappedBlock {
  /** What a mesh calls its nodes and its members. */
  public static final Map<Category, String> NAMES =
      Map.of(Category.NODE, "N", Category.MEMBER, "E");

  private static final Parameter<List<Vector3>> CORNERS =
      Parameter.vector("corners", Dimension.LENGTH, "Four points in turn").list();
  private static final Parameter<List<Integer>> DIVISIONS =
      Parameter.count(
              "divisions",
              "Elements from the first corner to the second, and from the first to the fourth")
          .between(1, 10_000)
          .list();
  private static final Parameter<List<Double>> GRADING =
      Parameter.quantity(
              "grading",
              Dimension.NONE,
              "The last element's length over the first's, in each of those two directions")
          .between(0.001, 1000)
          .optional()
          .list();
  private static final Parameter<Integer> SIDE =
      Parameter.count("side", "The corner from which it runs to the next").between(1, 4);
  private static final Parameter<Vector3> CENTRE =
      Parameter.vector("centre", Dimension.LENGTH, "Of an arc of less than half a circle")
          .optional();
  private static final Parameter<Vector3> THROUGH =
      Parameter.vector("through", Dimension.LENGTH, "A point on the arc").optional();
  private static final Parameter<List<Arguments>> ARCS =
      Parameter.phrase("arc", "Makes a side an arc of a circle", List.of(SIDE, CENTRE, THROUGH))
          .optional()
          .list();
  private static final List<Parameter<?>> OWN = List.of(CORNERS, DIVISIONS, GRADING, ARCS);

  /** In turn, each from its corner to the next. */
  final List<Side> sides = new ArrayList<>();

  private final Arguments arguments;

  /** In each direction, the share of the sides at each line of the grid. */
  private final double[][] shares = new double[2][];

  /**
   * Reads a block from its arguments, with a function that moves their points to their places in
   * the model.
   */
  MappedBlock(Arguments arguments, UnaryOperator<Vector3> placing) {
    this.arguments = arguments;
    List<Vector3> corners = arguments.get(CORNERS).stream().map(placing).toList();
    if (corners.size() != 4 || Set.copyOf(corners).size() != 4) {
      throw arguments.refuse(CORNERS, "give four different corners, in turn.");
    }
    for (int i = 0; i < 4; i++) {
      sides.add(Side.straight(corners.get(i), corners.get((i + 1) % 4)));
    }
    for (Arguments arc : arguments.get(ARCS)) {
      int index = arc.get(SIDE) - 1;
      if (sides.get(index).angle() != 0) {
        throw arc.refuse(SIDE, "this side is an arc already. Keep one.");
      }
      sides.set(index, bent(sides.get(index), arc, placing));
    }
    List<Integer> counts = pair(DIVISIONS, List.of());
    List<Double> gradings = pair(GRADING, List.of(1.0, 1.0));
    Arrays.setAll(shares, way -> graded(counts.get(way), gradings.get(way)));
  }

  /** Returns what may stand in the braces of a mesh whose members have the given parameters. */
  public static List<Parameter<?>> parameters(List<Parameter<?>> ofMembers) {
    return Stream.concat(OWN.stream(), ofMembers(ofMembers).stream()).toList();
  }

  /**
   * Returns whether a property gives the shape of a mesh, and so is not handed on to its surfaces.
   */
  static boolean isOwn(Property property) {
    return Declarations.find(property.getName(), OWN).isPresent();
  }

  /** Returns the parameters of a kind that a mesh hands on to its members. */
  static List<Parameter<?>> ofMembers(List<Parameter<?>> all) {
    return all.stream()
        .filter(parameter -> Declarations.find(parameter.name(), OWN).isEmpty())
        .toList();
  }

  private <T> List<T> pair(Parameter<List<T>> parameter, List<T> usual) {
    List<T> values = arguments.getOr(parameter, usual);
    if (values.size() != 2) {
      throw arguments.refuse(
          parameter, "give two values: from the first corner to the second, and to the fourth.");
    }
    return values;
  }

  private static Side bent(Side chord, Arguments arc, UnaryOperator<Vector3> placing) {
    if (arc.has(CENTRE) == arc.has(THROUGH)) {
      throw arc.refuse(SIDE, "give the arc either its centre, or a point that it runs through.");
    }
    Parameter<Vector3> given = arc.has(CENTRE) ? CENTRE : THROUGH;
    Vector3 point = placing.apply(arc.get(given));
    Vector3 first = chord.start().minus(point);
    Vector3 second = chord.end().minus(point);
    Vector3 normal = first.cross(second);
    if (normal.length() <= 1e-6 * first.length() * second.length()) {
      throw arc.refuse(
          given,
          "this point is in line with the side's corners. Give one that the arc runs through.");
    }
    if (given == THROUGH) {
      return Side.through(chord.start(), point, chord.end());
    }
    if (Math.abs(first.length() / second.length() - 1) > 1e-3) {
      throw arc.refuse(
          CENTRE, "the side's corners are not equally far from this centre. Check its number.");
    }
    return Side.about(chord.start(), chord.end(), point, normal.unit());
  }

  /** The lengths of the elements are a geometric series. */
  private double[] graded(int count, double ratio) {
    if (count == 1 && ratio != 1) {
      throw arguments.refuse(GRADING, "one element cannot be graded. Give that direction 1.");
    }
    double[] sums = new double[count + 1];
    for (int i = 0; i < count; i++) {
      sums[i + 1] = sums[i] + Math.pow(ratio, i / Math.max(1.0, count - 1));
    }
    return Arrays.stream(sums).map(sum -> sum / sums[count]).toArray();
  }

  /** Returns the number of elements in the first direction (0) or the second (1). */
  public int count(int way) {
    return shares[way].length - 1;
  }

  /** Coons's patch: the blends of opposite sides, less that of the corners, which both hold. */
  Vector3 point(int i, int j) {
    double s = shares[0][i];
    double t = shares[1][j];
    Vector3 corners =
        blend(
            blend(sides.get(0).start(), sides.get(1).start(), s),
            blend(sides.get(3).start(), sides.get(2).start(), s),
            t);
    return blend(sides.get(0).at(s), sides.get(2).at(1 - s), t)
        .minus(corners)
        .plus(blend(sides.get(3).at(1 - t), sides.get(1).at(t), s));
  }

  private static Vector3 blend(Vector3 from, Vector3 to, double share) {
    return from.plus(to.minus(from).times(share));
  }

  /** Refuses a grid that folds over or is warped. */
  void requireSound() {
    Vector3 first = cell(0, 0).area();
    for (int k = 0; k < count(0) * count(1); k++) {
      Quadrilateral cell = cell(k / count(1), k % count(1));
      if (!cell.isConvexAndFlat() || cell.area().unit().dot(first.unit()) < -0.999) {
        throw arguments.refuse(
            CORNERS,
            "its element "
                + List.of(k / count(1), k % count(1))
                + " is not flat and convex. Give the corners in turn, and check the arcs.");
      }
    }
  }

  private Quadrilateral cell(int i, int j) {
    return new Quadrilateral(
        List.of(point(i, j), point(i + 1, j), point(i + 1, j + 1), point(i, j + 1)));
  }
}
