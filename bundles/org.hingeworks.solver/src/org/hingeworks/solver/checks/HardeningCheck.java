package org.hingeworks.solver.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.core.units.Units;
import org.hingeworks.mechanics.element.Hinge;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.element.Stretch;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.material.StandardLaw;
import org.hingeworks.mechanics.section.Fibre;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.model.flat.FlatModel;
import org.hingeworks.solver.structure.Part;

/**
 * Finds fibres and bars whose steel hardens past its {@link TensileStrength}.
 *
 * <p>The bilinear law and Menegotto and Pinto's harden without end: at a new extreme strain e, the
 * stress is (1 - b) fy + b E |e|. A column that cycles under a high axial force gets there at a
 * small drift, since it shortens in each cycle until hardening alone carries that force.
 */
final class HardeningCheck implements StepCheck {
  /** The fibres of one steel in a section, and how far they reach in y, z and warping. */
  private record Steel(
      Fibre[] fibres, double strength, double slope, double intercept, double[] reach) {
    static Steel of(Material material, List<Fibre> fibres) {
      double[] reach = new double[4];
      for (Fibre fibre : fibres) {
        double[] own = {fibre.initialStrain(), fibre.z(), fibre.y(), fibre.warping()};
        Arrays.setAll(reach, i -> Math.max(reach[i], Math.abs(own[i])));
      }
      double ratio = slopeRatio(material);
      double strength = material.strength(true);
      return new Steel(
          fibres.toArray(new Fibre[0]),
          strength,
          ratio * material.modulus(),
          (1 - ratio) * strength,
          reach);
    }

    /** Returns the stress of the most strained fibre, or 0 if that is surely below a given one. */
    double stress(double[] e, double wanted) {
      double bound = reach[0] + Math.abs(e[0]);
      for (int i = 1; i < reach.length; i++) {
        bound += reach[i] * Math.abs(e[i]);
      }
      if (intercept + slope * bound <= wanted) {
        return 0;
      }
      double strain = 0;
      for (Fibre fibre : fibres) {
        strain = Math.max(strain, Math.abs(fibre.strain(e[0], e[1], e[2], e[3])));
      }
      return intercept + slope * strain;
    }
  }

  /** An element's places that have fibres, and the steels of each. */
  private record Watched(int member, Part part, Hinge[] hinges, Steel[][] steels) {}

  private final UnitSystem units;
  private final Watched[] watched;

  /** The revision of each element's hinges when they were last looked at. */
  private final int[] revisions;

  private final double[] strains = new double[5];
  private final Excesses excesses;

  HardeningCheck(FlatModel model, List<MemberRows> members) {
    units = model.units();
    Map<Section, Steel[]> known = new HashMap<>();
    List<Watched> all = new ArrayList<>();
    for (int m = 0; m < members.size(); m++) {
      MemberDesign design = members.get(m).member().design();
      for (Part part : members.get(m).parts()) {
        Hinge[] hinges =
            part.element().hinges().stream().filter(Hinge::hasFibres).toArray(Hinge[]::new);
        Steel[][] steels = new Steel[hinges.length][];
        Arrays.setAll(
            steels,
            h ->
                Stretch.fibresAt(design, hinges[h].distance())
                    .map(section -> known.computeIfAbsent(section, HardeningCheck::steels))
                    .orElse(new Steel[0]));
        if (Arrays.stream(steels).anyMatch(own -> own.length > 0)) {
          all.add(new Watched(m, part, hinges, steels));
        }
      }
    }
    watched = all.toArray(new Watched[0]);
    revisions = new int[watched.length];
    excesses = new Excesses(members);
  }

  /** A bar whose section has no shape is one fibre. */
  private static Steel[] steels(Section section) {
    List<Fibre> fibres =
        section.fibres().isEmpty()
            ? List.of(new Fibre(0, 0, section.constants().area(), 0, 0, section.material(), 0))
            : section.fibres();
    Map<Material, List<Fibre>> groups = new LinkedHashMap<>();
    fibres.forEach(f -> groups.computeIfAbsent(f.material(), any -> new ArrayList<>()).add(f));
    return groups.entrySet().stream()
        .filter(group -> slopeRatio(group.getKey()) > 0)
        .map(group -> Steel.of(group.getKey(), group.getValue()))
        .toArray(Steel[]::new);
  }

  /** Returns b, or 0 for a law that does not harden without end. */
  private static double slopeRatio(Material material) {
    StandardLaw law = material.standard().orElse(new StandardLaw.Linear());
    if (law instanceof StandardLaw.Bilinear steel) {
      return steel.slopeRatio();
    }
    return law instanceof StandardLaw.Menegotto steel ? steel.slopeRatio() : 0;
  }

  @Override
  public void observe(double progress, double[][] values) {
    for (int i = 0; i < watched.length; i++) {
      Part part = watched[i].part();
      if (part.revision() != revisions[i] && part.isPresent()) {
        revisions[i] = part.revision();
        look(watched[i], progress);
      }
    }
  }

  private void look(Watched element, double progress) {
    for (int h = 0; h < element.hinges().length; h++) {
      Arrays.fill(strains, 0);
      element.hinges()[h].sectionStrains(strains, 0);
      for (Steel steel : element.steels()[h]) {
        double bound = TensileStrength.of(steel.strength());
        double stress = steel.stress(strains, bound * excesses.ratio(element.member()));
        double strain = (stress - steel.intercept()) / steel.slope();
        excesses.note(element.member(), stress / bound, progress, stress, steel.strength(), strain);
      }
    }
  }

  @Override
  public List<String> warnings(DoubleFunction<String> when) {
    return excesses
        .warning(
            member -> true,
            "steel hardens past any real steel, so the forces are too high",
            when,
            this::account)
        .toList();
  }

  private String account(int member) {
    Unit stress =
        units.names(Dimension.STRESS)
            ? units.unit(Dimension.STRESS)
            : Units.of(units.isCustomary() ? "ksi" : "MPa");
    double strength = excesses.detail(member, 1);
    return ("reaches %s at a strain of %s, but standards give steel with fy %s a tensile strength"
            + " of at most about %s. Lower 'hardening', or use a 'multilinear' steel that levels"
            + " off, and check the member for local buckling and fracture")
        .formatted(
            stress.format(excesses.detail(member, 0)),
            Units.of("%").format(excesses.detail(member, 2)),
            stress.format(strength),
            stress.format(TensileStrength.of(strength)));
  }

  @Override
  public void transfer(StateStream stream) {
    excesses.transfer(stream);
  }
}
