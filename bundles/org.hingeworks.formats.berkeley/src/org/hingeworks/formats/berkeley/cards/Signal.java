package org.hingeworks.formats.berkeley.cards;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.model.Syntax;
import org.hingeworks.model.frame.Configured;
import org.hingeworks.model.frame.RecordDefinition;
import org.hingeworks.model.frame.Reference;
import org.hingeworks.model.frame.Setting;

/**
 * A record of a deck, in its own units.
 *
 * @param times one for each value; or the first two, if the values are in a missing file
 * @param missing the name of that file, or else empty
 */
public record Signal(
    String name, double[] times, double[] values, double scale, String missing, Card card) {
  /** In seconds. A longer step is no sampling, and is written as times. */
  private static final double LONGEST_STEP = 0.1;

  /** Returns the signal of times and values that stand in turn. */
  public static Signal ofPairs(
      String name, double[] pairs, boolean timesFirst, double scale, Card card) {
    int lead = timesFirst ? 0 : 1;
    return new Signal(
        name,
        IntStream.range(0, pairs.length / 2).mapToDouble(i -> pairs[2 * i + lead]).toArray(),
        IntStream.range(0, pairs.length / 2).mapToDouble(i -> pairs[2 * i + 1 - lead]).toArray(),
        scale,
        "",
        card);
  }

  public static Signal even(
      String name, double start, double step, double[] values, double scale, Card card) {
    return new Signal(
        name,
        IntStream.range(0, values.length).mapToDouble(i -> start + i * step).toArray(),
        values,
        scale,
        "",
        card);
  }

  public Signal stretched(double factor) {
    return new Signal(
        name,
        Arrays.stream(times).map(time -> time * factor).toArray(),
        values,
        scale,
        missing,
        card);
  }

  /** Adds a ground motion, which is an acceleration unless it moves some supports. */
  public Setting ground(
      Sketch sketch,
      Configured analysis,
      Direction direction,
      double factor,
      double delay,
      List<Reference> supports) {
    String unit =
        (direction.isTranslation() ? sketch.units.length() : "rad")
            + (supports.isEmpty() ? "/s2" : "");
    Setting ground = Syntax.set(analysis, "ground", define(sketch, unit));
    ground.setDirection(direction.word());
    if (!supports.isEmpty()) {
      Sketch.names(ground, "supports", supports);
    }
    return timed(ground, factor, delay);
  }

  /** Adds a load that follows this record. */
  public void vary(
      Sketch sketch, Configured analysis, Reference load, double factor, double delay) {
    Setting vary = Syntax.set(analysis, "vary", load);
    Syntax.set(vary, "record", define(sketch, "none"));
    timed(vary, factor, delay);
  }

  private Setting timed(Setting use, double factor, double delay) {
    Sketch.set(use, "scale", factor * scale);
    if (delay + times[0] != 0) {
      Sketch.set(use, "delay", delay + times[0]);
    }
    return use;
  }

  private Reference define(Sketch sketch, String unit) {
    if (times.length < 2) {
      throw card.refuse("a record needs at least two values.");
    }
    sketch.limits.keep(values.length, card);
    int index = sketch.count(name);
    RecordDefinition record =
        sketch.add(
            Syntax.named(Syntax.FACTORY.createRecordDefinition(), name, index), card.location());
    Syntax.set(
        record, "unit", unit.startsWith("in") ? Syntax.quantity(1, unit) : Syntax.reference(unit));
    double step = times[1] - times[0];
    if (missing.isEmpty() && step > LONGEST_STEP
        || IntStream.range(0, times.length)
            .anyMatch(i -> Math.abs(times[i] - times[0] - i * step) > 1e-9 * step)) {
      Sketch.set(record, "times", Arrays.stream(times).map(time -> time - times[0]).toArray());
    } else if (step > 0) {
      Sketch.set(record, "step", step);
    }
    if (missing.isEmpty()) {
      Sketch.set(record, "values", values);
    } else {
      record.setFile(missing);
    }
    return Syntax.reference(name, index);
  }
}
