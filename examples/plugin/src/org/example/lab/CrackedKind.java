package org.example.lab;

import java.util.Arrays;
import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.connection.Action;
import org.hingeworks.mechanics.element.BasicSystem;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.formulation.ElementSite;
import org.hingeworks.mechanics.formulation.Formulation;
import org.hingeworks.mechanics.frame.FrameKind;

/**
 * An elastic beam whose ends have lost some of their stiffness in bending. It only gives forces
 * from basic deformations: the frame element adds geometry, connections, offsets and span loads.
 */
public final class CrackedKind extends FrameKind {
  static final Parameter<Double> ZONE =
      Parameter.quantity("zone", Dimension.NONE, "The share of the length cracked at each end")
          .between(0, 0.5)
          .orElse(0.2);
  static final Parameter<Double> SHARE =
      Parameter.quantity("share", Dimension.NONE, "The share of E I that a cracked zone keeps")
          .between(0.01, 1)
          .orElse(0.35);

  public CrackedKind() {
    super(List.of(ZONE, SHARE));
  }

  @Override
  public String name() {
    return "cracked";
  }

  @Override
  public String help() {
    return "An elastic beam with a lower stiffness in bending near its ends";
  }

  @Override
  protected Formulation formulation(Arguments arguments) {
    double zone = arguments.get(ZONE);
    double share = arguments.get(SHARE);
    return Formulation.of(site -> new Sections(site, zone, share));
  }

  /**
   * One force-based element, with two Gauss points in each of its three zones. A section at x has
   * the moment (x - 1) qi + x qj + M0, and virtual work sums the sections' rotations to the ends'.
   */
  private static final class Sections implements BasicSystem {
    private static final int POINTS = 6;

    private final double[] points = new double[POINTS];

    /** For each plane and point: its length over E I, the span loads' moment, and its rotation. */
    private final double[][] flexibility = new double[2][POINTS];

    private final double[][] loads = new double[2][POINTS];
    private final double[][] rotations = new double[2][POINTS];

    /** The committed moments of the loads, then the committed rotations, and then their work. */
    private final double[] committed = new double[4 * POINTS + 1];

    private final double[] stiffness = new double[SIZE * SIZE];
    private double energy;

    Sections(ElementSite site, double zone, double share) {
      double[] borders = {0, zone, 1 - zone, 1};
      double from = site.along(0);
      double to = site.along(1);
      Arrays.setAll(borders, i -> Math.max(0, Math.min(1, (borders[i] - from) / (to - from))));
      for (int k = 0; k < POINTS; k++) {
        double half = (borders[k / 2 + 1] - borders[k / 2]) / 2;
        points[k] = borders[k / 2] + half * (1 + (2 * (k % 2) - 1) / Math.sqrt(3));
        double length = half * site.length() / (k / 2 == 1 ? 1 : share);
        flexibility[0][k] = length / site.rigidity(Action.MY);
        flexibility[1][k] = length / site.rigidity(Action.MZ);
      }
      stiffness[U * SIZE + U] = site.rigidity(Action.N) / site.length();
      stiffness[T * SIZE + T] = site.rigidity(Action.T) / site.length();
      invert(0, YI);
      invert(1, ZI);
    }

    private void invert(int plane, int i) {
      double start = 0;
      double end = 0;
      double both = 0;
      for (int k = 0; k < POINTS; k++) {
        start += flexibility[plane][k] * (points[k] - 1) * (points[k] - 1);
        end += flexibility[plane][k] * points[k] * points[k];
        both += flexibility[plane][k] * (points[k] - 1) * points[k];
      }
      double determinant = start * end - both * both;
      stiffness[i * SIZE + i] = end / determinant;
      stiffness[i * SIZE + i + 1] = -both / determinant;
      stiffness[(i + 1) * SIZE + i] = -both / determinant;
      stiffness[(i + 1) * SIZE + i + 1] = start / determinant;
    }

    @Override
    public double[] points() {
      return points;
    }

    @Override
    public boolean takesSpanForces() {
      return true;
    }

    @Override
    public void spanForces(int point, double axial, double momentY, double momentZ) {
      loads[0][point] = momentY;
      loads[1][point] = momentZ;
    }

    @Override
    public boolean respond(double[] v, double[] q) {
      q[U] = stiffness[U * SIZE + U] * v[U];
      q[T] = stiffness[T * SIZE + T] * v[T];
      energy = (q[U] * v[U] + q[T] * v[T]) / 2;
      bend(0, YI, v, q);
      bend(1, ZI, v, q);
      return true;
    }

    private void bend(int plane, int i, double[] v, double[] q) {
      double start = v[i];
      double end = v[i + 1];
      for (int k = 0; k < POINTS; k++) {
        start -= (points[k] - 1) * flexibility[plane][k] * loads[plane][k];
        end -= points[k] * flexibility[plane][k] * loads[plane][k];
      }
      for (int row = i; row <= i + 1; row++) {
        q[row] = stiffness[row * SIZE + i] * start + stiffness[row * SIZE + i + 1] * end;
      }
      for (int k = 0; k < POINTS; k++) {
        double moment = (points[k] - 1) * q[i] + points[k] * q[i + 1] + loads[plane][k];
        rotations[plane][k] = flexibility[plane][k] * moment;
        energy += moment * rotations[plane][k] / 2;
      }
    }

    @Override
    public void tangent(double[] k) {
      System.arraycopy(stiffness, 0, k, 0, stiffness.length);
    }

    @Override
    public double storedEnergy() {
      return energy;
    }

    /** Adds the step's work of the span loads, by the trapezoidal rule. */
    @Override
    public void commit() {
      for (int i = 0; i < 2 * POINTS; i++) {
        double load = loads[i / POINTS][i % POINTS];
        double rotation = rotations[i / POINTS][i % POINTS];
        committed[4 * POINTS] += (load + committed[i]) / 2 * (rotation - committed[2 * POINTS + i]);
        committed[i] = load;
        committed[2 * POINTS + i] = rotation;
      }
    }

    @Override
    public double spanWork() {
      return committed[4 * POINTS];
    }

    @Override
    public void transfer(StateStream stream) {
      stream.transfer(committed);
    }
  }
}
