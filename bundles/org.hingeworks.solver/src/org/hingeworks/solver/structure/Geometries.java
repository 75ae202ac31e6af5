package org.hingeworks.solver.structure;

import java.util.Set;
import java.util.stream.Collectors;
import org.hingeworks.mechanics.element.MemberDesign.Symbol;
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
    Symbol symbol = member.design().symbol();
    return member.arguments().has(Geometry.PARAMETER)
        || symbol != Symbol.PANEL && symbol != Symbol.SPRING;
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
