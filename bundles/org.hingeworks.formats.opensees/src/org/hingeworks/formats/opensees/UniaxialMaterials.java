package org.hingeworks.formats.opensees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.material.StandardLaw;
import org.hingeworks.mechanics.section.Fibre;

/** Writes each material once, as a uniaxial one. */
final class UniaxialMaterials {
  /** A crack is fully open at this many cracking strains. */
  private static final double OPEN_CRACK = 10;

  /** The share of the peak stress that Hysteretic reaches while a crack closes. */
  private static final double PINCHED = 1e-4;

  private final Script script;
  private final Map<List<Object>, Integer> tags = new HashMap<>();

  UniaxialMaterials(Script script) {
    this.script = script;
  }

  /** Returns the tag of the fibre's material, with its initial strain. */
  int of(Fibre fibre, Source use) {
    int plain = of(fibre.material(), use);
    return fibre.initialStrain() == 0
        ? plain
        : write("InitStrainMaterial", plain, fibre.initialStrain());
  }

  int of(Material material, Source use) {
    StandardLaw law =
        material
            .standard()
            .orElseThrow(
                () ->
                    Script.cannot(
                        use,
                        "a material of this member",
                        "Use steel, menegotto, multilinear, elastic, or a concrete."));
    double modulus = stress(material.modulus());
    if (law instanceof StandardLaw.Bilinear steel) {
      return write("Steel01", stress(steel.strength()), modulus, steel.slopeRatio());
    }
    if (law instanceof StandardLaw.Menegotto steel) {
      if (steel.rejoins()) {
        script.differs(
            use,
            "Steel02 stands for menegotto. It overshoots after a small reversal, and ours does"
                + " not. To compare the two, give the material 'reloading overshoots'.");
      }
      return write(
          "Steel02",
          stress(steel.strength()),
          modulus,
          steel.slopeRatio(),
          steel.r0(),
          steel.cR1(),
          steel.cR2());
    }
    if (law instanceof StandardLaw.Multilinear metal) {
      return multilinear(metal);
    }
    if (law instanceof StandardLaw.KentPark concrete) {
      return kentPark(concrete, modulus, use);
    }
    if (law instanceof StandardLaw.Popovics concrete) {
      return popovics(concrete, modulus, use);
    }
    return law instanceof StandardLaw.Trilinear concrete
        ? trilinear(concrete, modulus, use)
        : elastic(modulus);
  }

  /** Returns the tag of an elastic material, whose stiffness is in the script's units. */
  int elastic(double stiffness) {
    return write("Elastic", stiffness);
  }

  /** Returns a steel that goes slack in compression, and keeps its plastic elongation. */
  int slack(Material material, Source use) {
    if (!(material.standard().orElse(new StandardLaw.Linear())
        instanceof StandardLaw.Bilinear steel)) {
      throw Script.cannot(use, "a tension brace of this material", "Use the kind steel.");
    }
    return write(
        "ElasticPPGap",
        stress(material.modulus()),
        stress(steel.strength()),
        0.0,
        steel.slopeRatio(),
        "damage");
  }

  /** OpenSees goes on at the last slope, so a level piece is added. */
  private int multilinear(StandardLaw.Multilinear metal) {
    List<Object> points = new ArrayList<>();
    int last = metal.strains().size() - 1;
    for (int i = 0; i <= last + 1; i++) {
      points.add(metal.strains().get(Math.min(i, last)) + (i > last ? 1 : 0));
      points.add(stress(metal.stresses().get(Math.min(i, last))));
    }
    return write("MultiLinear", points.toArray());
  }

  /**
   * Concrete01's plastic strain stops growing at the last corner, so a level curve gets a far one.
   */
  private int kentPark(StandardLaw.KentPark law, double modulus, Source use) {
    List<Object> values =
        new ArrayList<>(
            List.of(
                -stress(law.strength()),
                -law.peakStrain(),
                -stress(law.residual()),
                law.residual() < law.strength() ? -law.residualStrain() : -1.0));
    if (law.residual() < law.strength()) {
      script.differs(
          use,
          "Beyond its residual strength, OpenSees' concrete gains no more plastic strain, so its"
              + " cracks close at other strains than ours.");
    }
    if (law.tension() > 0) {
      script.differs(
          use,
          "Concrete02 stands for kentpark with fct. It has the same envelopes, and unloads by"
              + " another rule.");
      values.addAll(List.of(0.1, stress(law.tension()), modulus / (OPEN_CRACK - 1)));
    }
    return write(law.tension() > 0 ? "Concrete02" : "Concrete01", values.toArray());
  }

  private int popovics(StandardLaw.Popovics law, double modulus, Source use) {
    script.differs(
        use,
        "Concrete04 stands for mander. It crushes at once, halfway along the straight fall of"
            + " ours, and its cracks soften on a curve.");
    List<Object> values =
        new ArrayList<>(
            List.of(-stress(law.strength()), -law.peakStrain(), -law.crushingStrain(), modulus));
    if (law.tension() > 0) {
      values.addAll(List.of(stress(law.tension()), OPEN_CRACK * stress(law.tension()) / modulus));
    }
    return write("Concrete04", values.toArray());
  }

  /** Hysteretic needs some strength in tension. */
  private int trilinear(StandardLaw.Trilinear law, double modulus, Source use) {
    script.differs(
        use,
        "Hysteretic stands for concrete. It has the same envelopes, but with fct its cracks close"
            + " by another rule.");
    double strength = stress(law.strength());
    double tension = Math.max(stress(law.tension()), 1e-6 * strength);
    double cracking = tension / modulus;
    return write(
        "Hysteretic",
        tension,
        cracking,
        0.0,
        OPEN_CRACK * cracking,
        0.0,
        1.0,
        -modulus * law.kneeStrain(),
        -law.kneeStrain(),
        -strength,
        -law.peakStrain(),
        -strength,
        -1.0,
        1.0,
        PINCHED,
        0.0,
        0.0,
        0.0);
  }

  private double stress(double si) {
    return script.in(Dimension.STRESS, si);
  }

  private int write(String type, Object... values) {
    return tags.computeIfAbsent(
        List.of(type, List.of(values)),
        key -> {
          int tag = script.tag("material");
          script.ops(
              "uniaxialMaterial",
              Stream.concat(Stream.of(type, tag), Arrays.stream(values)).toArray());
          return tag;
        });
  }
}
