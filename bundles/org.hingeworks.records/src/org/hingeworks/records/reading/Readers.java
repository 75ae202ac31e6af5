package org.hingeworks.records.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.hingeworks.core.extensions.Extensions;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.text.Worksheet;
import org.hingeworks.records.RecordReader;
import org.hingeworks.records.formats.BinaryReader;
import org.hingeworks.records.formats.ColumnReader;
import org.hingeworks.records.formats.OtherFormats;
import org.hingeworks.records.formats.PlainReader;

/** Chooses the reader of a file by its content, and refuses settings that it has no use for. */
final class Readers {
  private static final int HEAD = 6000;

  private Readers() {}

  private static List<RecordReader> installed() {
    return Extensions.create("org.hingeworks.records.readers", RecordReader.class);
  }

  static Optional<BinaryReader> ofBinary(byte[] content, Arguments arguments) {
    for (RecordReader reader : installed()) {
      if (reader instanceof BinaryReader binary && binary.recognises(content)) {
        refuse(List.of(Records.LAYOUT, Records.SKIP, Records.SHEET), reader, arguments);
        return Optional.of(binary);
      }
    }
    return Optional.empty();
  }

  /** Returns the reader of a text, from its lines that are not blank. */
  static RecordReader ofText(List<Line> lines, Arguments arguments) {
    String head = head(lines);
    String layout = arguments.getOr(Records.LAYOUT, "");
    for (RecordReader reader : installed()) {
      if (reader.recognises(head)) {
        boolean agrees = reader instanceof ColumnReader && layout.equals("columns");
        refuse(
            agrees ? List.of(Records.SKIP) : List.of(Records.LAYOUT, Records.SKIP),
            reader,
            arguments);
        return reader;
      }
    }
    OtherFormats.refuse(head, lines.get(0));
    return new PlainReader(
        layout,
        arguments.has(Records.CHANNEL),
        arguments.has(Records.SKIP)
            ? OptionalInt.of(arguments.get(Records.SKIP))
            : OptionalInt.empty(),
        arguments.has(Records.STEP)
            ? OptionalDouble.of(arguments.get(Records.STEP))
            : OptionalDouble.empty());
  }

  /** Returns the start of a file as {@link RecordReader#recognises} takes it, blank lines too. */
  private static String head(List<Line> lines) {
    StringBuilder head = new StringBuilder();
    int number = lines.get(0).number();
    for (int i = 0; i < lines.size() && head.length() < HEAD; i++) {
      Line line = lines.get(i);
      head.append("\n".repeat(Math.min(HEAD, line.number() - number))).append(line.text());
      number = line.number();
    }
    return head.substring(0, Math.min(HEAD, head.length()))
        .stripLeading()
        .toLowerCase(Locale.ROOT)
        .replaceAll("[ \t]+", " ");
  }

  private static void refuse(
      List<Parameter<?>> needless, RecordReader reader, Arguments arguments) {
    for (Parameter<?> parameter : needless) {
      if (arguments.has(parameter)) {
        throw arguments.refuse(
            parameter, "the file is " + reader.format() + ", whose layout is known. Remove this.");
      }
    }
  }

  /** Returns the sheet that the user has chosen, or else the only one with rows of numbers. */
  static Worksheet sheet(List<Worksheet> sheets, Arguments arguments) {
    int number = arguments.getOr(Records.SHEET, 1);
    List<Worksheet> possible =
        sheets.size() > 1 && !arguments.has(Records.SHEET)
            ? sheets.stream().filter(Readers::hasNumbers).toList()
            : sheets.stream().skip(number - 1).limit(1).toList();
    if (possible.size() == 1) {
      return possible.get(0);
    }
    List<String> names = new ArrayList<>();
    sheets.forEach(sheet -> names.add((names.size() + 1 + " " + sheet.name()).strip()));
    throw arguments.refuse(
        Records.SHEET,
        "the file has "
            + Words.count(sheets.size(), "sheet")
            + " with cells ("
            + String.join("; ", names)
            + "). Choose, as in { sheet 1 } or --sheet 1.");
  }

  private static boolean hasNumbers(Worksheet sheet) {
    return sheet.lines().stream()
            .filter(line -> line.text().matches("[\\s\"]*[-+.]*\\d.*"))
            .limit(2)
            .count()
        > 1;
  }
}
