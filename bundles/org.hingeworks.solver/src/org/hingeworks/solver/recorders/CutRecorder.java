package org.hingeworks.solver.recorders;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.results.Field;
import org.hingeworks.results.Schema;
import org.hingeworks.solver.damping.Dashpot;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.ForceSum;
import org.hingeworks.solver.structure.Freedoms;
import org.hingeworks.solver.structure.SpanLoads;
import org.hingeworks.solver.structure.Structure;

/**
 * What the part of the frame on the positive side of a plane exerts across it, in global axes, with
 * moments about the cut's point. That is the forces of its nodes on the elements that cross, and
 * the span loads on those beyond the plane. A node on the plane is on its negative side.
 */
public final class CutRecorder implements Recorder {
  /** One force of a crossing element, at a node on the positive side. */
  record Crossing(ElementInstance element, int force, int freedom) {}

  private final ToDoubleFunction<Crossing> forces;

  private final Structure structure;
  private final List<PreparedModel.Cut> cuts;
  private final List<List<Crossing>> crossings = new ArrayList<>();
  private final Field field;

  /** For each cut, the span loads beyond it on the elements that cross it. */
  private final List<List<SpanLoads.Lump>> loads = new ArrayList<>();

  /** Throws an input error for a cut that meets nothing. */
  public CutRecorder(Structure structure) {
    this(
        Schema.CUTS,
        structure,
        structure.elements(),
        crossing -> crossing.element().forces()[crossing.force()]);
    for (int c = 0; c < cuts.size(); c++) {
      if (crossings.get(c).isEmpty()) {
        throw new InputException(
            cuts.get(c).source(),
            "Cut " + cuts.get(c).name() + " crosses no member. Check its point and its normal.");
      }
      PreparedModel.Cut cut = cuts.get(c);
      crossings.get(c).stream()
          .map(Crossing::element)
          .distinct()
          .map(
              element ->
                  structure
                      .loads()
                      .spans()
                      .beyond(element, cut.normal(), cut.point().dot(cut.normal())))
          .forEach(loads.get(c)::addAll);
    }
  }

  /** Returns a recorder of what damping in proportion to stiffness adds across the same cuts. */
  static Recorder ofDamping(Structure structure, List<Dashpot> dashpots) {
    Map<ElementInstance, List<Dashpot>> byElement =
        dashpots.stream()
            .collect(
                Collectors.groupingBy(Dashpot::element, LinkedHashMap::new, Collectors.toList()));
    double[] velocities = structure.inertia().velocities();
    return new CutRecorder(
        Schema.CUT_DAMPING,
        structure,
        List.copyOf(byElement.keySet()),
        crossing -> {
          double force = 0;
          for (Dashpot dashpot : byElement.getOrDefault(crossing.element(), List.of())) {
            force += dashpot.force(crossing.force(), velocities);
          }
          return structure.activation().has(crossing.element().member()) ? force : 0;
        });
  }

  private CutRecorder(
      Schema schema,
      Structure structure,
      List<ElementInstance> candidates,
      ToDoubleFunction<Crossing> forces) {
    this.structure = structure;
    this.forces = forces;
    cuts = structure.model().watched().cuts();
    for (PreparedModel.Cut cut : cuts) {
      Set<Integer> members =
          cut.members().stream().map(PreparedModel.Member::index).collect(Collectors.toSet());
      List<ElementInstance> elements =
          candidates.stream()
              .filter(element -> members.isEmpty() || members.contains(element.member().index()))
              .toList();
      crossings.add(crossings(structure, elements, cut.normal(), offset(cut, structure)));
      loads.add(new ArrayList<>());
    }
    field =
        schema.field(
            structure.model().units(), cuts.stream().map(cut -> List.of(cut.name())).toList());
  }

  /** Returns the value of p . normal above which a point p is beyond a cut. */
  private static double offset(PreparedModel.Cut cut, Structure structure) {
    return cut.point().dot(cut.normal()) + structure.model().nearness();
  }

  static List<Crossing> crossings(
      Structure structure, List<ElementInstance> elements, Vector3 normal, double offset) {
    Freedoms freedoms = structure.freedoms();
    List<Crossing> found = new ArrayList<>();
    for (ElementInstance element : elements) {
      int before = found.size();
      boolean crosses = false;
      for (int i = 0; i < element.freedoms().length; i++) {
        int freedom = element.freedoms()[i];
        boolean beyond =
            structure.points().get(freedoms.node(freedom)).position().dot(normal) > offset;
        crosses |= !beyond;
        if (beyond && freedoms.direction(freedom) < Freedoms.PER_NODE) {
          found.add(new Crossing(element, i, freedom));
        }
      }
      if (!crosses) {
        found.subList(before, found.size()).clear();
      }
    }
    return found;
  }

  @Override
  public Field field() {
    return field;
  }

  @Override
  public void read(double[] values) {
    for (int c = 0; c < cuts.size(); c++) {
      var sum = new ForceSum(structure, cuts.get(c).point(), values, 6 * c);
      for (Crossing crossing : crossings.get(c)) {
        sum.add(
            crossing.freedom(), forces.applyAsDouble(crossing), crossing.element().isSecondOrder());
      }
      loads.get(c).forEach(sum::add);
    }
  }
}
