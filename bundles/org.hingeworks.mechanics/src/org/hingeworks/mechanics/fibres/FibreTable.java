package org.hingeworks.mechanics.fibres;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.material.ShearCoupledLaw;
import org.hingeworks.mechanics.section.Fibre;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.numerics.dense.Vectors;

/**
 * A section's fibres as flat arrays, shared by all its states.
 *
 * <p>There are four components: axial, bending about y, bending about z, and twist or warping. They
 * are scaled by the elastic section stiffness ke: strains by sqrt(ke) and forces by its inverse. An
 * elastic section then has force = strain, and a sum of squares is twice an energy per length.
 */
public final class FibreTable {
  public static final int COMPONENTS = 4;

  /** What the fourth component is. */
  public enum Fourth {
    NONE,
    TWIST,
    WARPING
  }

  /**
   * Consecutive fibres of one material. Arms are their strains for a unit of each scaled component.
   */
  static final class Group {
    final Material material;
    final Law law;

    /** The law again, if it couples shear. */
    final @Nullable ShearCoupledLaw coupled;

    final double axial;
    final double[] area;
    final double[] armY;
    final double[] armZ;
    final double[] armWarping;
    final double[] armShear;

    /** The initial strains, less the plane that releasing the section takes out of them. */
    final double[] initial;

    final double wholeArea;
    final boolean shears;
    final boolean warps;

    /**
     * The elastic stiffness, as a lower triangle in rows of four, and the initial strains' force.
     */
    private final double[] elastic = new double[COMPONENTS * COMPONENTS];

    private final double[] initialForce = new double[COMPONENTS];

    private Group(Material material, double axial, double[][] columns, int from, int to) {
      this.material = material;
      law = material.law();
      coupled = law instanceof ShearCoupledLaw own ? own : null;
      this.axial = axial;
      area = Arrays.copyOfRange(columns[0], from, to);
      armY = Arrays.copyOfRange(columns[1], from, to);
      armZ = Arrays.copyOfRange(columns[2], from, to);
      armWarping = Arrays.copyOfRange(columns[3], from, to);
      armShear = Arrays.copyOfRange(columns[4], from, to);
      initial = Arrays.copyOfRange(columns[5], from, to);
      wholeArea = Arrays.stream(area).sum();
      shears = Vectors.dot(armShear, armShear) > 0;
      warps = Vectors.dot(armWarping, armWarping) > 0;
      for (int f = 0; f < area.length; f++) {
        addSquare(f, material.modulus() * area[f], elastic);
        addArms(f, material.modulus() * area[f] * initial[f], initialForce);
      }
    }

    double strain(int f, double[] e) {
      return initial[f] + axial * e[0] + armY[f] * e[1] + armZ[f] * e[2] + armWarping[f] * e[3];
    }

    /** Adds a factor times the products of a fibre's arms to a lower triangle in rows of four. */
    void addSquare(int f, double factor, double[] sum) {
      double y = factor * armY[f];
      double z = factor * armZ[f];
      double w = factor * armWarping[f];
      sum[15] += w * armWarping[f];
      sum[14] += w * armZ[f];
      sum[13] += w * armY[f];
      sum[12] += w * axial;
      sum[10] += z * armZ[f];
      sum[9] += z * armY[f];
      sum[8] += z * axial;
      sum[5] += y * armY[f];
      sum[4] += y * axial;
      sum[0] += factor * axial * axial;
    }

    void addArms(int f, double factor, double[] sum) {
      sum[3] += factor * armWarping[f];
      sum[2] += factor * armZ[f];
      sum[1] += factor * armY[f];
      sum[0] += factor * axial;
    }

    /** Gives the force that the fibres' normal stresses would have on their first elastic lines. */
    void elasticForce(double[] e, double[] force) {
      double[] k = elastic;
      force[0] = initialForce[0] + k[0] * e[0] + k[4] * e[1] + k[8] * e[2] + k[12] * e[3];
      force[1] = initialForce[1] + k[4] * e[0] + k[5] * e[1] + k[9] * e[2] + k[13] * e[3];
      force[2] = initialForce[2] + k[8] * e[0] + k[9] * e[1] + k[10] * e[2] + k[14] * e[3];
      force[3] = initialForce[3] + k[12] * e[0] + k[13] * e[1] + k[14] * e[2] + k[15] * e[3];
    }

    void addElasticStiffness(double factor, double[] sum) {
      Vectors.addScaled(factor, elastic, sum);
    }

    /** Returns the strain that every fibre can still take elastically, or any negative value. */
    double reserve(double[] e, double[] history) {
      int size = law.stateSize();
      double least = Double.POSITIVE_INFINITY;
      for (int f = 0; f < area.length && least >= -Law.ROUNDING; f++) {
        double own = reserve(strain(f, e), armShear[f] * e[3], history, f * size);
        least = own < least ? own : least;
      }
      return least;
    }

    private double reserve(double strain, double shear, double[] history, int at) {
      ShearCoupledLaw own = coupled;
      return own == null
          ? law.reserve(strain, history, at)
          : own.reserve(strain, shear, history, at);
    }

    /** Returns whether a fibre is outside its elastic range. */
    boolean yields(double strain, double shear, double[] history, int at) {
      ShearCoupledLaw own = coupled;
      return own == null
          ? law.reserve(strain, history, at) < -Law.ROUNDING
          : own.yields(strain, shear, history, at);
    }

    /**
     * Asks the law of a fibre. Only a law that couples shear sets the response's fields of shear.
     */
    void follow(
        double strain, double shear, double[] history, int at, boolean commits, LawResponse out) {
      ShearCoupledLaw own = coupled;
      if (own == null) {
        law.follow(strain, history, at, commits, out);
      } else {
        own.follow(strain, shear, history, at, commits, out);
      }
    }

    private double virginReserve() {
      double[] untouched = new double[law.stateSize()];
      return Arrays.stream(initial)
          .map(strain -> reserve(strain, 0, untouched, 0))
          .min()
          .orElseThrow();
    }
  }

  final Group[] groups;
  private final double[] area;

  private final boolean metallic;
  private final boolean ductile;

  private final double virginReserve;

  /** The largest fibre strain for a unit of each scaled component. */
  private final double[] reach = new double[COMPONENTS];

  private final double[] scales = new double[COMPONENTS];
  private final Fourth fourth;

  /** How a section can deform. */
  public enum Straining {
    /** In space, with the warping of the section felt by its fibres. */
    WARPS,
    STAYS_PLANE,
    ABOUT_Y_ONLY,
    ABOUT_Z_ONLY
  }

  private static final Map<Section, Map<Straining, FibreTable>> TABLES = new WeakHashMap<>();

  /** Returns the table of a section, which all its members share. */
  public static synchronized FibreTable of(Section section, Straining straining) {
    return TABLES
        .computeIfAbsent(section, key -> new EnumMap<>(Straining.class))
        .computeIfAbsent(straining, key -> make(section.principalFibres(), straining));
  }

  private static FibreTable make(List<Fibre> fibres, Straining straining) {
    boolean aboutY = straining == Straining.ABOUT_Y_ONLY;
    return new FibreTable(
        aboutY || straining == Straining.ABOUT_Z_ONLY
            ? Layers.of(fibres, aboutY).orElse(fibres)
            : fibres,
        straining == Straining.WARPS);
  }

  private FibreTable(List<Fibre> fibres, boolean warps) {
    area = column(fibres, Fibre::area);
    double[] armY = column(fibres, Fibre::z);
    double[] armZ = column(fibres, fibre -> -fibre.y());
    double[] armWarping = column(fibres, fibre -> warps ? fibre.warping() : 0);
    double[] armShear = column(fibres, Fibre::shearArm);
    double[] moduli = column(fibres, fibre -> fibre.material().modulus());
    double[] initial = column(fibres, Fibre::initialStrain);
    uncouple(
        column(fibres, fibre -> fibre.material().modulus() * fibre.area()),
        column(fibres, fibre -> 1),
        armY,
        armZ,
        armWarping,
        initial);
    double twisting = stiffness(column(fibres, f -> f.material().shearModulus()), armShear);
    double warping = stiffness(moduli, armWarping);
    fourth = twisting > 0 ? Fourth.TWIST : warping > 0 ? Fourth.WARPING : Fourth.NONE;
    scales[0] = 1 / Math.sqrt(Vectors.dot(moduli, area));
    scales[1] = scaleOf(stiffness(moduli, armY));
    scales[2] = scaleOf(stiffness(moduli, armZ));
    scales[3] = scaleOf(twisting + warping);
    reach[0] = scales[0];
    reach[1] = scaleArms(armY, scales[1]);
    reach[2] = scaleArms(armZ, scales[2]);
    reach[3] = scaleArms(armWarping, scales[3]) + scaleArms(armShear, scales[3]);
    List<Group> found = new ArrayList<>();
    double[][] columns = {area, armY, armZ, armWarping, armShear, initial};
    for (int from = 0, to = 1; from < area.length; to++) {
      Material material = fibres.get(from).material();
      if (to == area.length || fibres.get(to).material() != material) {
        found.add(new Group(material, scales[0], columns, from, to));
        from = to;
      }
    }
    groups = found.toArray(new Group[0]);
    metallic = found.stream().allMatch(group -> Double.isFinite(group.material.yieldStrain()));
    ductile = metallic && found.stream().noneMatch(group -> group.material.softens());
    virginReserve =
        found.stream().mapToDouble(Group::virginReserve).min().orElse(Double.POSITIVE_INFINITY);
  }

  /** A component that no fibre feels takes no part. */
  private static double scaleOf(double stiffness) {
    return stiffness > 0 ? 1 / Math.sqrt(stiffness) : 0;
  }

  private static double[] column(List<Fibre> fibres, ToDoubleFunction<Fibre> value) {
    double[] values = new double[fibres.size()];
    Arrays.setAll(values, i -> value.applyAsDouble(fibres.get(i)));
    return values;
  }

  /**
   * Removes from each column its parts along those before it (Gram and Schmidt). The fibres' own ke
   * is then diagonal, though they only sample the outline, and initial strains carry no force.
   */
  private static void uncouple(double[] weights, double[]... columns) {
    double[] weighted = new double[weights.length];
    for (int i = 0; i < columns.length; i++) {
      double[] basis = columns[i];
      Arrays.setAll(weighted, f -> weights[f] * basis[f]);
      double norm = Vectors.dot(weighted, basis);
      for (int j = i + 1; j < columns.length && norm > 0; j++) {
        Vectors.addScaled(-Vectors.dot(weighted, columns[j]) / norm, basis, columns[j]);
      }
    }
  }

  private double stiffness(double[] moduli, double[] arms) {
    double sum = 0;
    for (int f = 0; f < area.length; f++) {
      sum += moduli[f] * area[f] * arms[f] * arms[f];
    }
    return sum;
  }

  private static double scaleArms(double[] arms, double scale) {
    Vectors.scale(scale, arms);
    return Math.abs(arms[Vectors.largest(arms)]);
  }

  /** Returns whether all fibres have a yield strain. */
  boolean isMetallic() {
    return metallic;
  }

  /** Returns whether all fibres are of ductile metals, whose slopes are never negative. */
  public boolean isDuctile() {
    return ductile;
  }

  public Fourth fourth() {
    return fourth;
  }

  /** Returns 1 / sqrt(ke): scaled force per force, and strain per scaled strain. */
  public double scale(int component) {
    return scales[component];
  }

  /** Returns the largest strain that a unit force gives any fibre of an elastic section. */
  public double strainPerForce(int component) {
    return reach[component] * scales[component];
  }

  /** Returns the strain that every fibre can take elastically at first; negative if one cannot. */
  public double virginReserve() {
    return virginReserve;
  }
}
