package org.hingeworks.mechanics.beam;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hingeworks.mechanics.connection.Action;
import org.hingeworks.mechanics.connection.SeriesHinge;
import org.hingeworks.mechanics.hinges.BackForce;
import org.hingeworks.mechanics.hinges.ElementSite;
import org.hingeworks.mechanics.hinges.HingePlan;

/** Collects the hinges of one element: those of its kind, and those of its connections. */
final class HingeLayout implements ElementSite {
  /** The notional spring of a rigid hinge is this many times as stiff as the element. */
  private static final double STIFFER = 4;

  final List<SeriesHinge> hinges = new ArrayList<>();
  final List<BackForce> backs = new ArrayList<>();
  final List<SeriesHinge> watched = new ArrayList<>();

  /** For each place that reports: its hinges, by their indices in the list. */
  final Map<Place, List<Integer>> places = new LinkedHashMap<>();

  private final ElementPosition segment;
  private final Rigidities rigidities;
  private final double from;
  private final double to;
  private String suffix = "";
  private int entries;

  /** A name, and a share of the element's length. */
  record Place(String name, double at) {}

  /** Takes the distances at which the member's flexible part starts and ends. */
  HingeLayout(
      ElementPosition segment, FrameProperties properties, HingePlan plan, double from, double to) {
    this.segment = segment;
    this.from = from;
    this.to = to;
    rigidities = properties.rigidities();
    plan.addTo(this);
    suffix = " connection";
    properties.ends().addHinges(this);
  }

  @Override
  public double length() {
    return segment.length();
  }

  @Override
  public double memberLength() {
    return to - from;
  }

  @Override
  public double along(double at) {
    return (segment.distance(at) - from) / (to - from);
  }

  @Override
  public boolean isOuter(int end) {
    return end == 0 ? segment.first() : segment.last();
  }

  @Override
  public double rigidity(Action action) {
    return switch (action) {
      case N -> rigidities.axial();
      case T -> rigidities.torsion();
      case MY, VZ -> rigidities.bendingY();
      case MZ, VY -> rigidities.bendingZ();
    };
  }

  @Override
  public double shearRatio(Action moment) {
    double flexibility =
        moment == Action.MY ? rigidities.shearFlexibilityZ() : rigidities.shearFlexibilityY();
    return 12 * rigidity(moment) * flexibility / (length() * length());
  }

  @Override
  public double compliance(Action action) {
    return length()
        / (STIFFER * rigidity(action) * (action == Action.N || action == Action.T ? 1 : 4));
  }

  @Override
  public int add(SeriesHinge hinge) {
    String name =
        hinge.at == 0 && isOuter(0) ? "start" : hinge.at == 1 && isOuter(1) ? "end" : "span";
    places
        .computeIfAbsent(new Place(name + suffix, hinge.at), key -> new ArrayList<>())
        .add(hinges.size());
    hinges.add(hinge);
    entries += hinge.actions.length;
    return entries - hinge.actions.length;
  }

  @Override
  public void add(BackForce force) {
    backs.add(force);
  }

  @Override
  public void watch(SeriesHinge hinge) {
    watched.add(hinge);
  }
}
