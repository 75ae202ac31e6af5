package org.hingeworks.library.materials;

import java.util.List;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;

/**
 * The pullout law of DRAIN-3DX: elastic-plastic components beside an elastic one. Each component
 * may lose stiffness and strength, and may pinch.
 */
record PinchingLaw(List<Component> components, double lastSlope, Wear wear) implements Law {
  // The history of one component. A pair is for the positive side, and then the negative one.
  private static final int DEFORMATION = 0;
  private static final int FORCE = 1;
  private static final int LOST_STIFFNESS = 2;
  private static final int CROSSING = 3;
  private static final int ACCUMULATED = 4;
  private static final int UNLOADED_TO = 6;
  private static final int WIDTH = 8;

  /** One elastic-plastic part, with its strength on each side. */
  record Component(double stiffness, double[] strengths, boolean pinches) {}

  /**
   * How the components degrade.
   *
   * @param softening how far unloading leans towards the last point without force
   * @param weakening the share of each side's strength that is lost in the end
   * @param saturation for each side, the plastic deformation the other way that does so
   * @param pinchStrength the share of its strength at which a pinching component slides
   * @param plateau the share of the way to the last unloading line that it slides
   */
  record Wear(
      double softening,
      double[] weakening,
      double[] saturation,
      double pinchStrength,
      double plateau) {}

  @Override
  public double stiffness() {
    return lastSlope + components.stream().mapToDouble(Component::stiffness).sum();
  }

  @Override
  public double strength(boolean positive) {
    return stiffness()
        * components.get(0).strengths()[positive ? 0 : 1]
        / components.get(0).stiffness();
  }

  @Override
  public int stateSize() {
    return WIDTH * components.size();
  }

  @Override
  public void follow(double deformation, double[] state, int at, boolean commits, LawResponse out) {
    double force = lastSlope * deformation;
    double tangent = lastSlope;
    double unloading = lastSlope;
    boolean yields = false;
    for (int i = 0; i < components.size(); i++) {
      follow(components.get(i), deformation, state, at + WIDTH * i, commits, out);
      force += out.force;
      tangent += out.tangent;
      unloading += out.stored;
      yields |= out.yielding;
    }
    out.set(
        force, tangent, force * force / (2 * unloading), deformation - force / unloading, yields);
  }

  /** Works in the sense of the motion. It gives its slope of unloading in place of the energy. */
  private void follow(
      Component component,
      double deformation,
      double[] state,
      int at,
      boolean commits,
      LawResponse out) {
    int side = deformation < state[at + DEFORMATION] ? 1 : 0;
    int sense = 1 - 2 * side;
    double slope = component.stiffness() - state[at + LOST_STIFFNESS];
    double x = sense * deformation;
    double from = sense * state[at + DEFORMATION];
    double before = sense * state[at + FORCE];
    double crossing = before <= 0 ? from - before / slope : sense * state[at + CROSSING];
    double strength =
        component.strengths()[side]
            * (1
                - wear.weakening()[side]
                    * Math.min(1, state[at + ACCUMULATED + 1 - side] / wear.saturation()[side]));
    double trial = before + slope * (x - from);
    double rising =
        component.pinches()
            ? slope * (x - endOfPlateau(crossing, state[at + UNLOADED_TO + side]))
            : strength;
    double limit = Math.min(strength, Math.max(wear.pinchStrength() * strength, rising));
    double force = Math.min(trial, limit);
    boolean held = trial - limit > 1e-12 * component.strengths()[side];
    boolean yields = held && limit == strength;
    double unloading =
        yields
            ? (1 - wear.softening()) * component.stiffness()
                + wear.softening() * secant(force, x - crossing, slope)
            : slope;
    out.set(sense * force, !held || !yields && limit == rising ? slope : 0, unloading, 0, held);
    if (commits) {
      state[at + ACCUMULATED + side] += (trial - force) / slope;
      state[at + LOST_STIFFNESS] = component.stiffness() - unloading;
      keep(sense, x, force, crossing, state, at);
      state[at + UNLOADED_TO + side] =
          yields ? x - force / unloading : state[at + UNLOADED_TO + side];
    }
  }

  private static void keep(
      int sense, double x, double force, double crossing, double[] state, int at) {
    state[at + DEFORMATION] = sense * x;
    state[at + FORCE] = sense * force;
    state[at + CROSSING] = force > 0 ? sense * crossing : state[at + CROSSING];
  }

  /** A component that has lost all its strength keeps its slope. */
  private static double secant(double force, double run, double slope) {
    return force > 0 && run > 0 ? Math.min(slope, force / run) : slope;
  }

  private double endOfPlateau(double crossing, double unloadedTo) {
    return Math.min(unloadedTo, crossing + wear.plateau() * (unloadedTo - crossing));
  }
}
