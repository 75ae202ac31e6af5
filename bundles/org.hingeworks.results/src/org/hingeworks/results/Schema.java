package org.hingeworks.results;

import static org.hingeworks.results.Field.Listing.EVERY_STEP;
import static org.hingeworks.results.Field.Listing.LAST_STEP;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.core.units.UnitSystem;

/**
 * The fields and tables that a run can have, each with its keys and its variables. Writers and
 * readers take their names from here. Elements declare further fields, through {@link #ofElements}.
 */
public enum Schema {
  // The tables of the model, which have no analysis.
  NODES("nodes", LAST_STEP, List.of(RowKey.NODE), Variable.POSITION, Variable.INNER),
  ELEMENTS(
      "elements",
      LAST_STEP,
      List.of(
          RowKey.MEMBER,
          RowKey.ELEMENT,
          RowKey.KIND,
          RowKey.START,
          RowKey.END,
          RowKey.ROLE,
          RowKey.GROUPS),
      Variable.DEPTH,
      Variable.BENDS),
  FLOORS("floors", LAST_STEP, List.of(RowKey.STOREY), Variable.LEVEL),
  OUTLINES(
      "outlines",
      LAST_STEP,
      List.of(RowKey.MEMBER, RowKey.START, RowKey.SECOND, RowKey.END, RowKey.FOURTH)),

  // Fields, which have values at every step. The curve starts with the analysis's own columns.
  CURVE("curve", EVERY_STEP, List.of()),
  STOREYS(
      "storeys",
      EVERY_STEP,
      List.of(RowKey.STOREY),
      Variable.FLOOR,
      Variable.DRIFT,
      Variable.WORST_DRIFT,
      Variable.STOREY_SHEAR),
  COLUMN_DRIFTS(
      "column-drifts",
      LAST_STEP,
      List.of(RowKey.MEMBER, RowKey.STOREY, RowKey.FOOT, RowKey.TOP),
      Variable.DRIFT),
  DISPLACEMENTS(
      "displacements", LAST_STEP, List.of(RowKey.NODE), Variable.TRANSLATION, Variable.ROTATION),
  REACTIONS("reactions", LAST_STEP, List.of(RowKey.NODE), Variable.FORCE, Variable.MOMENT),
  ACCELERATIONS("absolute-accelerations", LAST_STEP, List.of(RowKey.NODE), Variable.ACCELERATION),
  MEMBER_FORCES(
      "member-forces",
      LAST_STEP,
      List.of(RowKey.MEMBER, RowKey.ELEMENT, RowKey.DISTANCE),
      Variable.AXIAL_FORCE,
      Variable.SHEAR_FORCE,
      Variable.TORQUE,
      Variable.BENDING_MOMENT,
      Variable.BIMOMENT),
  CHORD_ROTATIONS(
      "chord-rotations", LAST_STEP, List.of(RowKey.MEMBER, RowKey.PLACE), Variable.CHORD_ROTATION),
  HINGES(
      "hinges",
      LAST_STEP,
      List.of(RowKey.MEMBER, RowKey.PLACE, RowKey.ELEMENT, RowKey.DISTANCE),
      Variable.YIELDED_SHARE,
      Variable.PLASTIC_ELONGATION,
      Variable.PLASTIC_ROTATION,
      Variable.TOTAL_ROTATION),
  SECTION_STRAINS(
      "section-strains",
      LAST_STEP,
      List.of(RowKey.MEMBER, RowKey.ELEMENT, RowKey.DISTANCE),
      Variable.AXIAL_STRAIN,
      Variable.CURVATURE,
      Variable.WARPING,
      Variable.TWIST),
  CUTS("cuts", EVERY_STEP, List.of(RowKey.CUT), Variable.FORCE, Variable.MOMENT),
  CUT_DAMPING("cut-damping", EVERY_STEP, List.of(RowKey.CUT), Variable.FORCE, Variable.MOMENT),
  WATCHED_NODES(
      "watched-nodes", EVERY_STEP, List.of(RowKey.NODE), Variable.TRANSLATION, Variable.ROTATION),
  WATCHED_VELOCITIES("watched-velocities", EVERY_STEP, List.of(RowKey.NODE), Variable.VELOCITY),
  WATCHED_FORCES(
      "watched-forces",
      EVERY_STEP,
      List.of(RowKey.MEMBER, RowKey.ELEMENT, RowKey.DISTANCE),
      Variable.AXIAL_FORCE,
      Variable.SHEAR_FORCE,
      Variable.TORQUE,
      Variable.BENDING_MOMENT,
      Variable.BIMOMENT),
  WATCHED_HINGES(
      "watched-hinges",
      EVERY_STEP,
      List.of(RowKey.MEMBER, RowKey.PLACE, RowKey.ELEMENT, RowKey.DISTANCE),
      Variable.YIELDED_SHARE,
      Variable.PLASTIC_ELONGATION,
      Variable.PLASTIC_ROTATION,
      Variable.TOTAL_ROTATION),
  ENERGY(
      "energy",
      EVERY_STEP,
      List.of(),
      Variable.INPUT_ENERGY,
      Variable.KINETIC_ENERGY,
      Variable.DAMPING_ENERGY,
      Variable.STORED_ENERGY,
      Variable.DISSIPATED_ENERGY,
      Variable.ENERGY_ERROR),
  GROUP_ENERGY(
      "group-energy",
      LAST_STEP,
      List.of(RowKey.GROUP),
      Variable.STORED_ENERGY,
      Variable.DISSIPATED_ENERGY),

  // Fields with a column for each measure, each limit and each of the solver's counters.
  MEASURES("measures", EVERY_STEP, List.of()),
  LIMITS("limits", EVERY_STEP, List.of()),
  LOG("log", EVERY_STEP, List.of()),

  // The tables of an analysis. Some end in columns that depend on the analysis.
  MEMBER_ENERGY(
      "member-energy",
      LAST_STEP,
      List.of(RowKey.MEMBER),
      Variable.STORED_ENERGY,
      Variable.DISSIPATED_ENERGY),
  YIELD_ORDER(
      "yield-order",
      LAST_STEP,
      List.of(RowKey.MEMBER, RowKey.PLACE, RowKey.ELEMENT, RowKey.DISTANCE, RowKey.EVENT),
      Variable.STEP),
  FRACTURES("fractures", LAST_STEP, List.of(RowKey.MEMBER)),
  ABSENT("absent", LAST_STEP, List.of(RowKey.MEMBER)),
  LIMIT_STATES(
      "limit-states",
      LAST_STEP,
      List.of(RowKey.LIMIT, RowKey.WORST_PLACE, RowKey.FIRST_PLACE),
      Variable.RATIO),
  LIMIT_DEMANDS(
      "limit-demands",
      LAST_STEP,
      List.of(RowKey.LIMIT, RowKey.UP_TO, RowKey.PLACE, RowKey.UNIT),
      Variable.DEMAND,
      Variable.CAPACITY,
      Variable.RATIO),
  MEMBER_RATIOS("member-ratios", LAST_STEP, List.of(RowKey.MEMBER, RowKey.LIMIT), Variable.RATIO),
  BILINEAR(
      "bilinear",
      LAST_STEP,
      List.of(),
      Variable.YIELD_LOAD,
      Variable.YIELD_DISPLACEMENT,
      Variable.ULTIMATE_DISPLACEMENT,
      Variable.DUCTILITY),
  CYCLES("cycles", LAST_STEP, List.of(RowKey.CYCLE)),
  MODES(
      "modes",
      LAST_STEP,
      List.of(RowKey.MODE),
      Variable.PERIOD,
      Variable.FREQUENCY,
      Variable.MASS_SHARE,
      Variable.PARTICIPATION),
  BUCKLING("buckling", LAST_STEP, List.of(RowKey.MODE), Variable.LOAD_FACTOR),
  MODE_SHAPES(
      "mode-shapes",
      LAST_STEP,
      List.of(RowKey.MODE, RowKey.NODE),
      Variable.TRANSLATION,
      Variable.ROTATION),
  DAMPING("damping", LAST_STEP, List.of(RowKey.MODE), Variable.PERIOD, Variable.DAMPING_RATIO),
  SPECTRUM("spectrum", LAST_STEP, List.of(RowKey.MODE), Variable.PERIOD),
  BASE("base", EVERY_STEP, List.of(), Variable.BASE_SHEAR, Variable.BASE_VERTICAL);

  private static final String ENVELOPE = "-envelope";

  private final String id;
  private final Field.Listing listing;
  private final List<RowKey> keys;
  private final List<Variable> variables;

  Schema(String id, Field.Listing listing, List<RowKey> keys, Variable... variables) {
    this.id = id;
    this.listing = listing;
    this.keys = keys;
    this.variables = List.of(variables);
  }

  /** Returns the name in the database, which is also that of the CSV file. */
  public String id() {
    return id;
  }

  /** Returns the place of a key in each row. */
  public int indexOf(RowKey key) {
    if (!keys.contains(key)) {
      throw new IllegalArgumentException(id + " has no key " + key);
    }
    return keys.indexOf(key);
  }

  /** Returns the declared columns, to which a writer may add those that depend on its analysis. */
  public Columns columns(UnitSystem units) {
    Columns columns = new Columns(units);
    variables.forEach(columns::add);
    return columns;
  }

  /** Returns the field with some rows, and the declared columns. */
  public Field field(UnitSystem units, List<List<String>> rows) {
    return field(columns(units), rows);
  }

  /** Returns the field with some rows, and with columns that start with the declared ones. */
  public Field field(Columns columns, List<List<String>> rows) {
    return new Field(id, headings(keys, columns.units), rows, columns.list(), listing);
  }

  /** Returns a field without keys, which has one row. */
  public Field row(Columns columns) {
    return field(columns, List.of(List.of()));
  }

  /** Returns an empty table with the declared columns. */
  public Table.Builder table(UnitSystem units) {
    return table(columns(units));
  }

  /** Returns an empty table with columns that start with the declared ones. */
  public Table.Builder table(Columns columns) {
    return new Table.Builder(field(columns, new ArrayList<>()));
  }

  /**
   * Returns a field whose name and columns an element declares.
   *
   * @param rows each of a member, a place and an element
   * @param watched whether it is of the watched members alone, and so listed at every step
   */
  public static Field ofElements(
      String name, Columns columns, List<List<String>> rows, boolean watched) {
    List<String> headings =
        headings(List.of(RowKey.MEMBER, RowKey.PLACE, RowKey.ELEMENT), columns.units);
    return new Field(
        watched ? "watched-" + name : name,
        headings,
        rows,
        columns.list(),
        watched ? EVERY_STEP : LAST_STEP);
  }

  private static List<String> headings(List<RowKey> keys, UnitSystem units) {
    return keys.stream().map(key -> key.heading(units)).toList();
  }

  /** Returns the name of the table that holds the extremes of a field. */
  public static String envelopeOf(String field) {
    return field + ENVELOPE;
  }

  public static boolean isEnvelope(String table) {
    return table.endsWith(ENVELOPE);
  }

  /** Returns the names in an envelope of the least and of the greatest value of a column. */
  public static List<String> extremesOf(String column) {
    return List.of(column + "_min", column + "_max");
  }
}
