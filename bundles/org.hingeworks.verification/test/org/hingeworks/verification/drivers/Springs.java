package org.hingeworks.verification.drivers;

import java.util.Arrays;
import org.hingeworks.verification.Run;

/** Small models in m, kN, t and s, made of bars that act as springs along X. */
final class Springs {
  private Springs() {}

  /** Returns nodes N[0], which is held, to N[count], a metre apart. */
  static String line(int count) {
    return """
    units m, kN, s
    members as truss { geometry linear }
    for i in 0..%d { node N[i] at (i, 0, 0) }
    hold y, z
    support N[0] x
    """
        .formatted(count);
  }

  /** Returns a spring from N[to - 1] to N[to], with its slope after yield as a share. */
  static String spring(String name, int to, double stiffness, double strength, double hardening) {
    double area = stiffness / 2e8;
    String material =
        strength == 0
            ? "elastic { E 2e8 }"
            : "steel { E 2e8  fy %s  hardening %s }".formatted(strength / area, hardening);
    return ("material %1$s %2$s  section %1$s general { A %3$s  Iy 1  Iz 1  J 1  material %1$s }"
            + "  member %1$s from N[%4$d] to N[%5$d] section %1$s\n")
        .formatted(name, material, area, to - 1, to);
  }

  static String elastic(String name, int to, double stiffness) {
    return spring(name, to, stiffness, 0, 0);
  }

  /** Returns a unit mass on a spring. */
  static String oscillator(double stiffness) {
    return line(1) + elastic("S", 1, stiffness) + "mass N[1] 1 t along x\n";
  }

  static double[] sway(Run run, String analysis) {
    return run.history(analysis, "displacements", "x", "N[1]");
  }

  static double total(Run run, String analysis, String counted) {
    return Arrays.stream(run.history(analysis, "log", counted)).sum();
  }
}
