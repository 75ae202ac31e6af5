package org.hingeworks.records.reading;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.TextFiles;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.text.Worksheet;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.records.GroundMotion;
import org.hingeworks.records.RecordReader;
import org.hingeworks.records.formats.BinaryReader;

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
  public static final Parameter<String> LAYOUT =
      Parameter.choice(
              "layout",
              "Whether plain numbers run along the lines or down columns, if that is in doubt",
              "rows",
              "columns")
          .optional();
  public static final Parameter<Integer> SKIP =
      Parameter.count("skip", "How many lines at the top of a plain file hold no samples")
          .notNegative()
          .optional();
  public static final Parameter<Integer> SHEET =
      Parameter.count("sheet", "Which sheet of a workbook holds the record, counted from 1")
          .positive()
          .optional();
  public static final List<Parameter<?>> PARAMETERS =
      List.of(
          UNIT,
          STEP,
          CHANNEL,
          LAYOUT,
          SKIP,
          SHEET,
          VALUES,
          TIMES,
          Processing.FROM,
          Processing.TO,
          Processing.BASELINE,
          Processing.RESAMPLE,
          Processing.SCALE,
          Processing.PEAK,
          Processing.SPECTRAL,
          Processing.PERIOD,
          Processing.RATIO);

  /** Lets the first of several channels serve. A model cannot ask for this. */
  public static final Parameter<Integer> FIRST_BY_DEFAULT = Parameter.count("first", "").optional();

  private Records() {}

  /** Returns a record whose samples stand in the model. */
  public static GroundMotion inline(Arguments arguments) {
    arguments.requireNotBoth(STEP, TIMES);
    arguments.requireNotBoth(VALUES, CHANNEL);
    arguments.requireNotBoth(VALUES, LAYOUT);
    arguments.requireNotBoth(VALUES, SKIP);
    arguments.requireNotBoth(VALUES, SHEET);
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
    return Processing.apply(
        new GroundMotion(
            times,
            arguments.get(VALUES).stream().mapToDouble(unit::toSi).toArray(),
            unit.dimension()),
        arguments);
  }

  private static double[] evenTimes(int count, double step) {
    return IntStream.range(0, count).mapToDouble(i -> i * step).toArray();
  }

  /** Throws an {@link InputException} for a faulty file, or one that the arguments contradict. */
  public static Recording read(Path file, Arguments arguments, Problems problems) {
    if (arguments.has(VALUES) || arguments.has(TIMES)) {
      throw arguments.refuse(VALUES, "give a file or values, not both.");
    }
    if (Files.notExists(file)) {
      throw new InputException(
          arguments.source(),
          "Cannot read "
              + file
              + ": there is no such file. Check its name, or put it into "
              + file.toAbsolutePath().normalize().getParent()
              + ".");
    }
    byte[] content = TextFiles.bytes(file, arguments.source());
    String name = file.toString();
    Optional<BinaryReader> binary = Readers.ofBinary(content, arguments);
    if (binary.isPresent()) {
      List<RecordReader.Channel> all = binary.get().read(content, Location.of(name), problems);
      return recording(name, binary.get(), all, arguments);
    }
    return read(name, TextFiles.decode(content, file, arguments.source()), arguments, problems);
  }

  /** Reads a text as if it stood in the file. */
  public static Recording read(String file, String text, Arguments arguments, Problems problems) {
    List<Line> lines =
        Readers.sheet(Worksheet.split(file, text), arguments).lines().stream()
            .filter(line -> !line.text().isBlank())
            .toList();
    if (lines.isEmpty()) {
      throw new InputException(Location.of(file), "The file is empty. Name another.");
    }
    RecordReader reader = Readers.ofText(lines, arguments);
    return recording(file, reader, reader.read(lines, problems), arguments);
  }

  private static Recording recording(
      String file, RecordReader reader, List<RecordReader.Channel> all, Arguments arguments) {
    List<String> names = all.stream().map(RecordReader.Channel::name).toList();
    int number = arguments.getOr(CHANNEL, 1);
    if (number > all.size()
        || all.size() > 1 && !arguments.has(CHANNEL) && !arguments.has(FIRST_BY_DEFAULT)) {
      throw arguments.refuse(
          CHANNEL,
          "the file has "
              + Words.count(all.size(), "channel")
              + list(names)
              + ". Choose, as in { channel 1 } or --channel 1.");
    }
    if (all.get(number - 1).values().length < 2) {
      throw new InputException(arguments.source(), file + " has fewer than two samples.");
    }
    return new Recording(
        reader.format(),
        names,
        Processing.apply(motion(all.get(number - 1), reader, arguments), arguments));
  }

  private static String list(List<String> names) {
    return names.size() > 12 || names.contains("") ? "" : " (" + String.join("; ", names) + ")";
  }

  private static GroundMotion motion(
      RecordReader.Channel channel, RecordReader reader, Arguments arguments) {
    if (channel.unit().isPresent()
        && arguments.has(UNIT)
        && !arguments.get(UNIT).dimension().equals(channel.unit().get().dimension())) {
      throw arguments.refuse(
          UNIT,
          "the file holds "
              + channel.unit().get().dimension().description()
              + ". Remove this unit, or name another file.");
    }
    double[] times = channel.times();
    if (times.length == 0 || channel.step().isPresent()) {
      times =
          evenTimes(
              channel.values().length,
              agreed(
                  arguments,
                  STEP,
                  channel.step().stream().boxed().findFirst(),
                  Double::doubleValue,
                  "the file does not give its step. Add it, as in { step 0.01 s } or --dt 0.01."));
      for (int i = 0; i < channel.times().length; i++) {
        times[i] += channel.times()[0];
      }
    } else if (arguments.has(STEP)) {
      throw arguments.refuse(
          STEP, "the file gives times at unequal steps. Remove this, or resample them.");
    }
    if (!(times[times.length - 1] - times[0] > 1e-9 && times[times.length - 1] < 1e12)) {
      throw arguments.refuse(
          STEP, "the times are too short or too long to be real. Check the step.");
    }
    double size =
        agreed(
            arguments,
            UNIT,
            channel.unit().map(Unit::size),
            Unit::size,
            reader.withoutUnit() + ". Add the unit, as in { unit g } or --unit g.");
    return new GroundMotion(
        times,
        Arrays.stream(channel.values()).map(v -> v * size).toArray(),
        channel.unit().orElseGet(() -> arguments.get(UNIT)).dimension());
  }

  private static <T> double agreed(
      Arguments arguments,
      Parameter<T> parameter,
      Optional<Double> inFile,
      ToDoubleFunction<T> size,
      String lacking) {
    String name = parameter.name();
    if (!arguments.has(parameter)) {
      return inFile.orElseThrow(() -> arguments.refuse(parameter, lacking));
    }
    double given = size.applyAsDouble(arguments.get(parameter));
    if (Math.abs(inFile.orElse(given) / given - 1) > 1e-3) {
      throw arguments.refuse(
          parameter, "the file gives another " + name + ". Remove this one, or mend the file.");
    }
    return given;
  }
}
