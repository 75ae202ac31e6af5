package org.hingeworks.results;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.core.units.Units;

/** A quantity that results hold: one column, or a column for each of some axes. */
public enum Variable {
  // Motions and forces of nodes, in global axes.
  TRANSLATION("", Dimension.LENGTH, "x", "y", "z"),
  ROTATION("r", "rad", "x", "y", "z"),
  VELOCITY("", Dimension.VELOCITY, "x", "y", "z"),
  ACCELERATION("", Dimension.ACCELERATION, "x", "y", "z"),
  FORCE("", Dimension.FORCE, "x", "y", "z"),
  MOMENT("r", Dimension.MOMENT, "x", "y", "z"),

  // The geometry.
  POSITION("", Dimension.LENGTH, "x", "y", "z"),
  LEVEL("z", Dimension.LENGTH),
  INNER("inner", Dimension.NONE),
  DEPTH("depth_", Dimension.NONE, "x", "y", "z"),
  BENDS("bends", Dimension.NONE),

  // Sections and hinges, in a member's axes.
  AXIAL_FORCE("N", Dimension.FORCE),
  SHEAR_FORCE("V", Dimension.FORCE, "y", "z"),
  TORQUE("T", Dimension.MOMENT),
  BENDING_MOMENT("M", Dimension.MOMENT, "y", "z"),
  BIMOMENT("bimoment", Dimension.BIMOMENT),
  AXIAL_STRAIN("axial", Dimension.NONE),
  CURVATURE("curvature_", Dimension.LENGTH.power(-1), "y", "z"),
  WARPING("warping", Dimension.LENGTH.power(-2)),
  TWIST("twist", Dimension.LENGTH.power(-1)),
  YIELDED_SHARE("yielded_share", Dimension.NONE),
  PLASTIC_ELONGATION("plastic_elongation", Dimension.LENGTH),
  PLASTIC_ROTATION("plastic_rotation_", "rad", "y", "z"),
  TOTAL_ROTATION("total_rotation_", "rad", "y", "z"),
  CHORD_ROTATION("chord_rotation_", "rad", "y", "z"),

  // Storeys and the base.
  FLOOR("floor_", Dimension.LENGTH, "x", "y"),
  DRIFT("drift_", Dimension.NONE, "x", "y"),
  WORST_DRIFT("worst_drift_", Dimension.NONE, "x", "y"),
  STOREY_SHEAR("shear_", Dimension.FORCE, "x", "y"),
  BASE_SHEAR("base_shear_", Dimension.FORCE, "x", "y"),
  BASE_VERTICAL("base_vertical", Dimension.FORCE),
  ROOF("roof_", Dimension.LENGTH, "x", "y"),

  // How far an analysis has come. A control may give the last four another unit.
  STEP("step", Dimension.NONE),
  TIME("time", Dimension.TIME),
  GROUND("ground_", Dimension.ACCELERATION, "x", "y", "z"),
  LOAD_FACTOR("load_factor", Dimension.NONE),
  DISPLACEMENT("displacement", Dimension.LENGTH),
  PATH_DISTANCE("distance", Dimension.LENGTH),
  LOAD("load", Dimension.FORCE),
  AMPLITUDE("amplitude", Dimension.LENGTH),

  // Energies.
  INPUT_ENERGY("input", Dimension.MOMENT),
  KINETIC_ENERGY("kinetic", Dimension.MOMENT),
  DAMPING_ENERGY("damping", Dimension.MOMENT),
  STORED_ENERGY("stored", Dimension.MOMENT),
  DISSIPATED_ENERGY("dissipated", Dimension.MOMENT),
  ENERGY_ERROR("error", Dimension.MOMENT),

  // Modes and spectra.
  PERIOD("period", Dimension.TIME),
  FREQUENCY("frequency", "Hz"),
  MASS_SHARE("mass_share_", Dimension.NONE, "x", "y", "z"),
  PARTICIPATION("participation_", Dimension.NONE, "x", "y", "z"),
  DAMPING_RATIO("damping_ratio", Dimension.NONE),
  SPECTRAL_ACCELERATION("acceleration", Dimension.ACCELERATION),
  SPECTRAL_ROTATION("angular_acceleration_", "rad/s2", "x", "y", "z"),

  // The bilinear form of a pushover, and its target.
  YIELD_LOAD("yield_load", Dimension.FORCE),
  YIELD_DISPLACEMENT("yield_displacement", Dimension.LENGTH),
  ULTIMATE_DISPLACEMENT("ultimate_displacement", Dimension.LENGTH),
  DUCTILITY("ductility", Dimension.NONE),
  EFFECTIVE_PERIOD("effective_period", Dimension.TIME),
  TARGET_PARTICIPATION("participation", Dimension.NONE),
  TARGET_DISPLACEMENT("target_displacement", Dimension.LENGTH),
  TARGET_YIELD_LOAD("target_yield_load", Dimension.FORCE),
  TARGET_YIELD_DISPLACEMENT("target_yield_displacement", Dimension.LENGTH),

  // Limits.
  DEMAND("demand", Dimension.NONE),
  CAPACITY("capacity", Dimension.NONE),
  RATIO("ratio", Dimension.NONE),
  FIRST_STEP("first_step", Dimension.NONE),
  RATIO_AT_TARGET("ratio_at_target", Dimension.NONE);

  private final String stem;
  private final Function<UnitSystem, Unit> unit;
  private final List<String> names;

  Variable(String stem, Dimension dimension, String... axes) {
    this(stem, units -> units.unit(dimension), axes);
  }

  /** Makes a variable whose unit does not depend on the model's. */
  Variable(String stem, String symbol, String... axes) {
    this(stem, units -> Units.of(symbol), axes);
  }

  Variable(String stem, Function<UnitSystem, Unit> unit, String[] axes) {
    this.stem = stem;
    this.unit = unit;
    names = axes.length == 0 ? List.of(stem) : Stream.of(axes).map(stem::concat).toList();
  }

  /** Returns the name of the only column, or what the names of all columns start with. */
  public String id() {
    return stem;
  }

  /** Returns the name of the column of one axis. */
  public String along(String axis) {
    if (!names.contains(stem + axis)) {
      throw new IllegalArgumentException(this + " has no axis " + axis);
    }
    return stem + axis;
  }

  /** Returns the names of all columns. */
  public List<String> names() {
    return names;
  }

  /** Returns the names of all columns of several variables. */
  public static List<String> namesOf(Variable... variables) {
    return Stream.of(variables).flatMap(variable -> variable.names.stream()).toList();
  }

  /** Returns the unit in which people read the variable. */
  public Unit unit(UnitSystem units) {
    return unit.apply(units);
  }
}
