package org.hingeworks.mechanics.frame.element;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hingeworks.mechanics.connection.Action;
import org.hingeworks.mechanics.connection.SeriesHinge;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.formulation.BackForce;
import org.hingeworks.mechanics.formulation.HingePlan;
import org.hingeworks.mechanics.formulation.HingeSite;
import org.hingeworks.mechanics.frame.basic.ElementPosition;
import org.hingeworks.mechanics.frame.basic.Rigidities;

/** Collects the hinges of one element: those of its kind, and those of its connections. */
public final class HingeLayout implements HingeSite {
  /** The notional spring of a rigid hinge is this many times as stiff as the element. */
  private static final double STIFFER = 4;

  public final List<SeriesHinge> hinges = new ArrayList<>();
  final List<BackForce> backs = new ArrayList<>();
  final List<SeriesHinge> watched = new ArrayList<>();

  /** For each place that reports: its hinges, by their indices in the list. */
  final Map<Place, List<Integer>> places = new LinkedHashMap<>();

  final ElementPosition position;
  private final FrameProperties properties;
  private final Rigidities rigidities;
  private final MemberLine line;
  private String suffix = "";
  private int entries;

  /** A name, and a share of the element's length. */
  record Place(String name, double at) {}

  public HingeLayout(
      ElementPosition position, FrameProperties properties, HingePlan plan, MemberLine line) {
    this.position = position;
    this.properties = properties;
    this.line = line;
    rigidities = properties.rigidities();
    plan.addTo(this);
    suffix = " connection";
    properties.ends().addHinges(this);
  }

  @Override
  public double length() {
    return position.length();
  }

  @Override
  public int index() {
    return position.index();
  }

  @Override
  public int count() {
    return position.count();
  }

  @Override
  public double memberLength() {
    return line.to - line.from;
  }

  @Override
  public double along(double at) {
    return (position.distance(at) - line.from) / memberLength();
  }

  @Override
  public double rigidZone(int end) {
    return !isOuter(end) ? 0 : end == 0 ? line.from : line.length - line.to;
  }

  @Override
  public Axes axes() {
    return line.axes;
  }

  @Override
  public boolean isSecondOrder() {
    return properties.geometry().bows();
  }

  @Override
  public double warpingRigidity() {
    return rigidities.warping();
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
