package org.hingeworks.formats.berkeley.tabs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.formats.berkeley.cards.Card;
import org.hingeworks.formats.berkeley.cards.CardFrame;
import org.hingeworks.formats.berkeley.cards.Cards;
import org.hingeworks.formats.berkeley.cards.FortranFormat;
import org.hingeworks.formats.berkeley.cards.Signal;
import org.hingeworks.formats.berkeley.cards.Sketch;
import org.hingeworks.model.Syntax;
import org.hingeworks.model.frame.AnalysisDefinition;
import org.hingeworks.model.frame.LoadDefinition;
import org.hingeworks.model.frame.Mass;
import org.hingeworks.model.frame.Reference;
import org.hingeworks.model.frame.RigidFloor;
import org.hingeworks.model.frame.Setting;

/** A deck of DRAIN-TABS (Guendelman-Israel and Powell, 1977): plane frames tied by rigid floors. */
public final class TabsDeck {
  static final String STATIC = "Static";
  static final String UNLOADED = "The static load code is 0, so these loads have no effect.";
  private static final List<List<String>> MOTIONS =
      List.of(List.of(), List.of("x"), List.of("y"), List.of("x", "y"));

  private final Cards cards;
  private final Sketch sketch;
  private final List<TabsFrame> frames = new ArrayList<>();
  private final Map<TabsElements.Common, Integer> sharers = new HashMap<>();

  /** The height of each diaphragm, by its number. */
  private final Map<Integer, Double> levels = new HashMap<>();

  public TabsDeck(Cards cards, Sketch sketch) {
    this.cards = cards;
    this.sketch = sketch;
  }

  public void read() {
    cards.next("the title");
    Card sizes = cards.next("the counts of the building");
    List<Card> diaphragms = cards.next(sizes.field(6, 10).whole(1, 9999), "a diaphragm");
    Card control = cards.next("the load control card");
    Card scales = cards.next("the scale factors of the earthquake");
    List<Card> forces = cards.next(control.count(6, 10), "a load on a diaphragm");
    readOutput();
    List<Signal> records = readRecords(scales);
    Card damping = cards.next("the damping factors");
    for (int number = 1; number <= sizes.field(1, 5).whole(1, 9999); number++) {
      frames.add(new TabsFrame(number, cards, sketch, control.flag(1, 5), sharers));
      frames.get(number - 1).read(diaphragms.size());
    }
    cards.end("STOP", sketch.problems);
    boolean loaded = placeFrames();
    addDiaphragms(diaphragms, sizes.pick(11, 15, MOTIONS));
    if (!forces.isEmpty() && !control.flag(1, 5)) {
      sketch.warnOnce(forces.get(0), UNLOADED);
    } else if (!forces.isEmpty()) {
      LoadDefinition load = sketch.load(STATIC, forces.get(0));
      forces.forEach(card -> addForce(load, card, card.pick(1, 5, diaphragms)));
      loaded = true;
    }
    if (loaded) {
      Sketch.words(
          sketch.analysis(STATIC, "static", Optional.empty(), control.location()), "apply", STATIC);
    }
    if (control.count(21, 25) > 0) {
      shake(
          sketch.analysis(
              "Quake",
              "history",
              loaded ? Optional.of(STATIC) : Optional.empty(),
              control.location()),
          control,
          records,
          damping);
    }
  }

  private static Reference centre(int diaphragm) {
    return Syntax.reference("D", diaphragm);
  }

  private void readOutput() {
    Card counts = cards.next("the output of the building");
    Set<Integer> chosen = new TreeSet<>();
    IntStream.range(0, 5)
        .forEach(
            i ->
                chosen.addAll(
                    cards.list(
                        counts.count(5 * i + 16, 5 * i + 20) * (i < 3 ? 1 : 2),
                        10,
                        "diaphragms for output")));
    if (!chosen.isEmpty()) {
      sketch
          .add(Syntax.FACTORY.createWatch(), counts.location())
          .getNodes()
          .addAll(chosen.stream().map(TabsDeck::centre).toList());
    }
  }

  private List<Signal> readRecords(Card scales) {
    Card counts = cards.next("the counts of the records");
    FortranFormat format = new FortranFormat("(12F6.0)", counts);
    return IntStream.range(0, 3)
        .mapToObj(
            i ->
                Signal.ofPairs(
                        Direction.TRANSLATIONS.get(i).name(),
                        format.read(
                            cards,
                            2 * counts.count(5 * i + 1, 5 * i + 5),
                            12,
                            "times and accelerations"),
                        true,
                        scales.real(20 * i + 1, 20 * i + 10, 1),
                        counts)
                    .stretched(scales.real(20 * i + 11, 20 * i + 20, 1)))
        .toList();
  }

  /** Each frame has heights of its own, so it is lifted to meet a diaphragm that is known. */
  private boolean placeFrames() {
    boolean loaded = false;
    for (TabsFrame frame : frames) {
      double lift =
          frame.connected.entrySet().stream()
              .filter(floor -> levels.containsKey(floor.getKey()))
              .mapToDouble(
                  floor ->
                      levels.getOrDefault(floor.getKey(), 0.0)
                          - frame.height(floor.getValue().iterator().next()))
              .findFirst()
              .orElse(0);
      frame.connected.forEach(
          (number, nodes) ->
              levels.putIfAbsent(number, lift + frame.height(nodes.iterator().next())));
      loaded |= frame.place(lift);
    }
    return loaded;
  }

  private void addDiaphragms(List<Card> diaphragms, List<String> motion) {
    double divisor = 1;
    for (int number = 1; number <= diaphragms.size(); number++) {
      Card card = diaphragms.get(number - 1);
      if (!levels.containsKey(number)) {
        throw card.refuse("no frame has nodes on it. Connect some, or remove it.");
      }
      divisor = card.real(51, 60, divisor);
      sketch
          .add(Syntax.named(Syntax.FACTORY.createNodeDefinition(), "D", number), card.location())
          .setPosition(
              Sketch.vector(
                  new Vector3(
                      card.real(1, 10), card.real(11, 20), levels.getOrDefault(number, 0.0))));
      RigidFloor floor = sketch.add(Syntax.FACTORY.createRigidFloor(), card.location());
      floor.getDirections().addAll(motion);
      floor.getNodes().add(centre(number));
      for (TabsFrame frame : frames) {
        frame
            .connected
            .getOrDefault(number, Set.of())
            .forEach(node -> floor.getNodes().add(Syntax.reference("F.N", frame.number, node)));
      }
      addMasses(number, card, divisor);
    }
  }

  private void addMasses(int number, Card card, double divisor) {
    for (int i = 0; i < 3; i++) {
      Direction direction = List.of(Direction.X, Direction.Y, Direction.RZ).get(i);
      double value = card.reals(21, 10, 3)[i];
      if (value != 0) {
        Mass mass = sketch.add(Syntax.FACTORY.createMass(), card.location());
        mass.getNodes().add(centre(number));
        mass.getDirections().add(direction.word());
        mass.setValue(CardFrame.mass(sketch, value / divisor, direction));
      }
    }
  }

  private void addForce(LoadDefinition load, Card card, Card diaphragm) {
    double[] f = card.reals(11, 10, 4);
    sketch.forces(
        load,
        () -> List.of(centre(card.whole(1, 5))),
        card,
        f[0],
        f[1],
        0,
        0,
        0,
        (f[2] - diaphragm.real(1, 10)) * f[1] - (f[3] - diaphragm.real(11, 20)) * f[0]);
  }

  /** The deck's angle runs clockwise. */
  private void shake(AnalysisDefinition history, Card control, List<Signal> records, Card damping) {
    for (int i = 0; i < 3; i++) {
      if (records.get(i).values().length > 0) {
        Setting ground =
            records.get(i).ground(sketch, history, Direction.TRANSLATIONS.get(i), 1, 0, List.of());
        if (i < 2 && control.real(11, 20) != 0) {
          Syntax.set(ground, "angle", Syntax.quantity(-control.real(11, 20), "deg"));
        }
      }
    }
    Sketch.set(Sketch.phrase(history, "damping"), "a0", damping.real(1, 10));
    Sketch.dampStiffness(history, damping.real(11, 20), "tangent", List.of());
    Sketch.dampStiffness(history, damping.real(21, 30), "whole", List.of());
    if (damping.real(31, 40) != 0) {
      Sketch.set(Sketch.phrase(history, "damping"), "structural", damping.real(31, 40));
    }
    Sketch.set(history, "step", control.real(31, 40));
    Sketch.set(history, "duration", control.count(21, 25) * control.real(31, 40));
    Sketch.collapse(history, control.real(41, 50), 0);
  }
}
