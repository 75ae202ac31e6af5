package org.hingeworks.elements.beams;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.mechanics.beam.BucklingGuard;
import org.hingeworks.mechanics.beam.Geometry;
import org.hingeworks.mechanics.element.Element;
import org.hingeworks.mechanics.element.Freedom;
import org.hingeworks.mechanics.element.Hinge;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.element.Trial;
import org.hingeworks.mechanics.material.FibreResponse;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.numerics.Vec3;

/** A bar of uniform strain. Its span loads go to its two nodes by the lever rule. */
final class TrussBar implements Element, Hinge {
  private static final String BUCKLING =
      "compression passed the Euler load, and a truss bar does not buckle. Use a beam with"
          + " released ends and a camber";

  private final Geometry geometry;
  private final double length;
  private final Material material;
  private final double area;
  private final List<SpanLoad> loads;
  private final BucklingGuard guard;
  private final double[] history;
  private final FibreResponse response = new FibreResponse();
  private final double[] nodeLoads = new double[6];
  private final Vec3 axis = new Vec3();

  /** The gradient of the elongation by the end's displacement. */
  private final Vec3 direction = new Vec3();

  private final Vec3 motion = new Vec3();
  private final double[] along = new double[3];
  private final double[] across = new double[3];
  private double strain;
  private double lever;
  private double hasYielded;

  TrussBar(TrussKind.Design design, List<SpanLoad> loads) {
    this.loads = loads;
    Section section = design.section();
    geometry = design.geometry();
    length = design.length();
    material = section.material();
    area = section.constants().area();
    history = new double[material.stateSize()];
    axis.load(design.axes().x().toArray(), 0);
    guard =
        new BucklingGuard(section, design.axes(), design.site().planeNormal(), length, 1, BUCKLING);
  }

  @Override
  public List<Freedom> freedoms() {
    List<Freedom> freedoms = Freedom.at(0, Direction.TRANSLATIONS);
    freedoms.addAll(Freedom.at(1, Direction.TRANSLATIONS));
    return freedoms;
  }

  @Override
  public void scaleLoads(double[] factors) {
    Arrays.fill(nodeLoads, 0);
    for (SpanLoad load : loads) {
      double atEnd = load.weighted(x -> x / length, 0, 2 * length);
      for (int i = 0; i < 3; i++) {
        double share = factors[load.loadCase()] * atEnd * load.direction().get(i);
        nodeLoads[i] += factors[load.loadCase()] * load.resultant().get(i) - share;
        nodeLoads[3 + i] += share;
      }
    }
  }

  @Override
  public boolean update(Trial trial, double[] forces) {
    double[] u = trial.displacements();
    motion.set(u[3] - u[0], u[4] - u[1], u[5] - u[2]);
    strain = elongation() / length;
    material.respond(strain, 0, history, 0, response);
    direction.store(along, 0);
    for (int i = 0; i < 3; i++) {
      forces[i] = -area * response.stress * along[i] - nodeLoads[i];
      forces[3 + i] = area * response.stress * along[i] - nodeLoads[3 + i];
    }
    return true;
  }

  /** Also sets the direction of the force, and the line across which sway stiffens the bar. */
  private double elongation() {
    double stretch = motion.dot(axis);
    if (geometry == Geometry.COROTATIONAL) {
      lever = direction.set(motion).add(length, axis).length();
      direction.scale(1 / lever).store(across, 0);
      return (2 * length * stretch + motion.dot(motion)) / (lever + length);
    }
    lever = geometry == Geometry.PDELTA ? length : Double.POSITIVE_INFINITY;
    axis.store(across, 0);
    motion.add(-stretch, axis);
    direction.set(axis).add(1 / lever, motion);
    return stretch + motion.dot(motion) / (2 * lever);
  }

  @Override
  public void tangent(double[] stiffness) {
    for (int row = 0; row < 6; row++) {
      for (int column = 0; column < 6; column++) {
        int i = row % 3;
        int j = column % 3;
        double value =
            response.tangent / length * along[i] * along[j]
                + response.stress / lever * ((i == j ? 1 : 0) - across[i] * across[j]);
        stiffness[6 * row + column] = row / 3 == column / 3 ? area * value : -area * value;
      }
    }
  }

  @Override
  public void commit() {
    if (material.reserve(strain, 0, history, 0) < 0) {
      // The response stays that of the trial, so that the tangent is still the loading one.
      material.commit(strain, 0, history, 0, response);
      hasYielded = 1;
    }
    guard.observe(area * response.stress);
  }

  @Override
  public void revert() {
    // An update leaves nothing behind that the next one uses.
  }

  @Override
  public void transfer(StateStream stream) {
    stream.transfer(history);
    hasYielded = stream.transfer(hasYielded);
    guard.reset();
  }

  @Override
  public double[] stations() {
    return new double[] {length / 2};
  }

  @Override
  public void stationForces(double[] values, int at) {
    Arrays.fill(values, at, at + STATION_VALUES, 0);
    values[at] = area * response.stress;
  }

  @Override
  public List<Hinge> hinges() {
    return List.of(this);
  }

  @Override
  public Optional<String> caution() {
    return guard.caution();
  }

  @Override
  public String place() {
    return "span";
  }

  @Override
  public double distance() {
    return length / 2;
  }

  @Override
  public boolean hasFibres() {
    return true;
  }

  @Override
  public void sectionStrains(double[] values, int at) {
    values[at] = strain;
  }

  @Override
  public double yieldedShare() {
    return hasYielded;
  }

  @Override
  public double plastic(int component) {
    return component == 0 ? length * (strain - response.stress / material.modulus()) : 0;
  }
}
