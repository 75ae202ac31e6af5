package org.hingeworks.solver.recorders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.results.Columns;
import org.hingeworks.results.Field;
import org.hingeworks.results.Schema;
import org.hingeworks.results.Variable;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Freedoms;
import org.hingeworks.solver.structure.GeneralisedDisplacement;
import org.hingeworks.solver.structure.Structure;

/** Makes the recorders of a structure. */
final class Recorders {

  private Recorders() {}

  /** Returns the recorders whose values follow a small motion in proportion. */
  static List<Recorder> linear(Structure structure, Balance balance) {
    PreparedModel model = structure.model();
    UnitSystem units = model.units();
    double[] moved = structure.motion().displacements();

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
    Columns measured = new Columns(units);
    measures.forEach(measure -> measured.add(measure.name(), measure.dimension()));
    return List.of(
        NodeRecorder.of(
            Schema.DISPLACEMENTS, structure, IntStream.range(0, structure.points().size()), moved),
        NodeRecorder.of(Schema.REACTIONS, structure, supported, balance.reactions()),
        new ForceRecorder(Schema.MEMBER_FORCES, structure, structure.elements()),
        new ChordRecorder(structure),
        Recorder.of(
            Schema.MEASURES.row(measured),
            values -> Arrays.setAll(values, i -> sums.get(i).of(moved))),
        new CutRecorder(structure));
  }

  /** Adds the columns that the curve of every analysis ends in. */
  static Columns withBase(Columns own, StoreyRecorder storeys) {
    own.add(Variable.BASE_SHEAR, Variable.BASE_VERTICAL);
    return storeys.field().rows().isEmpty() ? own : own.add(Variable.ROOF);
  }

  /** Returns the fields that a limit may be about. */
  static List<Field> assessable(Structure structure) {
    StoreyRecorder storeys = new StoreyRecorder(structure);
    List<Recorder> recorders = new ArrayList<>(linear(structure, new Balance(structure)));
    recorders.addAll(
        List.of(
            storeys,
            storeys.ofColumns(),
            new HingeRecorder(Schema.HINGES, structure, structure.elements()),
            accelerations(structure)));
    recorders.addAll(ReadoutRecorder.of(structure, structure.elements(), false));
    Field curve = Schema.CURVE.row(withBase(new Columns(structure.model().units()), storeys));
    return Stream.concat(Stream.of(curve), recorders.stream().map(Recorder::field)).toList();
  }

  static Recorder accelerations(Structure structure) {

    double[] masses = structure.inertia().masses();
    IntStream massive =
        IntStream.concat(
            structure.model().masses().stream().mapToInt(mass -> mass.node().index()),
            IntStream.range(0, Freedoms.PER_NODE * structure.points().size())
                .filter(freedom -> masses[freedom] > 0)
                .map(structure.freedoms()::node));
    return NodeRecorder.of(
        Schema.ACCELERATIONS, structure, massive, structure.inertia().accelerations());
  }

  /** Returns the elements' own results: of all members, and then of the watched ones. */
  static List<Recorder> named(Structure structure) {
    List<Recorder> recorders = ReadoutRecorder.of(structure, structure.elements(), false);
    recorders.addAll(ReadoutRecorder.of(structure, watchedElements(structure), true));
    return recorders;
  }

  private static List<ElementInstance> watchedElements(Structure structure) {
    return structure.model().watched().members().stream()
        .flatMap(member -> structure.activation().elementsOf(member).stream())
        .toList();
  }

  /** Returns the recorders that the model asks for by name. */
  static List<Recorder> watched(Structure structure, boolean dynamic) {
    PreparedModel model = structure.model();
    int[] nodes = model.watched().nodes().stream().mapToInt(PreparedModel.Node::index).toArray();
    List<ElementInstance> elements = watchedElements(structure);

    return List.of(
        NodeRecorder.of(
            Schema.WATCHED_NODES,
            structure,
            Arrays.stream(nodes),
            structure.motion().displacements()),
        NodeRecorder.of(
            Schema.WATCHED_VELOCITIES,
            structure,
            Arrays.stream(nodes, 0, dynamic ? nodes.length : 0),
            structure.inertia().velocities()),
        new ForceRecorder(Schema.WATCHED_FORCES, structure, elements),
        new HingeRecorder(Schema.WATCHED_HINGES, structure, elements),
        new StrainRecorder(structure));
  }
}
