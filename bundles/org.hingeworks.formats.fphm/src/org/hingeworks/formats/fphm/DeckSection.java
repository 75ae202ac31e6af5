package org.hingeworks.formats.fphm;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hingeworks.core.text.InputValue;
import org.hingeworks.core.text.ListInput;
import org.hingeworks.core.text.Words;

/**
 * One kind of member as a deck gives it, in the manual's section 5 (3).
 *
 * @param steel CSEC, D, B, WTHK, FTHK, SYSS, E, HARD and VARSP
 * @param concrete CD, CB, CYSS and CE
 * @param slab SD and SB, or nothing
 */
record DeckSection(
    String letter,
    List<InputValue> steel,
    List<InputValue> concrete,
    List<InputValue> slab,
    Rods tendons,
    Rods bars,
    Rods sheets) {
  private static final List<String> LETTERS =
      List.of("H", "S", "C", "P", "R", "D", "F", "M", "O", "Q");

  /**
   * Bars, tendons or sheets of one material.
   *
   * @param head their number, yield stress and modulus
   * @param rows y, z and area of each, and the prestress ratio of a tendon
   */
  record Rods(List<InputValue> head, List<List<InputValue>> rows) {
    static Rods read(ListInput input, int width, String meaning) {
      List<InputValue> head =
          DeckFrame.numbers(input.read(3, "the number, yield stress and modulus of " + meaning));
      List<List<InputValue>> rows = new ArrayList<>();
      for (int i = head.get(0).whole(0, DeckFrame.MOST); i > 0; i--) {
        rows.add(DeckFrame.numbers(input.read(width, "the place and area of one of " + meaning)));
      }
      return new Rods(head, rows);
    }
  }

  static DeckSection read(ListInput input, String name) {
    List<InputValue> steel = DeckFrame.block(input, 9, "the shape and steel of " + name);
    String letter = steel.get(0).text().toUpperCase(Locale.ROOT);
    if (!LETTERS.contains(letter)) {
      throw steel
          .get(0)
          .refuse(
              "'"
                  + letter
                  + "' is an unknown shape. Use "
                  + Words.either(LETTERS)
                  + ". Other shapes can be written in a .frame model.");
    }
    DeckFrame.numbers(steel.subList(1, 9));
    Rods tendons =
        letter.equals("D")
            ? Rods.read(input, 4, "the tendons of " + name)
            : new Rods(List.of(), List.of());
    List<InputValue> concrete = DeckFrame.numbers(input.read(4, "the concrete of " + name));
    List<InputValue> slab =
        DeckFrame.numbers(input.read(letter.equals("F") ? 2 : 0, "the slab of " + name));
    Rods bars = Rods.read(input, 3, "the bars of " + name);
    DeckSection section =
        new DeckSection(
            letter,
            steel,
            concrete,
            slab,
            tendons,
            bars,
            Rods.read(input, 3, "the fibre sheets of " + name));
    section.checkParts();
    return section;
  }

  private void checkParts() {
    if (hasConcrete() && "HP".contains(letter)) {
      throw concrete
          .get(2)
          .refuse(
              "'"
                  + letter
                  + "' is plain steel. Give 0, use 'M' for an encased H, or write a composite"
                  + " section in a .frame model.");
    }
    if (!hasConcrete() && !"HPSC".contains(letter)) {
      throw concrete
          .get(2)
          .refuse("'" + letter + "' needs the strength of its concrete. Give it, as in -24.");
    }
    for (Rods rods : List.of(bars, sheets)) {
      if (!hasConcrete() && !rods.rows().isEmpty()) {
        throw rods.head()
            .get(0)
            .refuse("there is no concrete to hold them. Give 0, or a strength of concrete.");
      }
    }
  }

  boolean hasConcrete() {
    return concrete.get(2).number() != 0;
  }

  /** Returns whether D, B, WTHK and FTHK describe a steel shape. */
  boolean hasShape() {
    return !"RDF".contains(letter);
  }

  InputValue strength() {
    return steel.get(5);
  }

  InputValue modulus() {
    return steel.get(6);
  }

  InputValue hardening() {
    return steel.get(7);
  }

  InputValue reduction() {
    return steel.get(8);
  }

  /** The manual switches an element off by E = 0. */
  boolean isExcluded() {
    return modulus().number() == 0;
  }

  /** Returns the letter and all the numbers, except SYSS, HARD and VARSP. */
  List<Object> elasticData() {
    List<InputValue> items = new ArrayList<>(steel.subList(1, 5));
    items.add(modulus());
    items.addAll(concrete);
    items.addAll(slab);
    for (Rods rods : List.of(tendons, bars, sheets)) {
      items.addAll(rods.head());
      rods.rows().forEach(items::addAll);
    }
    return List.of(letter, DeckFrame.values(items));
  }
}
