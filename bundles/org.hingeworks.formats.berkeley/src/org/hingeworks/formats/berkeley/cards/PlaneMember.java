package org.hingeworks.formats.berkeley.cards;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.model.Syntax;
import org.hingeworks.model.frame.LoadDefinition;
import org.hingeworks.model.frame.MemberDefinition;
import org.hingeworks.model.frame.MemberLoad;
import org.hingeworks.model.frame.Reference;
import org.hingeworks.model.frame.Setting;

/** A bar or a beam-column of a plane frame in X and Z, as DRAIN-2DX and DRAIN-TABS both have it. */
public final class PlaneMember {
  public final MemberDefinition definition;
  public final int start;
  public final int end;
  private final CardFrame frame;
  private final int[] indices;
  private final Card card;

  /** From end to end of its flexible part, and the unit vector anticlockwise from that. */
  private Vector3 along;

  private Vector3 across = Vector3.Z;

  /** 12 EI / (G As L^2), or a negative number for a bar. */
  private double shearShare = -1;

  public PlaneMember(
      CardFrame frame, int group, int number, int start, int end, String geometry, Card card) {
    this.frame = frame;
    this.start = start;
    this.end = end;
    this.card = card;
    indices = new int[] {group, number};
    definition = frame.member("planar", group, number, start, end, card);
    Sketch.words(definition, "geometry", geometry);
    along = frame.position(end, card).minus(frame.position(start, card));
    measure();
  }

  private void measure() {
    if (along.length() == 0) {
      throw card.refuse("element " + indices[1] + " has no length. Check its nodes.");
    }
    across = along.unit().cross(Vector3.Y);
  }

  public Reference name() {
    return Syntax.reference("E", indices);
  }

  public boolean isBar() {
    return shearShare < 0;
  }

  /**
   * Makes the member a bar, from the card with E, the hardening, A, the two limits and the buckling
   * code.
   */
  public PlaneMember bar(Card type) {
    Bars.make(
        frame.sketch,
        definition,
        new Bars.Steel(
            type.real(6, 15),
            type.real(16, 25),
            Math.abs(type.real(36, 45)),
            Math.abs(type.real(46, 55)),
            type.flag(56, 60),
            type),
        type.real(26, 35),
        along.length());
    return this;
  }

  /**
   * Gives the member its axes, and any card of offsets from the nodes: along X at i and j, then
   * along Z.
   */
  public void orient(Optional<Card> offsets) {
    offsets
        .map(given -> given.reals(6, 10, 4))
        .ifPresent(
            e -> {
              Syntax.set(
                  definition,
                  "offset",
                  Sketch.vector(new Vector3(e[0], 0, e[2])),
                  Sketch.vector(new Vector3(e[1], 0, e[3])));
              along = along.plus(new Vector3(e[1] - e[0], 0, e[3] - e[2]));
              measure();
            });
    if (Axes.standard(along, Vector3.Y).z().dot(across) < 0) {
      Syntax.set(definition, "orientation", Sketch.vector(across));
    }
    shearShare = 0;
  }

  /**
   * Gives the member its stiffness, from the card of E, the hardening, A, I, three factors and the
   * shear area.
   */
  public void stiffness(Card type, double poisson, int sharers) {
    double inertia = type.real(36, 45);
    double shearArea = type.real(61, 70);
    double[] constants = {
      sharers * type.real(26, 35), inertia, inertia, inertia, shearArea, shearArea
    };
    definition.setSection(
        frame.sketch.section(
            frame.sketch.elastic(type.real(6, 15), poisson, type),
            type,
            Arrays.copyOf(constants, shearArea == 0 ? 4 : 6)));
    if (shearArea != 0) {
      Sketch.words(definition, "shear", "flexible");
    }
    bends(inertia, shearArea / (2 + 2 * poisson), type.reals(46, 5, 3));
    Sketch.set(definition, "hardening", type.real(16, 25));
  }

  /** Gives the member its rigidities in bending and in shear, and the factors kii, kjj and kij. */
  public void bends(double bending, double shear, double[] factors) {
    shearShare = shear == 0 ? 0 : 12 * bending / (shear * along.dot(along));
    if (!Arrays.equals(factors, new double[] {4, 4, 2}) && !Arrays.equals(factors, new double[3])) {
      Sketch.set(definition, "factors", factors);
    }
  }

  /**
   * Gives the member its strength, from the cards of the two yield surfaces. The decks give the
   * sagging moment first.
   */
  public void strength(Card atStart, Card atEnd, boolean interacts) {
    for (Card surface : atStart.equals(atEnd) ? List.of(atStart) : List.of(atStart, atEnd)) {
      Setting bending =
          frame.sketch.at(
              Sketch.set(
                  definition,
                  "bending",
                  Math.abs(surface.real(21, 30)),
                  Math.abs(surface.real(11, 20))),
              surface.location());
      if (!atStart.equals(atEnd)) {
        Sketch.words(bending, "at", surface == atStart ? "start" : "end");
      }
      int shape = interacts ? surface.field(6, 10).whole(1, 3) : 1;
      Sketch.words(bending, "interaction", List.of("none", "steel", "concrete").get(shape - 1));
      if (shape > 1) {
        Sketch.set(
            bending, "squash", Math.abs(surface.real(41, 50)), Math.abs(surface.real(31, 40)));
        double[] shares = surface.reals(51, 5, 4);
        // A balance point may lie on the axis, where ours needs a trace of force.
        Sketch.set(
            bending,
            "balance",
            shares[2],
            Math.max(1e-6, shares[3]),
            shares[0],
            Math.max(1e-6, shares[1]));
      }
    }
  }

  /**
   * Adds the load that these forces would hold at clamped ends. A beam gets the linear load with
   * the same end moments, and what is left of the forces acts at its ends.
   *
   * @param forces on the member: along it, across it and the moment, at i and then at j
   * @param reduction the share of the forces, but not of the moments, that reaches the nodes
   */
  public void clamp(
      LoadDefinition load, double[] forces, boolean global, double reduction, Card source) {
    Vector3 x = global ? Vector3.X : along.unit();
    Vector3 z = global ? Vector3.Z : across;
    Vector3[] ends = {
      x.times(forces[0]).plus(z.times(forces[1])), x.times(forces[3]).plus(z.times(forces[4]))
    };
    double tension = ends[1].minus(ends[0]).dot(along.unit()) / 2;
    Bars.prestress(
        frame.sketch,
        load,
        name(),
        Math.abs(tension) < 1e-9 * (ends[0].length() + ends[1].length()) ? 0 : tension,
        source);
    Vector3[] left = {
      ends[0].plus(along.unit().times(tension)).times(-1),
      ends[1].minus(along.unit().times(tension)).times(-1)
    };
    if (!isBar()) {
      span(load, forces[2], forces[5], left, source);
    }
    for (int i = 0; i < 2; i++) {
      int node = i == 0 ? start : end;
      frame.sketch.forces(
          load,
          () -> List.of(frame.node(node, source)),
          source,
          ends[i].times(1 - reduction).plus(isBar() ? left[i] : Vector3.ZERO).toArray());
    }
  }

  /**
   * Adds the line loads that have the given end moments. The array holds the forces that are still
   * to be applied at the two ends.
   */
  private void span(
      LoadDefinition load, double atStart, double atEnd, Vector3[] left, Card source) {
    double length = along.length();
    double sum = 12 * (atEnd - atStart) / (length * length);
    double rise = 60 * (1 + shearShare) * (atStart + atEnd) / (length * length);
    double axial = left[0].plus(left[1]).dot(along.unit()) / length;
    line(load, "z", (sum - rise) / 2, (sum + rise) / 2, source);
    line(load, "x", axial, axial, source);
    double toEnd = (atStart + atEnd) / length + (sum / 4 + rise / 12) * length;
    double[] rest = {left[0].dot(across) - (sum * length / 2 - toEnd), left[1].dot(across) - toEnd};
    double size = left[0].length() + left[1].length() + Math.abs(sum * length);
    for (int i = 0; i < 2; i++) {
      if (Math.abs(rest[i]) > 1e-9 * size) {
        add(load, Syntax.FACTORY.createPointLoad(), "z", rest[i], source)
            .setPosition(Syntax.quantity(100 * i, "%"));
      }
      if (Math.abs(rest[i]) > 0.02 * size) {
        frame.sketch.warnOnce(
            source,
            "These fixed-end forces are not those of a linear load. End moments and"
                + " displacements follow them, but the shears and moments within such members"
                + " are those of a linear load.");
      }
    }
  }

  private void line(LoadDefinition load, String axis, double first, double last, Card source) {
    if (first != 0 || last != 0) {
      add(load, Syntax.FACTORY.createLineLoad(), axis, first, source)
          .setEndValue(first == last ? null : Sketch.number(last));
    }
  }

  private <L extends MemberLoad> L add(
      LoadDefinition load, L part, String axis, double value, Card source) {
    frame.sketch.limits.keep(1, source);
    part.getTargets().add(name());
    part.setLocal(true);
    part.setDirection(axis);
    part.setValue(Sketch.number(value));
    load.getBody().add(frame.sketch.at(part, source.location()));
    return part;
  }
}
