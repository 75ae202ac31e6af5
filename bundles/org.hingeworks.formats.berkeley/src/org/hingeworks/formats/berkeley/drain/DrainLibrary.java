package org.hingeworks.formats.berkeley.drain;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.text.TextFiles;
import org.hingeworks.core.text.Words;
import org.hingeworks.formats.berkeley.cards.Card;
import org.hingeworks.formats.berkeley.cards.CardFrame;
import org.hingeworks.formats.berkeley.cards.Cards;
import org.hingeworks.formats.berkeley.cards.FortranFormat;
import org.hingeworks.formats.berkeley.cards.Signal;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.model.frame.LoadDefinition;

/** The named patterns, records and spectra of a DRAIN-2DX deck. */
final class DrainLibrary {
  /** Values against periods, in rising order. The quantity is a word of the spectrum's table. */
  record Spectrum(String quantity, NavigableMap<Double, Double> points) {}

  /** Things of one sort, by their names of up to four characters. */
  static final class Shelf<T> {
    private final Map<String, T> items = new LinkedHashMap<>();

    void put(Card card, T item) {
      if (items.putIfAbsent(card.word(2, 5), item) != null) {
        throw card.refuse(
            "the name " + Line.quoted(card.text(2, 5)) + " is taken. Choose another.");
      }
    }

    T get(Card card, int from, int to) {
      @Nullable T item = items.get(card.word(from, to));
      if (item == null) {
        throw card.refuse(
            "nothing of this sort is named "
                + Line.quoted(card.text(from, to))
                + " in columns "
                + from
                + "-"
                + to
                + "."
                + Words.hint(card.word(from, to), items.keySet()));
      }
      return item;
    }
  }

  final Shelf<String> nodalLoads = new Shelf<>();
  final Shelf<String> elementLoads = new Shelf<>();
  final Shelf<Signal> accelerations = new Shelf<>();
  final Shelf<Signal> displacements = new Shelf<>();
  final Shelf<Signal> forces = new Shelf<>();
  final Shelf<Spectrum> spectra = new Shelf<>();

  /** Velocities along X and Y, and the rate of turning, by node. */
  final Shelf<Map<Integer, Vector3>> velocities = new Shelf<>();

  private final CardFrame frame;
  private final DrainNodes nodes;

  DrainLibrary(CardFrame frame, DrainNodes nodes) {
    this.frame = frame;
    this.nodes = nodes;
  }

  /** Signs that a name of ours cannot have become their codes. */
  private static String name(String lead, Card card) {
    return lead
        + card.word(2, 5)
            .chars()
            .mapToObj(
                c -> c < 128 && Character.isLetterOrDigit(c) ? Character.toString(c) : "_" + c)
            .collect(Collectors.joining());
  }

  LoadDefinition pattern(DrainBlock block, Shelf<String> shelf, String lead) {
    Card head = block.cards().next("the name of a pattern");
    shelf.put(head, name(lead, head));
    return frame.sketch.load(name(lead, head), head);
  }

  /** The last card for a node counts. */
  void nodalLoad(DrainBlock block) {
    LoadDefinition load = pattern(block, nodalLoads, "Nodal");
    List<Card> cards = block.rest();
    Map<Integer, Card> last = new TreeMap<>();
    cards.forEach(card -> nodes.choose(card, 31).forEach(node -> last.put(node, card)));
    for (Card card : cards) {
      List<Integer> own =
          nodes.choose(card, 31).stream().filter(node -> last.get(node) == card).toList();
      if (!own.isEmpty()) {
        frame.sketch.forces(
            load,
            () -> frame.nodes(own, card),
            card,
            card.real(2, 10),
            0,
            card.real(11, 20),
            0,
            -card.real(21, 30),
            0);
      }
    }
  }

  void velocity(DrainBlock block) {
    Map<Integer, Vector3> pattern = new TreeMap<>();
    velocities.put(block.cards().next("the name of a pattern"), pattern);
    for (Card card : block.rest()) {
      boolean turns = DrainBlock.code(card, "ST", "SR", "GT", "GR").endsWith("R");
      for (int node : nodes.choose(card, 31)) {
        Vector3 old = pattern.getOrDefault(node, Vector3.ZERO);
        pattern.put(
            node,
            turns
                ? new Vector3(old.x(), old.y(), card.real(21, 30))
                : new Vector3(card.real(3, 10), card.real(11, 20), old.z()));
      }
    }
  }

  void record(DrainBlock block, Shelf<Signal> shelf, String lead) {
    Card head = block.cards().next("the name of a record");
    Card control = block.cards().next("the control card of a record");
    int order = control.code(11, 15, 2);
    double step = control.real(41, 50, 1);
    double start = control.real(51, 60);
    double scale = control.real(31, 40, 1);
    String name = name(lead, head);
    Signal signal =
        values(block, head, control, order > 0)
            .map(
                values ->
                    order == 0
                        ? Signal.even(name, start, step, values, scale, head)
                        : Signal.ofPairs(name, values, order == 1, scale, head))
            .orElseGet(
                () ->
                    new Signal(
                        name,
                        order == 0 ? new double[] {start, start + step} : new double[2],
                        new double[0],
                        scale,
                        head.text(6, 20),
                        head));
    if (!signal.missing().isEmpty() && (order == 2 || order == 1 && control.real(21, 30, 1) != 1)) {
      throw missing(head);
    }
    shelf.put(head, signal.stretched(control.real(21, 30, 1)));
  }

  private static InputException missing(Card head) {
    return head.refuse("there is no file " + head.text(6, 20) + " beside the deck. Put it there.");
  }

  void spectrum(DrainBlock block) {
    Card head = block.cards().next("the name of a spectrum");
    Card control = block.cards().next("the control card of a spectrum");
    int order = control.code(16, 20, 5);
    double[] values = values(block, head, control, order % 3 > 0).orElseThrow(() -> missing(head));
    Signal table =
        (order % 3 == 0
                ? Signal.even("", control.real(56, 65), control.real(46, 55, 1), values, 1, head)
                : Signal.ofPairs("", values, order % 3 == 1, 1, head))
            .stretched(control.real(26, 35, 1));
    NavigableMap<Double, Double> points = new TreeMap<>();
    for (int i = 0; i < table.values().length; i++) {
      points.put(
          order < 3 ? table.times()[i] : Math.min(1e3, 1 / table.times()[i]),
          table.values()[i] * control.real(36, 45, 1));
    }
    spectra.put(
        head,
        new Spectrum(
            List.of("accelerations", "velocities", "displacements").get(control.code(11, 15, 2)),
            points));
  }

  /** Returns none if they are in a file that is missing. */
  private Optional<double[]> values(DrainBlock block, Card head, Card control, boolean paired) {
    int count = control.field(1, 5).whole(2, 99_999) * (paired ? 2 : 1);
    int perLine = control.field(6, 10).whole(1, 200) * (paired ? 2 : 1);
    FortranFormat format = new FortranFormat(head.text(21, 40), head);
    if (head.text(6, 20).isEmpty()) {
      return Optional.of(format.read(block.cards(), count, perLine, "values of a record"));
    }
    return file(head)
        .map(
            file -> {
              Cards cards =
                  new Cards(Line.split(file.toString(), TextFiles.read(file, head) + " "), false);
              DoubleStream.Builder values = DoubleStream.builder();
              int left = count;
              while (left > 0 && cards.hasNext()) {
                Card card = cards.next("values of a record");
                double[] read =
                    card.text(1, 200).isEmpty()
                        ? new double[0]
                        : format.read(card, Math.min(left, perLine));
                Arrays.stream(read).forEach(values);
                left -= read.length;
              }
              if (left > 0) {
                frame.sketch.problems.warning(
                    control,
                    file.getFileName()
                        + " has only "
                        + (count - left)
                        + " of these "
                        + count
                        + " values. The record is 0 after them.");
              }
              return values.build().toArray();
            });
  }

  /** DOS knew no case in the names of files. */
  private Optional<Path> file(Card head) {
    String name = head.text(6, 20);
    try {
      return Stream.of(name, name.toLowerCase(Locale.ROOT), name.toUpperCase(Locale.ROOT))
          .map(each -> ModelFiles.sibling(frame.sketch.path, each))
          .filter(Files::exists)
          .findFirst();
    } catch (InvalidPathException e) {
      throw head.refuse("this is not a file name here: " + e.getReason() + ".");
    }
  }
}
