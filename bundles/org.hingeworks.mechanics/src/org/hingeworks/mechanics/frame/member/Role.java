package org.hingeworks.mechanics.frame.member;

import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.element.AnalyticalMember;

/**
 * A member's role in damping: whether it is part of the frame, of the frame that gives damping, or
 * of both.
 */
public final class Role {
  public static final Parameter<String> PARAMETER =
      Parameter.choice(
              "role",
              "Whether the member adds to stiffness-proportional damping too, not at all, or does"
                  + " nothing else",
              "whole",
              "undamped",
              "viscous")
          .orElse("whole");

  /** The role of a spring or a bearing, whose high first stiffness would damp far too much. */
  public static final Parameter<String> OF_JOINTS = PARAMETER.orElse("undamped");

  private Role() {}

  /** Returns the member with only the role that the arguments ask for. */
  public static AnalyticalMember of(Arguments arguments, AnalyticalMember whole) {
    return of(arguments.get(PARAMETER), whole);
  }

  /** Returns the member with only the role that one of the parameter's words names. */
  public static AnalyticalMember of(String role, AnalyticalMember whole) {

    return switch (role) {
      case "undamped" -> whole.withoutDamping();
      case "viscous" -> whole.withDampingOnly();
      default -> whole;
    };
  }
}
