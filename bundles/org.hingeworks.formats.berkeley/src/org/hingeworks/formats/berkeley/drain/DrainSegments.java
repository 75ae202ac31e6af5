package org.hingeworks.formats.berkeley.drain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.text.Words;
import org.hingeworks.formats.berkeley.cards.Card;
import org.hingeworks.formats.berkeley.cards.CardFrame;
import org.hingeworks.formats.berkeley.cards.Sketch;
import org.hingeworks.model.Syntax;
import org.hingeworks.model.frame.AnalysisDefinition;
import org.hingeworks.model.frame.InertiaLoad;
import org.hingeworks.model.frame.LoadDefinition;
import org.hingeworks.model.frame.Setting;

/** The chain of analyses of a DRAIN-2DX deck, and its static and modal ones. */
final class DrainSegments {
  private static final int USUAL_MODES = 12;

  /** The analysis that ends each segment. The unloaded state has none. */
  private final List<Optional<String>> states = new ArrayList<>(List.of(Optional.empty()));

  private final Map<Optional<String>, Integer> modeCounts = new HashMap<>();
  private final CardFrame frame;
  private final Sketch sketch;
  private final DrainLibrary library;
  private final DrainParameters parameters;
  private Optional<String> state = Optional.empty();
  private Optional<String> lastLoad = Optional.empty();

  /** The modal analyses since the last segment. */
  final List<AnalysisDefinition> modal = new ArrayList<>();

  DrainSegments(CardFrame frame, DrainLibrary library, DrainParameters parameters) {
    this.frame = frame;
    this.library = library;
    this.parameters = parameters;
    sketch = frame.sketch;
  }

  Optional<String> state() {
    return state;
  }

  /** Adds an analysis that is named by its separator and the number of its segment. */
  AnalysisDefinition segment(DrainBlock block, String kind) {
    AnalysisDefinition analysis =
        sketch.analysis(
            Words.capitalized(block.name().substring(1).toLowerCase(Locale.ROOT)) + states.size(),
            kind,
            state,
            block.separator().location());
    state = Optional.of(analysis.getName());
    extend();
    return analysis;
  }

  /** Counts a segment that ends where the last analysis does. */
  void extend() {
    states.add(state);
    modal.clear();
  }

  void restart(Card card) {
    int number = card.count(14, 15);
    if (number >= states.size()) {
      throw card.refuse(
          "the segments so far end with number "
              + (states.size() - 1)
              + ". Put the cards of the restarts between at the end of the first deck.");
    }
    state = states.get(number);
  }

  void gravity(DrainBlock block) {
    LoadDefinition load = sketch.load("Load" + states.size(), block.separator());
    block.rest().forEach(card -> add(card, DrainBlock.code(card, "E", "N", "I"), load));
    AnalysisDefinition analysis = segment(block, "static");
    Sketch.words(analysis, "apply", load.getName());
    parameters.limitStatic(analysis);
  }

  private void add(Card card, String code, LoadDefinition load) {
    if (code.equals("I")) {
      InertiaLoad inertia = sketch.at(Syntax.FACTORY.createInertiaLoad(), card.location());
      inertia
          .getComponents()
          .add(Sketch.component("x", Sketch.number(card.real(2, 10, 1) * card.real(11, 20))));
      inertia
          .getComponents()
          .add(Sketch.component("z", Sketch.number(card.real(2, 10, 1) * card.real(21, 30))));
      load.getBody().add(inertia);
    } else {
      String name =
          card.text(7, 10).isEmpty() && lastLoad.isPresent()
              ? lastLoad.get()
              : (code.equals("E") ? library.elementLoads : library.nodalLoads).get(card, 7, 10);
      sketch.include(load, card.real(11, 20, 1), Syntax.reference(name), card);
    }
  }

  void statics(DrainBlock block) {
    LoadDefinition load = sketch.load("Load" + states.size(), block.separator());
    Map<String, Card> controls = new HashMap<>();
    for (Card card : block.rest()) {
      String code = DrainBlock.code(card, "N", "I", "L", "D");
      if ("NI".contains(code)) {
        add(card, code, load);
      } else if (controls.put(code, card) != null) {
        throw card.refuse("the segment has such a card already. Keep one.");
      }
    }
    if (load.getBody().isEmpty() && lastLoad.isPresent()) {
      sketch.include(load, 1, Syntax.reference(lastLoad.get()), block.separator());
    }
    lastLoad = Optional.of(load.getName());
    AnalysisDefinition analysis = control(block, controls.get("L"), controls.get("D"));
    Sketch.words(analysis, "apply", load.getName());
    parameters.limitStatic(analysis);
  }

  private AnalysisDefinition control(
      DrainBlock block, @Nullable Card loading, @Nullable Card moving) {
    if (loading != null && moving != null) {
      sketch.warnOnce(
          moving,
          "With both controls, the segment goes to its displacement if it has one, and else"
              + " to its load factor.");
    }
    if (moving != null && (loading == null || moving.real(36, 45) != 0)) {
      return pushover(block, moving);
    }
    if (loading == null) {
      throw block
          .separator()
          .refuse("add an L card for load control, or a D card for displacement control.");
    }
    AnalysisDefinition analysis = segment(block, "static");
    Sketch.set(analysis, "factor", loading.real(11, 20, 1));
    Sketch.set(
        analysis,
        "steps",
        Math.ceil(Math.abs(loading.real(11, 20, 1) / loading.real(2, 10, 1)) - 1e-6));
    return analysis;
  }

  private AnalysisDefinition pushover(DrainBlock block, Card card) {
    AnalysisDefinition analysis = segment(block, "pushover");
    Direction direction = card.whole(21, 25) == 0 ? Direction.X : DrainNodes.direction(card, 25);
    int first = card.whole(2, 10);
    int second = card.whole(11, 20);
    double sign = DrainNodes.sign(direction);
    if (first != 0 && second != 0) {
      Syntax.set(
          analysis,
          "measure",
          sketch.measure(
              frame.nodes(List.of(first, second), card),
              List.of(direction, direction),
              List.of(1.0, -1.0),
              card));
    } else {
      Syntax.set(analysis, "control", frame.node(first + second, card))
          .setDirection(direction.word());
    }
    sketch.at(
        Syntax.set(
            analysis,
            "to",
            Sketch.movement((first == 0 ? -sign : sign) * card.real(36, 45), direction)),
        card.location());
    if (card.real(26, 35) != 0) {
      sketch.at(
          Syntax.set(analysis, "step", Sketch.movement(card.real(26, 35), direction)),
          card.location());
    }
    return analysis;
  }

  void modes(DrainBlock block) {
    Card card = block.nextOrBlank("the control card of the modes");
    if (card.real(6, 15) != 0) {
      sketch.warnOnce(
          card,
          "The shortest period sets no limit here. The count of modes does, and is "
              + USUAL_MODES
              + " if it is blank.");
    }
    AnalysisDefinition analysis =
        sketch.analysis(
            "Mode" + sketch.count("Mode"), "modal", state, block.separator().location());
    modeCounts.put(state, card.count(1, 5) == 0 ? USUAL_MODES : card.count(1, 5));
    Sketch.set(analysis, "modes", modeCounts.getOrDefault(state, 0));
    modal.add(analysis);
  }

  /** One spectrum along both axes gives one analysis, and two spectra give two. */
  void spectrum(DrainBlock block) {
    Card card = block.cards().next("the control card of a spectrum analysis");
    List<Integer> given = Stream.of(17, 32).filter(at -> !card.text(at, at + 3).isEmpty()).toList();
    if (given.isEmpty()) {
      throw card.refuse("name a spectrum in columns 17-20 or 32-35.");
    }
    if (given.size() == 1 || card.word(17, 20).equals(card.word(32, 35))) {
      spectrum(card, given);
    } else {
      sketch.warnOnce(card, "The two spectra become two analyses. Combine their results by SRSS.");
      given.forEach(at -> spectrum(card, List.of(at)));
    }
  }

  private void spectrum(Card card, List<Integer> columns) {
    Optional<String> after = states.get(card.code(1, 5, states.size() - 1));
    AnalysisDefinition analysis =
        sketch.analysis("Spec" + sketch.count("Spec"), "spectrum", after, card.location());
    Sketch.words(
        analysis, "along", columns.stream().map(at -> at == 17 ? "x" : "z").toArray(String[]::new));
    Sketch.set(
        analysis,
        "scale",
        columns.stream().mapToDouble(at -> Math.abs(card.real(at + 4, at + 13, 1))).toArray());
    if (!modeCounts.containsKey(after)) {
      throw card.refuse("no *MODE follows that segment. Add one.");
    }
    Sketch.set(analysis, "modes", modeCounts.getOrDefault(after, 0));
    Sketch.words(analysis, "combine", "srss");
    DrainLibrary.Spectrum spectrum = library.spectra.get(card, columns.get(0), columns.get(0) + 3);
    Setting table = Sketch.phrase(analysis, "table");
    Sketch.set(
        table,
        "periods",
        spectrum.points().keySet().stream().mapToDouble(period -> period).toArray());
    Sketch.set(
        table,
        spectrum.quantity(),
        spectrum.points().values().stream().mapToDouble(value -> value).toArray());
  }
}
