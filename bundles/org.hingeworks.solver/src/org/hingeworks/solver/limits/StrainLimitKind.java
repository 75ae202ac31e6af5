package org.hingeworks.solver.limits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Units;
import org.hingeworks.mechanics.element.Hinge;
import org.hingeworks.mechanics.element.Stretch;
import org.hingeworks.mechanics.section.Fibre;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.results.Schema;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Structure;

/** A limit on the strain of fibres, in the sections at which hinges are reported. */
public final class StrainLimitKind implements Kind<Limit> {
  private static final Parameter<Double> TENSION =
      strain("tension", "The lengthening that is allowed");
  private static final Parameter<Double> COMPRESSION =
      strain("compression", "The shortening that is allowed, as a positive number");
  private static final Parameter<String> FIBRES =
      Parameter.choice("of", "Which fibres count", "all", "steel", "concrete").orElse("all");

  private static Parameter<Double> strain(String name, String help) {
    return Parameter.quantity(name, Dimension.NONE, help)
        .positive()
        .usually(0.01, 30, "%")
        .optional();
  }

  @Override
  public String name() {
    return "strain";
  }

  @Override
  public String help() {
    return "The strain of any fibre, at the ends of elements and the middle of loaded ones";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(TENSION, COMPRESSION, FIBRES, UsualLimits.MEMBERS);
  }

  @Override
  public Limit create(Arguments arguments) {
    if (!arguments.has(TENSION) && !arguments.has(COMPRESSION)) {
      throw arguments.refuse(TENSION, "give tension, compression or both.");
    }
    return (structure, fields) ->
        fields.stream().anyMatch(field -> field.name().equals(Schema.HINGES.id()))
            ? demands(arguments, structure)
            : Optional.empty();
  }

  private record Place(ElementInstance element, Hinge hinge, Fibre[] fibres) {}

  private static Optional<Limit.Demands> demands(Arguments arguments, Structure structure) {
    List<PreparedModel.Member> members =
        arguments.has(UsualLimits.MEMBERS)
            ? structure.model().members(arguments.get(UsualLimits.MEMBERS))
            : structure.model().members();
    List<Place> places = new ArrayList<>();
    for (PreparedModel.Member member : members) {
      int before = places.size();
      for (ElementInstance element : structure.activation().elementsOf(member)) {
        for (Hinge hinge : element.hinges()) {
          Fibre[] fibres =
              Stretch.fibresAt(member.design(), hinge.distance()).stream()
                  .flatMap(section -> section.fibres().stream())
                  .filter(fibre -> hinge.hasFibres() && counts(fibre, arguments.get(FIBRES)))
                  .toArray(Fibre[]::new);
          if (fibres.length > 0) {
            places.add(new Place(element, hinge, fibres));
          }
        }
      }
      if (places.size() == before && arguments.has(UsualLimits.MEMBERS)) {
        throw arguments.refuse(
            UsualLimits.MEMBERS,
            member.name() + " has no such fibres that can yield. Leave it out.");
      }
    }
    double tension = arguments.getOr(TENSION, Double.POSITIVE_INFINITY);
    double compression = arguments.getOr(COMPRESSION, Double.POSITIVE_INFINITY);
    return places.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Limit.Demands(
                places.stream().map(place -> place.element().member().name()).toList(),
                places.stream()
                    .map(place -> place.element().member().name() + " " + place.hinge().place())
                    .toList(),
                true,
                Units.of("%"),
                new Limit.Capacities(tension, compression),
                (place, values) -> worstStrain(places.get(place), tension, compression)));
  }

  private static boolean counts(Fibre fibre, String which) {
    return which.equals("all")
        || which.equals("concrete") == (fibre.material().strength(true) == 0);
  }

  private static double worstStrain(Place place, double tension, double compression) {
    if (!place.element().isPresent()) {
      return 0;
    }
    double[] e = new double[5];
    place.hinge().sectionStrains(e, 0);
    double maximum = 0;
    double least = 0;
    for (Fibre fibre : place.fibres()) {
      double strain = fibre.strain(e[0], e[1], e[2], e[3]);
      maximum = Math.max(maximum, strain);
      least = Math.min(least, strain);
    }
    return maximum / tension >= -least / compression ? maximum : least;
  }
}
