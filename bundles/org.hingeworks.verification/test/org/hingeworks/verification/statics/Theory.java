package org.hingeworks.verification.statics;

import java.util.List;
import java.util.Locale;

/** The geometry in which all members of a frame find their equilibrium. */
enum Theory {
  LINEAR,
  COROTATIONAL,
  PDELTA,
  CHORD,
  FROZEN;

  static Theory draw(Dice dice) {
    return dice.among(
        List.of(
            LINEAR,
            LINEAR,
            LINEAR,
            COROTATIONAL,
            COROTATIONAL,
            COROTATIONAL,
            COROTATIONAL,
            PDELTA,
            CHORD,
            FROZEN));
  }

  /** Returns whether the axial force acts on a member's deflection from its chord. */
  boolean bows() {
    return this == COROTATIONAL || this == PDELTA;
  }

  String setting() {
    return "geometry " + name().toLowerCase(Locale.ROOT);
  }
}
