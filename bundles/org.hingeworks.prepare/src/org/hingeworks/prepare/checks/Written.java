package org.hingeworks.prepare.checks;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.Source;
import org.hingeworks.prepare.PreparedModel.LoadCase;
import org.hingeworks.prepare.PreparedModel.Node;

/**
 * What a domain model says, and its prepared model no longer does.
 *
 * @param shares for a load case, the factor on the own statements of each load case in it, by index
 * @param massesFromLoads the places of the 'mass from' statements
 * @param apart whether two nodes belong to parts that are placed apart
 */
public record Written(
    List<Surface> surfaces,
    Function<LoadCase, Map<Integer, Double>> shares,
    Set<Source> massesFromLoads,
    BiPredicate<Node, Node> apart) {
  /** One pass of a 'surface' statement, with the resultant of its pressure. */
  public record Surface(
      LoadCase load, List<Node> corners, Vector3 force, boolean isFluid, Source source) {
    /** Returns the unit normal of the panel. */
    Vector3 normal() {
      Vector3 first = corners.get(2).position().minus(corners.get(0).position());
      Vector3 last = corners.get(corners.size() - 1).position();
      return first.cross(last.minus(corners.get(1).position())).unit();
    }
  }
}
