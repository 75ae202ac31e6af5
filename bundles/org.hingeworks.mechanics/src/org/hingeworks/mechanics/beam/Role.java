package org.hingeworks.mechanics.beam;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.element.Element;
import org.hingeworks.mechanics.element.Freedom;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.Mesh;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.element.Stretch;
import org.hingeworks.mechanics.element.Trial;
import org.hingeworks.mechanics.section.Section;

/** Whether a member is part of the frame, of the frame that gives damping, or of both. */
public final class Role {
  public static final Parameter<String> PARAMETER =
      Parameter.choice(
              "role",
              "Whether it adds to stiffness-proportional damping too, not at all, or does nothing"
                  + " else",
              "whole",
              "undamped",
              "viscous")
          .orElse("whole");

  /** The same for a spring or a bearing, whose high first stiffness would damp far too much. */
  public static final Parameter<String> OF_JOINTS = PARAMETER.orElse("undamped");

  private Role() {}

  /** Returns the design with only the part that the arguments ask for. */
  public static MemberDesign of(Arguments arguments, MemberDesign whole) {
    return of(arguments.get(PARAMETER), whole);
  }

  public static MemberDesign of(String role, MemberDesign whole) {
    return role.equals("whole") ? whole : new Partial(whole, role.equals("undamped"));
  }

  private record Partial(MemberDesign whole, boolean carries) implements MemberDesign {
    @Override
    public double length() {
      return whole.length();
    }

    @Override
    public Axes axes() {
      return whole.axes();
    }

    @Override
    public double massPerLength() {
      return carries ? whole.massPerLength() : 0;
    }

    @Override
    public Optional<Section> crossSection() {
      return whole.crossSection();
    }

    @Override
    public List<Stretch> stretches() {
      return whole.stretches();
    }

    @Override
    public boolean takesStrain() {
      return carries && whole.takesStrain();
    }

    @Override
    public boolean followsHeat() {
      return carries && whole.followsHeat();
    }

    @Override
    public boolean takesSpanLoads() {
      return carries && whole.takesSpanLoads();
    }

    @Override
    public boolean isDamped() {
      return !carries;
    }

    @Override
    public Vector3 frameNormal() {
      return whole.frameNormal();
    }

    @Override
    public Vector3 arm(int end) {
      return whole.arm(end);
    }

    @Override
    public int sharers() {
      return whole.sharers();
    }

    @Override
    public Symbol symbol() {
      return carries ? whole.symbol() : Symbol.DAMPER;
    }

    @Override
    public List<Double> hingePlaces() {
      return whole.hingePlaces();
    }

    @Override
    public boolean carriesLoad() {
      return carries;
    }

    @Override
    public Mesh mesh(List<SpanLoad> loads) {
      return carries
          ? whole.mesh(loads)
          : new Mesh(List.of(), List.of(new Idle(whole.undivided().freedoms())));
    }

    @Override
    public Element undivided() {
      return carries ? new Idle(whole.undivided().freedoms()) : whole.undivided();
    }
  }

  /** An element without force or state, which only couples its freedoms in the matrix. */
  private record Idle(List<Freedom> freedoms) implements Element {
    @Override
    public void scaleLoads(double[] factors) {}

    @Override
    public boolean update(Trial trial, double[] forces) {
      Arrays.fill(forces, 0);
      return true;
    }

    @Override
    public void tangent(double[] stiffness) {
      Arrays.fill(stiffness, 0);
    }

    @Override
    public void commit() {}

    @Override
    public void revert() {}

    @Override
    public void transfer(StateStream stream) {}

    @Override
    public double storedEnergy() {
      return 0;
    }

    @Override
    public double[] stations() {
      return new double[0];
    }

    @Override
    public void stationForces(double[] values, int at) {}
  }
}
