package org.hingeworks.prepare.steps;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.domain.DomainPackage;
import org.hingeworks.domain.ElementLoad;
import org.hingeworks.domain.FixedEndLoad;
import org.hingeworks.domain.LineLoad;
import org.hingeworks.domain.LiveLoadReduction;
import org.hingeworks.domain.Load;
import org.hingeworks.domain.LoadAxes;
import org.hingeworks.domain.SelfWeight;
import org.hingeworks.domain.queries.Items;
import org.hingeworks.domain.values.Station;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.element.Heat;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.mechanics.element.Stretch;
import org.hingeworks.mechanics.frame.member.FixedEndForces;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.PreparedModel.LoadCase;
import org.hingeworks.prepare.PreparedModel.Member;

/** Prepares the loads on elements, from the lengths, axes and sections of their designs. */
final class MemberLoads {
  private final PreparedModel model;
  private final Problems problems;

  MemberLoads(PreparedModel model, Problems problems) {
    this.model = model;
    this.problems = problems;
  }

  /** Returns the error for a load that cannot act where it is put. */
  static InputException refuse(Load load, String message) {
    return new InputException(ProblemCode.BAD_LOAD, Items.source(load), message);
  }

  void add(ElementLoad load, List<Member> members, LoadCase into, LiveLoadReductions reductions) {
    Source source = Items.source(load);
    if (load instanceof SelfWeight) {
      addWeight(members, source, into);
      return;
    }
    for (Member member : members) {
      if (load instanceof org.hingeworks.domain.SpanLoad span) {
        into.spans()
            .add(
                new PreparedModel.MemberForce(
                    member, spanLoad(span, member, into.index()), source));
      } else if (load instanceof FixedEndLoad forces) {
        addFixedEndForces(forces, member, into, reductions);
      } else if (load instanceof LiveLoadReduction reduction) {
        reductions.relieve(reduction, member);
      } else {
        into.strains().add(Strains.of(load, member));
      }
    }
  }

  private static void addFixedEndForces(
      FixedEndLoad load, Member member, LoadCase into, LiveLoadReductions reductions) {
    if (!member.design().takesStrain() || member.design().crossSection().isEmpty()) {
      throw refuse(
          load, member.name() + " is of a kind that cannot take this load. Load its nodes.");
    }
    Source source = Items.source(load);
    Arguments forces = new Arguments(source);
    List<EAttribute> features = load.eClass().getEAttributes();
    for (int i = 0; i < features.size(); i++) {
      if (load.eIsSet(features.get(i))) {
        forces.put(
            FixedEndForces.PARAMETERS.get(i),
            List.copyOf((List<?>) load.eGet(features.get(i))),
            Items.source(load, features.get(i)));
      }
    }
    var own = new FixedEndForces(member.design(), member.arguments(), forces, into.index());
    own.loads.forEach(
        span -> into.spans().add(new PreparedModel.MemberForce(member, span, source)));
    into.strains()
        .add(
            new PreparedModel.MemberStrain(
                member, own.strain, own.curvature, own.rise, Heat.NONE, source));
    reductions.note(member, own.pair);
  }

  private void addWeight(List<Member> members, Source source, LoadCase load) {
    int weightless = 0;
    for (Member member : members) {
      double line = -Unit.GRAVITY * member.design().massPerLength();
      for (SpanLoad span : weightAlong(member.design(), line, load.index())) {
        load.spans().add(new PreparedModel.MemberForce(member, span, source));
      }
      List<Double> masses = member.design().nodeMasses();
      for (int i = 0; i < masses.size(); i++) {
        double force = -Unit.GRAVITY * masses.get(i);
        load.nodal()
            .add(new PreparedModel.NodalForce(member.nodes().get(i), Direction.Z, force, source));
      }
      boolean hasBody = member.isFrameMember() || !masses.isEmpty();
      weightless += hasBody && line == 0 && masses.stream().allMatch(mass -> mass == 0) ? 1 : 0;
    }
    if (weightless > 0) {
      problems.warning(
          ProblemCode.WEIGHTLESS,
          source,
          "No weight comes from "
              + Words.count(weightless, "member")
              + ". Give their material a density.");
    }
  }

  /**
   * Returns the weight as line loads: the mean one, or one for each stretch with its own section.
   */
  private static List<SpanLoad> weightAlong(MemberDesign design, double mean, int loadCase) {
    List<Stretch> stretches = Stretch.covering(design);
    if (stretches.size() < 2 || mean == 0) {
      return List.of(new SpanLoad(loadCase, Vector3.Z, 0, design.length(), mean, mean));
    }
    List<SpanLoad> loads = new ArrayList<>();
    for (Stretch own : stretches) {
      double line = -Unit.GRAVITY * own.section().massPerLength();
      loads.add(new SpanLoad(loadCase, Vector3.Z, own.from(), own.to(), line, line));
    }
    return loads;
  }

  private SpanLoad spanLoad(org.hingeworks.domain.SpanLoad load, Member member, int loadCase) {
    Vector3 direction = load.getDirection().unit();
    if (load.getAxes() == LoadAxes.LOCAL) {
      Axes axes = member.design().axes();
      direction =
          axes.x()
              .times(direction.x())
              .plus(axes.y().times(direction.y()))
              .plus(axes.z().times(direction.z()));
    }
    if (!(load instanceof LineLoad line)) {
      double at = distance(load, DomainPackage.Literals.POINT_LOAD__AT, member);
      return new SpanLoad(loadCase, direction, at, at, load.getValue(), load.getValue());
    }
    double from = distance(load, DomainPackage.Literals.LINE_LOAD__FROM, member);
    double to = distance(load, DomainPackage.Literals.LINE_LOAD__TO, member);
    if (to <= from) {
      throw refuse(load, "the load must end after it starts. Swap the two distances.");
    }
    return new SpanLoad(
        loadCase,
        direction,
        from,
        to,
        line.getValue(),
        line.isSetEndValue() ? line.getEndValue() : line.getValue());
  }

  private double distance(Load load, EAttribute station, Member member) {
    double length = member.design().length();
    double distance = ((Station) load.eGet(station)).distanceOn(length);
    if (distance < -1e-6 * length || distance > length * (1 + 1e-6)) {
      throw new InputException(
          ProblemCode.BAD_LOAD,
          Items.source(load, station),
          "this lies off "
              + member.name()
              + ", which is "
              + model.units().format(length, Dimension.LENGTH)
              + " long. Give a distance from its start, or a percentage.");
    }
    return Math.max(0, Math.min(length, distance));
  }
}
