package org.hingeworks.formats.fphm;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.text.InputValue;

/** One element of a deck, with all that later cards say of it. */
final class DeckElement {
  /** What the manual's section 5 (5) can make of an element. */
  enum Type {
    BEAM,
    TENSION_BRACE,
    DAMPER,
    SLAB_BRACE
  }

  /** A semi-rigid end: about each axis C1 alone, or Mcy1, Mcy2, C1 and C2. */
  record SemiRigid(InputValue element, List<InputValue> aboutY, List<InputValue> aboutZ) {
    List<Double> firstCompliances() {
      return DeckFrame.values(
          List.of(aboutY.get(aboutY.size() / 2), aboutZ.get(aboutZ.size() / 2)));
    }
  }

  final int number;
  final Location place;
  final int start;
  final int end;
  final int sectionNumber;
  final DeckSection section;
  final InputValue chordAngle;

  /** By end: 0 for i, and 1 for j. */
  final Map<Integer, SemiRigid> semiRigids = new TreeMap<>();

  Type type = Type.BEAM;

  /** The plastic compliance C3 of a tension brace. */
  double compliance;

  Optional<InputValue> fracture = Optional.empty();

  /** Reads an element from its line, whose nodes have been checked. */
  DeckElement(List<InputValue> row, int sectionNumber, DeckSection section, InputValue chordAngle) {
    number = (int) row.get(0).number();
    place = row.get(0).location();
    start = (int) row.get(1).number();
    end = (int) row.get(2).number();
    this.sectionNumber = sectionNumber;
    this.section = section;
    this.chordAngle = chordAngle;
  }

  void designate(Type newType, InputValue at) {
    if (type != Type.BEAM) {
      throw at.refuse("element " + number + " is already listed as a brace. List it once.");
    }
    type = newType;
  }

  /** Returns its member's name in results. */
  String name() {
    return "E[" + number + "]";
  }
}
