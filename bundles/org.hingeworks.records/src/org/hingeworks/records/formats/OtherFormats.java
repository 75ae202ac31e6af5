package org.hingeworks.records.formats;

import java.util.List;
import java.util.regex.Pattern;
import org.hingeworks.core.problems.Line;

/**
 * Names the formats of text that have no reader, so that none is taken for plain numbers. The marks
 * of GSE and TSPAIR are from memory.
 */
public final class OtherFormats {
  private static final String EXPORT = "Export its samples as CSV or plain text.";
  private static final String DOWNLOAD = "Download the record itself.";

  /**
   * A format without a reader.
   *
   * @param start a regular expression for the start of a file, in lower case
   */
  private record Format(String start, String name, String remedy) {}

  private static final List<Format> FORMATS =
      List.of(
          new Format("<(!doctype html|html)", "a web page", DOWNLOAD),
          new Format("version https://git-lfs", "a pointer of Git LFS", DOWNLOAD),
          new Format("<\\?xml|<\\w+(:\\w+)? xmlns", "XML", EXPORT),
          new Format("(\\[\\s*)?\\{\\s*\"[^\"]*\"\\s*:", "JSON", EXPORT),
          new Format("(.*\\n){0,30}wid[12] \\d", "a GSE waveform", EXPORT),
          new Format("timeseries .* tspair", "a TSPAIR file, with dates for times", EXPORT),
          new Format(
              "(.*\\n){0,8}.*\\busc ?#(.*\\n){1,12}.*(no\\. of points|accelerogram is band)",
              "in the layout of USC",
              "Use the same record from the PEER or COSMOS database."));

  private OtherFormats() {}

  /**
   * Refuses a file of a known format that is not read, by its head as readers get it, and at its
   * first line.
   */
  public static void refuse(String head, Line first) {
    for (Format format : FORMATS) {
      if (Pattern.compile(format.start).matcher(head).lookingAt()) {
        throw first.refuse(
            "This file is " + format.name + ", and cannot be read as a record. " + format.remedy);
      }
    }
  }
}
