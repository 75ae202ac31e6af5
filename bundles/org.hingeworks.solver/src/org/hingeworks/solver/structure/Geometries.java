package org.hingeworks.solver.structure;

import java.util.Set;
import java.util.stream.Collectors;
import org.hingeworks.domain.Role;
import org.hingeworks.mechanics.frame.transformation.Geometry;
import org.hingeworks.prepare.PreparedModel;

/**
 * The geometries of a model's members. Panels, solids and springs have no such setting, so they
 * follow the beams and bars around them.
 */
public final class Geometries {
  private Geometries() {}

  /** Returns whether a member has a geometry of its own. */
  private static boolean isOwn(PreparedModel.Member member) {

    return member.arguments().has(Geometry.PARAMETER)
        || member.corners().isEmpty()
            && member.role() != Role.JOINT
            && member.role() != Role.SPRING;
  }

  /** Returns the geometries that occur. A model of solids and springs alone is linear. */
  public static Set<Geometry> of(PreparedModel model) {
    Set<Geometry> all =
        model.members().stream()
            .filter(Geometries::isOwn)
            .map(member -> Geometry.of(member.arguments()))
            .collect(Collectors.toSet());
    return all.isEmpty() ? Set.of(Geometry.LINEAR) : all;
  }
}
