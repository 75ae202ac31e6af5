package org.hingeworks.formats.opensees;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.formulation.IntegrationRule;
import org.hingeworks.mechanics.section.Fibre;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.SectionConstants;

/** Writes each section, and each rule that places sections along an element, once. */
final class Sections {
  /** The most sections that OpenSees' force-based beam takes. */
  static final int MOST_POINTS = 10;

  private static final double LONGEST_HINGE = 0.45;

  private final Script script;
  private final UniaxialMaterials laws;
  private final Map<List<Object>, Integer> sections = new HashMap<>();
  private final Map<List<Object>, Integer> rules = new HashMap<>();

  Sections(Script script, UniaxialMaterials laws) {
    this.script = script;
    this.laws = laws;
  }

  /** Returns A, E, G, J, Iy and Iz. */
  double[] constants(Section section) {
    SectionConstants c = section.constants();
    return new double[] {
      script.in(Dimension.AREA, c.area()),
      script.in(Dimension.STRESS, section.material().modulus()),
      script.in(Dimension.STRESS, section.material().shearModulus()),
      script.in(Dimension.SECOND_MOMENT, c.torsion()),
      script.in(Dimension.SECOND_MOMENT, c.inertiaY()),
      script.in(Dimension.SECOND_MOMENT, c.inertiaZ())
    };
  }

  /** Returns the tag of a section, about its centroid and its principal axes. */
  int of(Section section, boolean yields, boolean shears, Source use) {
    List<Object> key = List.of(section, yields, shears);
    if (!sections.containsKey(key)) {
      int plain = yields ? fibres(section, use) : elastic(section);
      sections.put(key, shears ? withShear(plain, section) : plain);
    }
    return sections.getOrDefault(key, 0);
  }

  private int elastic(Section section) {
    double[] c = constants(section);
    int tag = script.tag("section");
    script.ops("section", "Elastic", tag, c[1], c[0], c[5], c[4], c[2], c[3]);
    return tag;
  }

  private int fibres(Section section, Source use) {
    int[] materials =
        section.principalFibres().stream().mapToInt(fibre -> laws.of(fibre, use)).toArray();
    double[] c = constants(section);
    int tag = script.tag("section");
    script.ops("section", "Fiber", tag, "-GJ", c[2] * c[3], "-noCentroid");
    for (int i = 0; i < materials.length; i++) {
      Fibre fibre = section.principalFibres().get(i);
      script.ops(
          "fiber",
          script.in(Dimension.LENGTH, fibre.y()),
          script.in(Dimension.LENGTH, fibre.z()),
          script.in(Dimension.AREA, fibre.area()),
          materials[i]);
    }
    return tag;
  }

  private int withShear(int plain, Section section) {
    double modulus = section.material().shearModulus();
    int alongY =
        laws.elastic(script.in(Dimension.FORCE, modulus * section.constants().shearAreaY()));
    int alongZ =
        laws.elastic(script.in(Dimension.FORCE, modulus * section.constants().shearAreaZ()));
    int tag = script.tag("section");
    script.ops("section", "Aggregator", tag, alongY, "Vy", alongZ, "Vz", "-section", plain);
    return tag;
  }

  /**
   * Returns the tag of an integration rule. Each end section stands for the given share of the
   * element, or with 0 the rule is Lobatto's.
   */
  int rule(int section, int points, double hinge) {
    return rules.computeIfAbsent(
        List.of(section, points, Numbers.rounded(hinge, 9)),
        key -> {
          int tag = script.tag("integration");
          if (hinge == 0) {
            script.ops("beamIntegration", "Lobatto", tag, section, points);
          } else {
            IntegrationRule rule =
                IntegrationRule.spread(points).withEndWeight(Math.min(hinge, LONGEST_HINGE));
            script.ops(
                "beamIntegration",
                "UserDefined",
                tag,
                points,
                IntStream.range(0, points).map(i -> section).toArray(),
                rule.points(),
                rule.weights());
          }
          return tag;
        });
  }
}
