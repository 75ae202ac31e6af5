package org.hingeworks.solver.recorders;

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

/** Makes the recorders of a structure. */
final class Recorders {
  private static final Field.Listing LAST = Field.Listing.LAST_STEP;
  private static final Field.Listing EVERY = Field.Listing.EVERY_STEP;

  private Recorders() {}

  private static Columns motions(UnitSystem units) {
    return new Columns(units).add("x y z", Dimension.LENGTH).angles("rx ry rz");
  }

  /** Returns those that follow a small motion in proportion. */
  static List<Recorder> linear(Structure structure, Balance balance) {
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
        NodeRecorder.of(
            "displacements",
            structure,
            IntStream.range(0, structure.points().size()),
            motions(units),
            LAST,
            moved),
        NodeRecorder.of("reactions", structure, supported, forces, LAST, balance.reactions()),
        new ForceRecorder("member-forces", structure, structure.elements(), LAST),
        new ChordRecorder(structure),
        Recorder.of(
            Recorder.row("measures", measured),
            values -> Arrays.setAll(values, i -> sums.get(i).of(moved))),
        new CutRecorder(structure));
  }

  /** Adds the columns that the curve of every analysis ends in. */
  static Columns withBase(Columns own, StoreyRecorder storeys) {
    own.add("base_shear_x base_shear_y base_vertical", Dimension.FORCE);
    return storeys.field().rows().isEmpty() ? own : own.add("roof_x roof_y", Dimension.LENGTH);
  }

  /** Returns the fields that a limit may be about. */
  static List<Field> assessable(Structure structure) {
    StoreyRecorder storeys = new StoreyRecorder(structure);
    List<Recorder> recorders = new ArrayList<>(linear(structure, new Balance(structure)));
    recorders.addAll(
        List.of(
            storeys,
            storeys.ofColumns(),
            new HingeRecorder("hinges", structure, structure.elements(), LAST),
            accelerations(structure)));
    recorders.addAll(ReadoutRecorder.of("", structure, structure.elements(), LAST));
    Field curve =
        Recorder.row("curve", withBase(new Columns(structure.model().units()), storeys).list());
    return Stream.concat(Stream.of(curve), recorders.stream().map(Recorder::field)).toList();
  }

  static Recorder accelerations(Structure structure) {
    Columns columns = new Columns(structure.model().units()).add("x y z", Dimension.ACCELERATION);
    double[] masses = structure.inertia().masses();
    IntStream massive =
        IntStream.concat(
            structure.model().masses().stream().mapToInt(mass -> mass.node().index()),
            IntStream.range(0, Freedoms.PER_NODE * structure.points().size())
                .filter(freedom -> masses[freedom] > 0)
                .map(structure.freedoms()::node));
    return NodeRecorder.of(
        "absolute-accelerations",
        structure,
        massive,
        columns,
        LAST,
        structure.inertia().accelerations());
  }

  /** Returns the elements' own results: of all members, and then of the watched ones. */
  static List<Recorder> named(Structure structure) {
    List<Recorder> recorders = ReadoutRecorder.of("", structure, structure.elements(), LAST);
    recorders.addAll(ReadoutRecorder.of("watched-", structure, watchedParts(structure), EVERY));
    return recorders;
  }

  private static List<ElementInstance> watchedParts(Structure structure) {
    return structure.model().watched().members().stream()
        .flatMap(member -> structure.activation().elementsOf(member).stream())
        .toList();
  }

  /** Returns those that the model asks for by name. */
  static List<Recorder> watched(Structure structure, boolean dynamic) {
    PreparedModel model = structure.model();
    int[] nodes = model.watched().nodes().stream().mapToInt(PreparedModel.Node::index).toArray();
    List<ElementInstance> elements = watchedParts(structure);
    Columns speeds = new Columns(model.units()).add("x y z", Dimension.VELOCITY);
    return List.of(
        NodeRecorder.of(
            "watched-nodes",
            structure,
            Arrays.stream(nodes),
            motions(model.units()),
            EVERY,
            structure.motion().displacements()),
        NodeRecorder.of(
            "watched-velocities",
            structure,
            Arrays.stream(nodes, 0, dynamic ? nodes.length : 0),
            speeds,
            EVERY,
            structure.inertia().velocities()),
        new ForceRecorder("watched-forces", structure, elements, EVERY),
        new HingeRecorder("watched-hinges", structure, elements, EVERY),
        new StrainRecorder(structure));
  }
}
