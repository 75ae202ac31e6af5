package org.hingeworks.mechanics.contract;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.mechanics.connection.Action;
import org.hingeworks.mechanics.connection.Connection;
import org.hingeworks.mechanics.connection.EndHinges;
import org.hingeworks.mechanics.element.AnalyticalMember;
import org.hingeworks.mechanics.element.Capability;
import org.hingeworks.mechanics.element.ElementMesh;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.mechanics.frame.FrameKind;
import org.hingeworks.mechanics.frame.element.MemberLine;
import org.hingeworks.mechanics.frame.ends.EndConditions;
import org.hingeworks.mechanics.frame.transformation.Geometry;
import org.hingeworks.mechanics.hinges.LawHinge;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.Laws;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.numerics.dense.Vectors;

/**
 * What the frame element relies on in the formulation of a {@link FrameKind}. Its elements must
 * keep the {@link ElementContract} under every geometry and with every sort of end condition, its
 * span loads must act, and its stored energy must be the work done on it while it is elastic.
 */
public final class FormulationContract {
  private final FrameKind kind;
  private final Arguments given;
  private final MemberSite site;
  private final double amplitude;

  private FormulationContract(FrameKind kind, Arguments given, double amplitude) {
    this.kind = kind;
    this.given = given;
    this.amplitude = amplitude;
    site = given.get(MemberSite.PARAMETER);
  }

  /**
   * Cycles the elements of one member.
   *
   * @param arguments its site, its section and the kind's own values; few divisions are quicker
   * @param amplitude the largest end rotation. A thousandth of it must be elastic
   */
  public static void check(FrameKind kind, Arguments arguments, double amplitude) {
    var contract = new FormulationContract(kind, arguments, amplitude);
    for (Geometry geometry : Geometry.values()) {
      String word = geometry.name().toLowerCase(Locale.ROOT);
      contract.cycle("the geometry " + word, own -> own.with(Geometry.PARAMETER, word));
    }
    contract.checkEnds();
    contract.checkSpanLoad();
  }

  private Arguments changed(Consumer<Arguments> change) {
    Arguments own = new Arguments(given.source()).with(MemberSite.PARAMETER, site);
    change.accept(own);
    own.inherit(given, kind.parameters());
    return own;
  }

  private void cycle(String what, Consumer<Arguments> change) {
    Arguments own = changed(change);
    try {
      ElementContract.check(
          kind.create(own), site, amplitude, Geometry.of(own) == Geometry.COROTATIONAL);
    } catch (AssertionError fault) {
      throw new AssertionError("With " + what + ": " + fault.getMessage(), fault);
    }
  }

  /** The connections are as stiff as the member's end, and yield at a tenth of the amplitude. */
  private void checkEnds() {
    double length = site.end().minus(site.start()).length();
    Section section = given.get(Section.PARAMETER);
    double stiffness = 4 * section.material().modulus() * section.constants().inertiaY() / length;
    double strength = stiffness * amplitude / 10;
    Law law = Laws.bilinear(stiffness, strength, 0.05);
    var spring =
        new Connection(
            compliance -> Laws.bilinear(1 / (1 / stiffness + compliance), strength, 0.05),
            true,
            true,
            new Connection.Compliances(0, 0, length * length / stiffness / 10, 0, 0),
            EndHinges.NONE,
            Optional.empty());
    var hinge =
        new Connection(
            end -> List.of(new LawHinge(end.at(), Action.MY, law, false)), Optional.empty());
    Consumer<Arguments> linear = own -> own.with(Geometry.PARAMETER, "chord");
    cycle("a release", linear.andThen(own -> own.with(EndConditions.RELEASE, List.of("end"))));
    cycle("an end spring", linear.andThen(own -> own.with(EndConditions.START, List.of(spring))));
    cycle("an end hinge", linear.andThen(own -> own.with(EndConditions.END, List.of(hinge))));
    cycle("rigid zones", own -> own.with(MemberLine.RIGID, List.of(length / 10, length / 20)));
  }

  /** A small load and a small turn of the start come on together, so that the work is F u / 2. */
  private void checkSpanLoad() {
    AnalyticalMember member = kind.create(changed(own -> own.with(Geometry.PARAMETER, "linear")));
    Section section = given.get(Section.PARAMETER);
    double turn = 1e-3 * amplitude;
    double size =
        turn
            * section.material().modulus()
            * section.constants().inertiaY()
            / Math.pow(member.length(), 3);
    ElementMesh mesh =
        member.elements(
            List.of(new SpanLoad(0, member.axes().z(), 0, member.length(), size, size)));
    Rig rig = new Rig(mesh.elements().get(0), 2 + mesh.innerNodes().size());
    Capability.SpanLoads loads = rig.element.capability(Capability.SpanLoads.class).orElseThrow();
    Capability.Energy energy = rig.element.capability(Capability.Energy.class).orElseThrow();
    double[] atRest = rig.forces();
    rig.element.commit();
    double before = energy.storedEnergy();
    loads.scaleLoads(new double[] {1});
    double[] held = rig.forces();
    Vectors.addScaled(-1, atRest, held);
    double length =
        mesh.innerNodes().isEmpty() ? member.length() : mesh.innerNodes().get(0).distance();
    Expect.that(
        rig.vector(held, 0, 3).dot(member.axes().y()) > 1e-3 * size * length * length,
        "A span load causes no fixed-end moment");
    double[] motion = new double[held.length];
    for (int axis = 0; axis < 3; axis++) {
      motion[3 + axis] = turn * member.axes().y().get(axis);
    }
    rig.move(1, motion);
    double work = (Vectors.dot(rig.forces(), motion) + Vectors.dot(atRest, motion)) / 2;
    rig.element.commit();
    Expect.near(
        work + loads.spanWork(),
        energy.storedEnergy() - before,
        1e-4 * Math.abs(work),
        "The stored energy");
  }
}
