package org.hingeworks.records.formats;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.hingeworks.core.text.ListInput;
import org.hingeworks.core.units.Units;
import org.hingeworks.records.RecordReader;

/** FPHM-D's x.acc: a line with the step, a line with the unit, then values in free format. */
public final class AccReader implements RecordReader {
  static final Pattern START =
      Pattern.compile("\\s*['\"\u2018\u2019\u201c][^\n]*['\"\u2019\u201d][ \t,]+[.\\d]");
  private static final Map<String, String> UNITS =
      Map.of("-m", "m/s2", "m", "m/s2", "cm", "cm/s2", "mm", "mm/s2");

  @Override
  public String format() {
    return "an FPHM .acc file";
  }

  @Override
  public boolean recognises(String text) {
    return START.matcher(text).lookingAt();
  }

  @Override
  public List<Channel> read(String file, String text) {
    ListInput input = new ListInput(file, text);
    ListInput.Item step = input.read(2, "the time increment").get(1);
    if (step.number() <= 0) {
      throw step.refuse("it must be above 0.");
    }
    ListInput.Item word = input.read(2, "the unit").get(1);
    String unit = UNITS.get(word.text().toLowerCase(Locale.ROOT));
    if (unit == null) {
      throw word.refuse("'" + word.text() + "' is unknown. Use '-m', 'cm' or 'mm'.");
    }
    DoubleStream.Builder values = DoubleStream.builder();
    while (!input.isAtEnd()) {
      input.readLine("an acceleration").forEach(item -> values.add(item.number()));
    }
    return List.of(
        new Channel(
            values.build().toArray(),
            OptionalDouble.of(step.number()),
            Optional.of(Units.of(unit))));
  }
}
