package org.hingeworks.formats.fphm;

import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.results.RunReader;
import org.hingeworks.results.Schema;

/** Writes what one analysis found of the frame, by the numbers of the output files. */
final class FrameStates {
  private static final int FORCES = 7;

  /** A line that says what has happened, and the step at which it first held. */
  private record Event(int step, String text) {}

  private final RunReader run;
  private final String analysis;
  private final Remodeled frame;
  private final RunReader.Stored forces;
  private final RunReader.Stored motion;
  private final Map<String, Integer> nodeRows = new HashMap<>();

  /** For each element, the rows of its first and its last station. */
  private final Map<List<String>, int[]> stations = new HashMap<>();

  private final Map<List<String>, Remodeled.Piece> pieces = new HashMap<>();
  private final List<Event> yielded = new ArrayList<>();
  private final List<Event> fractured = new ArrayList<>();

  FrameStates(RunReader run, String analysis, DeckFrame deck) {
    this.run = run;
    this.analysis = analysis;
    frame = new Remodeled(deck);
    forces = run.find(analysis, Schema.MEMBER_FORCES.id()).orElseThrow();
    motion = run.find(analysis, Schema.DISPLACEMENTS.id()).orElseThrow();
    motion.field().rows().forEach(keys -> nodeRows.put(keys.get(0), nodeRows.size()));
    List<List<String>> rows = forces.field().rows();
    for (int row = 0; row < rows.size(); row++) {
      int first = row;
      stations.computeIfAbsent(rows.get(row).subList(0, 2), key -> new int[] {first, first})[1] =
          row;
    }
    frame.pieces.forEach(piece -> pieces.put(piece.key(), piece));
    Set<String> known = new HashSet<>();
    for (YieldedPoints.Event event : YieldedPoints.of(run, analysis)) {
      Remodeled.Piece piece = pieces.get(List.of(event.keys().get(0), event.keys().get(2)));
      if (piece != null && known.add(describe(piece, event.keys()))) {
        yielded.add(new Event(event.step(), describe(piece, event.keys())));
      }
    }
    run.find(analysis, Schema.FRACTURES.id())
        .ifPresent(table -> table.field().rows().forEach(keys -> addFracture(keys.get(0))));
  }

  /** Returns the last line of s6.txt or d6.txt. */
  static String ending(RunReader run) {
    for (JsonElement outcome : run.summary().getAsJsonArray("analyses")) {
      if (!outcome.getAsJsonObject().get("status").getAsString().equals("completed")) {
        return "COMPUTATION STOPPED: " + outcome.getAsJsonObject().get("message").getAsString();
      }
    }
    return "COMPUTATION COMPLETED";
  }

  /** A member is whole until the step from which it carries nothing. All its parts go together. */
  private void addFracture(String member) {
    List<Remodeled.Piece> parts =
        frame.pieces.stream().filter(piece -> piece.whole().name().equals(member)).toList();
    int whole = 0;
    int broken = lastStep();
    while (broken - whole > 1) {
      int middle = (whole + broken) / 2;
      boolean carries =
          Arrays.stream(endForces(parts.get(0), 0, forces.at(middle)))
              .anyMatch(force -> force != 0);
      whole = carries ? middle : whole;
      broken = carries ? broken : middle;
    }
    for (Remodeled.Piece piece : parts) {
      fractured.add(new Event(broken, "ELM " + piece.number() + " FRACTURED."));
    }
  }

  /** Describes a hinge from its keys: the member, place, element and distance. */
  private String describe(Remodeled.Piece piece, List<String> keys) {
    if (piece.whole().type != DeckElement.Type.BEAM) {
      return "ELM " + piece.number() + " YIELDED.";
    }
    boolean atStart =
        forces
            .field()
            .rows()
            .get(stations.getOrDefault(piece.key(), new int[1])[0])
            .get(2)
            .equals(keys.get(3));
    return (keys.get(1).contains("connection") ? "CONNECTION " : "NODE ")
        + (atStart ? piece.start() : piece.end())
        + " OF ELM "
        + piece.number()
        + " YIELDED.";
  }

  int lastStep() {
    return run.lastStep(analysis);
  }

  /** Returns the steps at which something yields or fractures, and the last. */
  SortedSet<Integer> eventSteps() {
    SortedSet<Integer> steps = new TreeSet<>(Set.of(lastStep()));
    Stream.concat(yielded.stream(), fractured.stream()).forEach(event -> steps.add(event.step()));
    return steps;
  }

  /** Returns a node's motions at a step, in mm and rad, by its number and the direction. */
  ToDoubleBiFunction<Integer, Direction> motionAt(int step) {
    double[] values = motion.at(step);
    return (node, direction) -> {
      // A fixed node without elements is not in the results.
      Integer row =
          node > frame.nodes.size() ? null : nodeRows.get(frame.nodes.get(node - 1).name());
      return row == null
          ? 0
          : motion
              .field()
              .shown(row * motion.field().columns().size() + direction.ordinal(), values);
    };
  }

  void writeYielded(OutputListing out, int step, boolean listsThem) {
    List<Event> past = yielded.stream().filter(event -> event.step() <= step).toList();
    out.line("NUMBER OF YIELDED POINTS= " + past.size());
    if (listsThem) {
      Stream.concat(past.stream(), fractured.stream().filter(event -> event.step() <= step))
          .forEach(event -> out.line(event.text()));
    }
  }

  void writeDisplacements(OutputListing out, int step) {
    var moved = motionAt(step);
    out.title("DISPLACEMENTS");
    out.headings("NODE U V W THETAX THETAY THETAZ");
    frame.nodes.forEach(
        node ->
            out.row(
                node.number(),
                Direction.RIGID_MOTIONS.stream()
                    .mapToDouble(d -> moved.applyAsDouble(node.number(), d))
                    .toArray()));
  }

  /** These act on the element's ends, so at i they are minus the section's. */
  void writeForces(OutputListing out, int step) {
    double[] values = forces.at(step);
    out.line("RESULTANT FORCES");
    out.headings("ELEM NODE RX RY RZ MX MY MZ MOMEGA");
    for (Remodeled.Piece piece : frame.pieces) {
      out.row(piece.number(), piece.start(), endForces(piece, 0, values));
      out.row(piece.number(), piece.end(), endForces(piece, 1, values));
    }
  }

  private double[] endForces(Remodeled.Piece piece, int end, double[] values) {
    int[] rows = stations.get(piece.key());
    double[] own = new double[FORCES];
    for (int i = 0; i < FORCES && rows != null; i++) {
      own[i] = (2 * end - 1) * forces.field().shown(rows[end] * FORCES + i, values);
    }
    return own;
  }

  void writeSenses(OutputListing out) {
    double[] values = forces.at(lastStep());
    out.headings("ELM SECT-NO SHAPE TEN-OR-COMP");
    frame.pieces.forEach(
        piece ->
            out.row(
                piece.number(),
                piece.whole().sectionNumber,
                piece.whole().section.letter(),
                endForces(piece, 1, values)[0] < 0 ? "C" : "T"));
  }

  /** Writes the state under the initial loads, if there are any. */
  static void writeInitial(OutputListing out, RunReader run, DeckFrame deck) {
    if (run.lastStep(FrameBuilder.INITIAL) >= 0) {
      FrameStates initial = new FrameStates(run, FrameBuilder.INITIAL, deck);
      out.title("RESULTS FOR INITIAL LOADING");
      initial.writeDisplacements(out, initial.lastStep());
      initial.writeForces(out, initial.lastStep());
    }
  }
}
