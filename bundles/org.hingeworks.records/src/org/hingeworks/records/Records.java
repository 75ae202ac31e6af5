package org.hingeworks.records;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hingeworks.core.extensions.Extensions;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.text.TextFiles;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;

/** Reads a ground motion, with what the model adds to its file. Nothing is guessed. */
public final class Records {
  public static final Parameter<Unit> UNIT =
      Parameter.unit(
              "unit", Dimension.NONE, "Of the values, if the file does not say; none for factors")
          .optional();
  public static final Parameter<Double> STEP =
      Parameter.quantity("step", Dimension.TIME, "Between values, if the file does not say")
          .positive()
          .usually(0.1, 100, "ms")
          .optional();
  public static final Parameter<Integer> CHANNEL =
      Parameter.count("channel", "Which of several acceleration columns, counted from 1")
          .positive()
          .optional();
  public static final Parameter<List<Double>> VALUES =
      Parameter.quantity(
              "values",
              Dimension.NONE,
              "The samples, in place of a file; factors unless they have a unit")
          .optional()
          .list();
  public static final Parameter<List<Double>> TIMES =
      Parameter.quantity("times", Dimension.TIME, "Of those samples, in place of step")
          .notNegative()
          .optional()
          .list();
  public static final List<Parameter<?>> PARAMETERS = List.of(UNIT, STEP, CHANNEL, VALUES, TIMES);

  private Records() {}

  /** Returns a record whose samples stand in the model. */
  public static GroundMotion inline(Arguments arguments) {
    arguments.requireNotBoth(STEP, TIMES);
    arguments.requireNotBoth(VALUES, CHANNEL);
    int count = arguments.get(VALUES).size();
    double[] times =
        arguments.has(STEP)
            ? evenTimes(count, arguments.get(STEP))
            : arguments.get(TIMES).stream().mapToDouble(time -> time).toArray();
    if (count < 2 || times.length != count) {
      throw arguments.refuse(
          VALUES, "give a file, or at least two values with a step or a time for each.");
    }
    if (IntStream.range(1, count).anyMatch(i -> times[i] < times[i - 1])
        || times[0] == times[count - 1]) {
      throw arguments.refuse(TIMES, "the times must rise. Put them in order.");
    }
    Unit unit = arguments.getOr(UNIT, Unit.NONE);
    return new GroundMotion(
        times, arguments.get(VALUES).stream().mapToDouble(unit::toSi).toArray(), unit.dimension());
  }

  private static double[] evenTimes(int count, double step) {
    return IntStream.range(0, count).mapToDouble(i -> i * step).toArray();
  }

  /** Throws an {@link InputException} for a faulty file, or one that the arguments contradict. */
  public static GroundMotion read(Path file, Arguments arguments) {
    if (arguments.has(VALUES) || arguments.has(TIMES)) {
      throw arguments.refuse(VALUES, "give a file or values, not both.");
    }
    RecordReader.Channel channel = choose(channels(file, arguments), arguments);
    if (channel.values().length < 2) {
      throw new InputException(arguments.source(), file + " has fewer than two samples.");
    }
    double size = agreed(arguments, UNIT, channel.unit().map(Unit::size), Unit::size, "unit g");
    Optional<Double> stated = channel.step().stream().boxed().findFirst();
    double step = agreed(arguments, STEP, stated, Double::doubleValue, "step 0.01 s");
    Dimension dimension = channel.unit().orElseGet(() -> arguments.get(UNIT)).dimension();
    if (arguments.has(UNIT) && !arguments.get(UNIT).dimension().equals(dimension)) {
      throw arguments.refuse(
          UNIT, "the file holds " + dimension.description() + ". Remove this unit.");
    }
    double[] samples = Arrays.stream(channel.values()).map(v -> v * size).toArray();
    return new GroundMotion(evenTimes(samples.length, step), samples, dimension);
  }

  private static List<RecordReader.Channel> channels(Path file, Arguments arguments) {
    String text = TextFiles.read(file, arguments.source());
    List<String> formats = new ArrayList<>();
    for (var reader : Extensions.create("org.hingeworks.records.readers", RecordReader.class)) {
      if (reader.recognises(text)) {
        return reader.read(file.toString(), text);
      }
      formats.add(reader.format());
    }
    throw new InputException(
        arguments.source(), file + " is in no known format. Use " + Words.either(formats) + ".");
  }

  private static RecordReader.Channel choose(List<RecordReader.Channel> all, Arguments arguments) {
    int number = arguments.getOr(CHANNEL, 1);
    if (number > all.size() || all.size() > 1 && !arguments.has(CHANNEL)) {
      throw arguments.refuse(
          CHANNEL,
          "the file has " + Words.count(all.size(), "channel") + ". Choose, as in { channel 1 }.");
    }
    return all.get(number - 1);
  }

  private static <T> double agreed(
      Arguments arguments,
      Parameter<T> parameter,
      Optional<Double> inFile,
      ToDoubleFunction<T> size,
      String example) {
    String name = parameter.name();
    if (!arguments.has(parameter)) {
      return inFile.orElseThrow(
          () ->
              arguments.refuse(
                  parameter,
                  "the file does not give its " + name + ". Add it, as in { " + example + " }."));
    }
    double given = size.applyAsDouble(arguments.get(parameter));
    if (Math.abs(inFile.orElse(given) / given - 1) > 1e-3) {
      throw arguments.refuse(
          parameter, "the file gives another " + name + ". Remove this one, or mend the file.");
    }
    return given;
  }
}
