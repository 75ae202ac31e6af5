package org.hingeworks.solver.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.results.Column;
import org.hingeworks.results.Field;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Freedoms;
import org.hingeworks.solver.structure.GeneralisedDisplacement;
import org.hingeworks.solver.structure.Structure;

/** Makes the gauges of a structure. */
final class Gauges {
  private static final Field.Listing LAST = Field.Listing.LAST_STEP;
  private static final Field.Listing EVERY = Field.Listing.EVERY_STEP;

  private Gauges() {}

  private static Columns motions(UnitSystem units) {
    return new Columns(units).add("x y z", Dimension.LENGTH).angles("rx ry rz");
  }

  /** Returns those that follow a small motion in proportion. */
  static List<Gauge> linear(Structure structure, Balance balance) {
    PreparedModel model = structure.model();
    UnitSystem units = model.units();
    double[] moved = structure.motion().displacements();
    Columns forces =
        new Columns(units).add("x y z", Dimension.FORCE).add("rx ry rz", Dimension.MOMENT);
    IntStream supported =
        Stream.concat(
                model.restraints().supports().stream(),
                model.restraints().skews().stream()
                    .filter(skew -> !skew.implied())
                    .map(PreparedModel.SkewSupport::group))
            .flatMap(support -> support.nodes().stream())
            .mapToInt(PreparedModel.Node::index);
    List<PreparedModel.Measure> measures = model.watched().measures();
    List<GeneralisedDisplacement> sums =
        measures.stream().map(GeneralisedDisplacement::of).toList();
    List<Column> measured =
        measures.stream()
            .map(measure -> new Column(measure.name(), units.unit(measure.dimension())))
            .toList();
    return List.of(
        NodeGauge.of(
            "displacements",
            structure,
            IntStream.range(0, structure.points().size()),
            motions(units),
            LAST,
            moved),
        NodeGauge.of("reactions", structure, supported, forces, LAST, balance.reactions()),
        new ForceGauge("member-forces", structure, structure.elements(), LAST),
        new ChordGauge(structure),
        Gauge.of(
            Gauge.row("measures", measured),
            values -> Arrays.setAll(values, i -> sums.get(i).of(moved))),
        new CutGauge(structure));
  }

  /** Adds the columns that the curve of every analysis ends in. */
  static Columns withBase(Columns own, StoreyGauge storeys) {
    own.add("base_shear_x base_shear_y base_vertical", Dimension.FORCE);
    return storeys.field().rows().isEmpty() ? own : own.add("roof_x roof_y", Dimension.LENGTH);
  }

  /** Returns the fields that a limit may be about. */
  static List<Field> assessable(Structure structure) {
    StoreyGauge storeys = new StoreyGauge(structure);
    List<Gauge> gauges = new ArrayList<>(linear(structure, new Balance(structure)));
    gauges.addAll(
        List.of(
            storeys,
            storeys.ofColumns(),
            new HingeGauge("hinges", structure, structure.elements(), LAST),
            accelerations(structure)));
    gauges.addAll(ReadoutGauge.of("", structure, structure.elements(), LAST));
    Field curve =
        Gauge.row("curve", withBase(new Columns(structure.model().units()), storeys).list());
    return Stream.concat(Stream.of(curve), gauges.stream().map(Gauge::field)).toList();
  }

  static Gauge accelerations(Structure structure) {
    Columns columns = new Columns(structure.model().units()).add("x y z", Dimension.ACCELERATION);
    double[] masses = structure.inertia().masses();
    IntStream massive =
        IntStream.concat(
            structure.model().masses().stream().mapToInt(mass -> mass.node().index()),
            IntStream.range(0, Freedoms.PER_NODE * structure.points().size())
                .filter(freedom -> masses[freedom] > 0)
                .map(structure.freedoms()::node));
    return NodeGauge.of(
        "absolute-accelerations",
        structure,
        massive,
        columns,
        LAST,
        structure.inertia().accelerations());
  }

  /** Returns the elements' own results: of all members, and then of the watched ones. */
  static List<Gauge> named(Structure structure) {
    List<Gauge> gauges = ReadoutGauge.of("", structure, structure.elements(), LAST);
    gauges.addAll(ReadoutGauge.of("watched-", structure, watchedParts(structure), EVERY));
    return gauges;
  }

  private static List<ElementInstance> watchedParts(Structure structure) {
    return structure.model().watched().members().stream()
        .flatMap(member -> structure.activation().elementsOf(member).stream())
        .toList();
  }

  /** Returns those that the model asks for by name. */
  static List<Gauge> watched(Structure structure, boolean dynamic) {
    PreparedModel model = structure.model();
    int[] nodes = model.watched().nodes().stream().mapToInt(PreparedModel.Node::index).toArray();
    List<ElementInstance> elements = watchedParts(structure);
    Columns speeds = new Columns(model.units()).add("x y z", Dimension.VELOCITY);
    return List.of(
        NodeGauge.of(
            "watched-nodes",
            structure,
            Arrays.stream(nodes),
            motions(model.units()),
            EVERY,
            structure.motion().displacements()),
        NodeGauge.of(
            "watched-velocities",
            structure,
            Arrays.stream(nodes, 0, dynamic ? nodes.length : 0),
            speeds,
            EVERY,
            structure.inertia().velocities()),
        new ForceGauge("watched-forces", structure, elements, EVERY),
        new HingeGauge("watched-hinges", structure, elements, EVERY),
        new StrainGauge(structure));
  }
}
