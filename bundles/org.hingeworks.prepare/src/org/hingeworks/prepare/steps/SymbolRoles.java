package org.hingeworks.prepare.steps;

import java.util.Optional;
import org.hingeworks.domain.Role;
import org.hingeworks.mechanics.element.MemberDesign;

/**
 * The roles of links from plug-ins of release 0.1.0, whose kinds cannot implement {@link
 * LinkType.Declared}. They said what they are by their drawing symbol alone.
 */
final class SymbolRoles {
  private SymbolRoles() {}

  /** Returns the role that a design's symbol shows, unless that is a line. */
  static Optional<Role> of(MemberDesign design) {
    return switch (design.symbol()) {
      case LINE -> Optional.empty();
      case PANEL -> Optional.of(Role.JOINT);
      default -> Optional.of(Role.valueOf(design.symbol().name()));
    };
  }
}
