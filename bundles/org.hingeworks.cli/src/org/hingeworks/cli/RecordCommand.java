package org.hingeworks.cli;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Form;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.records.GroundMotion;
import org.hingeworks.records.formats.UnitWords;
import org.hingeworks.records.reading.Processing;
import org.hingeworks.records.reading.Recording;
import org.hingeworks.records.reading.Records;
import org.hingeworks.scenes.records.RecordStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** hinge record. */
@Command(
    name = "record",
    description = "Describes a ground motion, and writes its trace and spectra.",
    footer = {
      "",
      "Examples: hinge record RSN6_IMPVALL_ELC180.AT2 --out elcentro",
      "          hinge record values.txt --dt 0.01 --unit gal --peak 0.4g --json"
    })
final class RecordCommand extends ModelCommand {
  @Parameters(paramLabel = "FILE", description = "The record, in any known format.")
  private Path file = Path.of("");

  @Option(names = "--json", description = "Print the figures as JSON, in m and s.")
  private boolean json;

  @Option(names = "--dt", paramLabel = "S", description = "The step, if the file does not say.")
  private String step = "";

  @Option(
      names = "--unit",
      paramLabel = "U",
      description = "The unit, if the file does not say: g, gal, m/s2, ...")
  private String unit = "";

  @Option(
      names = "--channel",
      paramLabel = "N",
      description = "Which of several, from 1; by default the first.")
  private @Nullable Integer channel;

  @Option(
      names = "--layout",
      paramLabel = "WORD",
      description = "rows or columns, if plain numbers leave that in doubt.")
  private String layout = "";

  @Option(
      names = "--skip",
      paramLabel = "N",
      description = "How many lines at the top of a plain file hold no samples.")
  private @Nullable Integer skip;

  @Option(names = "--sheet", paramLabel = "N", description = "Which sheet of a workbook, from 1.")
  private @Nullable Integer sheet;

  @Option(names = "--from", paramLabel = "S", description = "Cut off what comes before.")
  private String from = "";

  @Option(names = "--to", paramLabel = "S", description = "Cut off what comes after.")
  private String to = "";

  @Option(
      names = "--baseline",
      paramLabel = "WORD",
      description = "Take off a mean, linear, quadratic or cubic fit.")
  private String baseline = "";

  @Option(names = "--resample", paramLabel = "S", description = "A new step.")
  private String resample = "";

  @Option(names = "--scale", paramLabel = "FACTOR", description = "Multiply the record.")
  private String scale = "";

  @Option(names = "--peak", paramLabel = "A", description = "Scale to this peak, as in 0.4g.")
  private String peak = "";

  @Option(names = "--spectral", paramLabel = "A", description = "Scale to this Sa at --period.")
  private String spectral = "";

  @Option(names = "--period", paramLabel = "S", description = "For --spectral.")
  private String period = "";

  @Option(
      names = "--ratio",
      paramLabel = "SHARE",
      description = "The damping for --spectral; by default 5%%.")
  private String ratio = "";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write the motion, and charts as SVG and CSV.")
  private @Nullable Path folder;

  @Override
  public Integer call() {
    Problems problems = new Problems();
    Recording recording = Records.read(file, arguments(), problems);
    report(problems);
    GroundMotion motion = recording.motion();
    if (!motion.dimension().equals(Dimension.ACCELERATION)) {
      throw new InputException(
          Location.of(file.toString()),
          "This record is "
              + motion.dimension().description()
              + ". Name the file of its acceleration.");
    }
    int chosen = chosen();
    if (channel == null && recording.channels().size() > 1) {
      err()
          .println(
              file
                  + ": this is channel 1 of "
                  + recording.channels().size()
                  + ". Choose another with --channel.");
    }
    RecordStudy study = new RecordStudy(ModelFiles.stem(file), motion);
    if (json) {
      printJson(recording, chosen, study);
    } else {
      out()
          .println(
              file
                  + ": "
                  + recording.format()
                  + (recording.channels().size() > 1
                      ? ", channel " + chosen + " of " + recording.channels().size()
                      : "")
                  + (" (" + recording.channels().get(chosen - 1) + ")").replace(" ()", ""));
      study
          .figures()
          .forEach(
              figure ->
                  out()
                      .println(
                          String.format(
                              Locale.ROOT, "  %-30s%s", figure.meaning(), figure.text())));
    }
    study.drift().ifPresent(caution -> err().println(file + ": " + caution));
    Path target = folder;
    if (target != null) {
      write(study, motion, target);
    }
    return Main.DONE;
  }

  private int chosen() {
    Integer given = channel;
    return given == null ? 1 : given;
  }

  private void printJson(Recording recording, int chosen, RecordStudy study) {
    JsonObject object = new JsonObject();
    object.addProperty("format", recording.format());
    object.addProperty("channel", chosen);
    object.add("channels", new Gson().toJsonTree(recording.channels()));
    study
        .figures()
        .forEach(
            figure ->
                object.add(
                    figure.key(), JsonParser.parseString(Numbers.rounded(figure.value(), 12))));
    out().println(object);
  }

  private void write(RecordStudy study, GroundMotion motion, Path target) {
    StringBuilder text = new StringBuilder("time (s),acceleration (m/s2)\n");
    double[] times = motion.times();
    double[] samples = motion.samples();
    IntStream.range(0, times.length)
        .forEach(
            i ->
                text.append(Numbers.rounded(times[i], 12))
                    .append(',')
                    .append(Numbers.rounded(samples[i], 9))
                    .append('\n'));
    String name = ModelFiles.stem(file);
    Outputs.save(target, name + "-motion.csv", text.toString());
    study
        .charts()
        .forEach(
            (title, chart) ->
                Outputs.save(
                    target,
                    name + "-" + title.toLowerCase(Locale.ROOT).replace(' ', '-'),
                    chart.get()));
    (json ? err() : out()).println("The motion and its charts are in " + target);
  }

  private void addCount(
      Arguments arguments, Parameter<Integer> parameter, @Nullable Integer count, int least) {
    if (count != null) {
      if (count < least) {
        throw misuse("--" + parameter.name() + " counts from " + least + ".");
      }
      arguments.with(parameter, count);
    }
  }

  private Arguments arguments() {
    Arguments arguments = new Arguments(Location.of(file.toString()));
    if (chosen() < 1) {
      throw misuse("--channel counts from 1.");
    }
    // Without a choice the first is described, but plain columns must still be told from rows.
    arguments.with(channel == null ? Records.FIRST_BY_DEFAULT : Records.CHANNEL, chosen());
    addCount(arguments, Records.SKIP, skip, 0);
    addCount(arguments, Records.SHEET, sheet, 1);
    if (!unit.isEmpty()) {
      arguments.with(
          Records.UNIT,
          UnitWords.parse(unit)
              .orElseThrow(
                  () ->
                      misuse(
                          "--unit cannot be "
                              + unit
                              + ". Use g, gal, m/s2, cm/s2, mm/s2, in/s2 or ft/s2.")));
    }
    Map.of(Records.LAYOUT, layout, Processing.BASELINE, baseline)
        .forEach(
            (parameter, word) -> {
              List<String> words = ((Form.Choice) parameter.form()).words();
              if (words.contains(word)) {
                arguments.with(parameter, word);
              } else if (!word.isEmpty()) {
                throw misuse(
                    "--"
                        + parameter.name()
                        + " cannot be "
                        + word
                        + ". Use "
                        + Words.either(words)
                        + ".");
              }
            });
    Map.of(
            Records.STEP,
            step,
            Processing.FROM,
            from,
            Processing.TO,
            to,
            Processing.RESAMPLE,
            resample,
            Processing.SCALE,
            scale,
            Processing.PEAK,
            peak,
            Processing.SPECTRAL,
            spectral,
            Processing.PERIOD,
            period,
            Processing.RATIO,
            ratio)
        .forEach(
            (parameter, text) -> {
              if (!text.isEmpty()) {
                arguments.with(parameter, quantity(parameter, text));
              }
            });
    return arguments;
  }

  /** A bare time is in seconds. An acceleration needs its unit. */
  private double quantity(Parameter<Double> parameter, String text) {
    Dimension dimension = ((Form.Quantity) parameter.form()).dimension();
    boolean needsUnit = dimension.equals(Dimension.ACCELERATION);
    double value = Quantities.parse(text, dimension, needsUnit ? Double.NaN : 1);
    if (!parameter.allowed().contains(value)) {
      throw misuse(
          "--"
              + (parameter == Records.STEP ? "dt" : parameter.name())
              + " must be "
              + dimension.description()
              + (parameter == Processing.SCALE
                  ? ""
                  : " " + parameter.allowed().describe(Numbers::brief))
              + (needsUnit ? " with its unit, as in 0.4g." : ", with a decimal point."));
    }
    return value;
  }
}
