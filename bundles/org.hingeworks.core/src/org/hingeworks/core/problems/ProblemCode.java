package org.hingeworks.core.problems;

import java.util.Locale;

/**
 * The sorts of problem. Programs and quick fixes go by these, and never by the words of a message.
 */
public enum ProblemCode {
  BAD_INPUT("Input that cannot be used, for a reason that has no code of its own"),
  DOUBTFUL_INPUT(
      "Input that can be used but may not be meant, for a reason that has no code of its own"),
  BAD_LINE("A line of a deck, a table or a record that does not fit its format"),
  SYNTAX("Text that is not a statement of the language"),
  LOST_COMMA("A minus sign that joins two numbers which look like two values"),
  TOO_LARGE("A model that asks for more than a limit of the program allows"),
  BAD_STATEMENT("A statement or an expression that cannot be carried out"),
  BAD_NAME("A name with signs that names cannot have"),
  DUPLICATE_NAME("A name that is defined twice"),
  UNKNOWN_NAME("A name that nothing defines"),
  UNKNOWN_KIND("A kind that is not installed"),
  UNKNOWN_PARAMETER("A parameter that the kind does not declare"),
  MISSING_PARAMETER("A required parameter that is left out"),
  MISSING_PART(
      "An item of a domain model that lacks a part, or refers to an item outside the model"),
  WRONG_FORM("A value of the wrong sort for its parameter"),
  WRONG_UNIT("A number whose unit is missing, or is of the wrong dimension"),
  WEIGHT_FOR_MASS("A weight where a mass or a density is needed"),
  OUT_OF_RANGE("A number outside the range that is allowed"),
  BAD_VALUE("A value that its kind refuses, mostly because it contradicts another"),
  SUSPECT_UNIT("A number so unusual that its unit may be wrong"),
  SUSPECT_DISTANCE("A bare distance along a member that looks like a share of its length"),
  CIRCULAR_REFERENCE("Items that refer to each other in a circle"),
  UNUSED("A load or a part that nothing uses"),
  WRONG_ELEMENT("An element whose kind, role or nodes do not fit each other"),
  BAD_RESTRAINT("A support or a constraint whose nodes, directions or axes cannot act"),
  BAD_MASS("A mass that is negative, or that mixes translations and rotations"),
  BAD_LOAD("A load that cannot act where it is put"),
  LOOSE_NODE("A node that nothing joins to the structure"),
  COINCIDENT_NODES("Two nodes at one place that nothing joins"),
  OFF_PLANE("A node outside the plane of its model or of its rigid floor"),
  DUPLICATE_STOREY("Two storeys at one height"),
  DUPLICATE_MEMBER("Two members between the same nodes"),
  HANGING_COLUMN("A column at the level of the supports that has none"),
  NEAR_NODES("Two nodes that are almost at one place, and not joined"),
  UNJOINED_END("A node on the span of a member or on the side of a mesh, and not joined to it"),
  INFILL_THRUST("An infill whose thrust passes by the columns beside it"),
  BYPASSED_BEAMS("A surface load that passes by the beams along its edges"),
  UPWARD_PRESSURE("A floor load that acts upwards"),
  LOAD_TWICE("A weight that is applied again while it acts"),
  MASS_TWICE("A mass that is counted twice"),
  WEIGHTLESS("Members without a density under self weight"),
  MECHANISM("A structure that can move without resistance"),
  PLUG_IN("A plug-in that has failed");

  private final String meaning;

  ProblemCode(String meaning) {
    this.meaning = meaning;
  }

  /** Returns the code as programs see it, such as unknown-name. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns one line that says what problems have this code. */
  public String meaning() {
    return meaning;
  }

  /** Returns whether unrelated faults share this code. */
  boolean isGeneral() {
    return this == BAD_INPUT
        || this == DOUBTFUL_INPUT
        || this == BAD_LINE
        || this == BAD_VALUE
        || this == BAD_STATEMENT
        || this == PLUG_IN;
  }
}
