package org.hingeworks.solver.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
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
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.results.Column;
import org.hingeworks.results.Schema;
import org.hingeworks.results.Variable;
import org.hingeworks.solver.structure.ElementInstance;

/**
 * Finds fibres and bars whose steel hardens past its {@link TensileStrength}.
 *
 * <p>The bilinear law and Menegotto and Pinto's harden without end: at a new extreme strain e, the
 * stress is (1 - b) fy + b E |e|. A column that cycles under a high axial force gets there at a
 * small drift, since it shortens in each cycle until hardening alone carries that force.
 *
 * <p>A place is looked at whenever a plastic deformation has doubled. Once its strain is near the
 * bound, any growth is enough.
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

    /** Returns a strain that no fibre passes under some section strains. */
    double strainAtMost(double[] e) {
      double bound = reach[0] + Math.abs(e[0]);
      for (int i = 1; i < reach.length; i++) {
        bound += reach[i] * Math.abs(e[i]);
      }
      return bound;
    }

    double largestStrain(double[] e) {
      double strain = 0;
      for (Fibre fibre : fibres) {
        strain = Math.max(strain, Math.abs(fibre.strain(e[0], e[1], e[2], e[3])));
      }
      return strain;
    }
  }

  /** A place that has fibres, with its row among the recorded hinges. */
  private record Place(int member, int row, ElementInstance element, Hinge hinge, Steel[] steels) {}

  private final UnitSystem units;
  private final int field;
  private final Place[] places;

  /** The index of each place's first value in the field. */
  private final int[] starts;

  /** The field's columns of plastic deformation. */
  private final int[] plastic;

  /** For each place, the size of each of those beyond which it is looked at again. */
  private final double[] due;

  private final double[] strains = new double[5];
  private final Excesses excesses;

  HardeningCheck(PreparedModel model, List<MemberRows> members, RecordedFields fields) {
    units = model.units();
    field = fields.indexOf(Schema.HINGES);
    List<Column> columns = field < 0 ? List.of() : fields.all().get(field).columns();
    plastic =
        IntStream.range(0, columns.size())
            .filter(
                i ->
                    Variable.namesOf(Variable.PLASTIC_ELONGATION, Variable.PLASTIC_ROTATION)
                        .contains(columns.get(i).name()))
            .toArray();
    places = places(members);
    starts = Arrays.stream(places).mapToInt(place -> place.row() * columns.size()).toArray();
    due = new double[places.length * plastic.length];
    excesses = new Excesses(members);
  }

  private static Place[] places(List<MemberRows> members) {
    Map<Section, Steel[]> known = new HashMap<>();
    List<Place> all = new ArrayList<>();
    int row = 0;
    for (int m = 0; m < members.size(); m++) {
      MemberDesign design = members.get(m).member().design();
      for (ElementInstance element : members.get(m).elements()) {
        for (Hinge hinge : element.hinges()) {
          Optional<Section> section =
              hinge.hasFibres() ? Stretch.fibresAt(design, hinge.distance()) : Optional.empty();
          if (section.isPresent()) {
            all.add(
                new Place(
                    m,
                    row,
                    element,
                    hinge,
                    known.computeIfAbsent(section.get(), HardeningCheck::steels)));
          }
          row++;
        }
      }
    }
    return all.stream().filter(place -> place.steels().length > 0).toArray(Place[]::new);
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
    for (int i = 0; i < starts.length; i++) {
      int first = i * plastic.length;
      boolean isDue = false;
      for (int c = 0; c < plastic.length; c++) {
        isDue |= Math.abs(values[field][starts[i] + plastic[c]]) > due[first + c];
      }
      if (isDue && places[i].element().isPresent()) {
        boolean isNear = look(places[i], progress);
        for (int c = 0; c < plastic.length; c++) {
          double size = Math.abs(values[field][starts[i] + plastic[c]]);
          due[first + c] = isNear ? size : Math.max(due[first + c], 2 * size);
        }
      }
    }
  }

  /** Returns whether a fibre may have a quarter of the strain at which it is too strong. */
  private boolean look(Place place, double progress) {
    Arrays.fill(strains, 0);
    place.hinge().sectionStrains(strains, 0);
    boolean isNear = false;
    for (Steel steel : place.steels()) {
      double bound = TensileStrength.of(steel.strength());
      double share = steel.strainAtMost(strains) * steel.slope() / (bound - steel.intercept());
      isNear |= share > 0.25;
      if (share > 1) {
        double strain = steel.largestStrain(strains);
        double stress = steel.intercept() + steel.slope() * strain;
        excesses.note(place.member(), stress / bound, progress, stress, steel.strength(), strain);
      }
    }
    return isNear;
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
    stream.transfer(due);
    excesses.transfer(stream);
  }
}
