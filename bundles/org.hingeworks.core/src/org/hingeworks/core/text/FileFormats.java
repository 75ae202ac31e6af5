package org.hingeworks.core.text;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Names the formats that cannot be read, by the first bytes of a file. The signatures agree with
 * the magic database of file 5.44, and tar's with that of shared-mime-info. Those of miniSEED,
 * SEED, EVT, SAC, SQLite and CDF-5, and the names within zip archives, are from memory.
 */
final class FileFormats {
  private static final int HEAD = 2048;
  private static final String EXPORT = "Export its values as CSV or plain text.";
  private static final String UNPACK = "Unpack it, and name a file from it.";
  private static final String RESAVE = "Save it as xlsx or CSV.";
  private static final String CONVERT =
      "It usually holds raw counts. Get the processed record from its agency, or remove the"
          + " instrument's response and save the result as SAC or plain text.";

  /**
   * A format that cannot be read.
   *
   * @param signature a regular expression for the start of a file, with one character to a byte
   */
  private record Format(String signature, String name, String remedy) {}

  private static final List<Format> FORMATS =
      List.of(
          new Format("[\\d ]{6}[DRQM][ \\x00].*\\x00|MS\\x03", "a miniSEED file", CONVERT),
          new Format("\\d{6}V 0(05|08|10)", "a SEED volume", CONVERT),
          new Format("K\\x01.{14}KMI", "a Kinemetrics EVT file", CONVERT),
          new Format("PK\\x03\\x04.*opendocument\\.spreadsheet", "an ods workbook", RESAVE),
          new Format("PK\\x03\\x04.*xl/\\S*workbook\\.bin", "an xlsb workbook", RESAVE),
          new Format("PK\\x03\\x04.*word/\\S*document\\.xml", "a Word document", EXPORT),
          new Format("PK(\\x03\\x04|\\x05\\x06)", "a zip archive", UNPACK),
          new Format("\\x1f\\x8b", "a gzip archive", UNPACK),
          new Format("BZh\\d1AY&SY", "a bzip2 archive", UNPACK),
          new Format("\\xfd7zXZ", "an xz archive", UNPACK),
          new Format("7z\\xbc\\xaf", "a 7z archive", UNPACK),
          new Format("Rar!\\x1a", "a RAR archive", UNPACK),
          new Format(".{256}\\x00ustar", "a tar archive", UNPACK),
          new Format("%PDF-\\d", "a PDF document", "Get the file of values that it was made from."),
          new Format("\\{\\\\rtf1", "an RTF document", "Save it as plain text."),
          new Format(
              "\\xd0\\xcf\\x11\\xe0",
              "an xls workbook, a workbook with a password, or another old Office file",
              "Save it as xlsx without a password, or as CSV."),
          new Format("MATLAB \\d\\.\\d MAT-file", "a MAT file of MATLAB", EXPORT),
          new Format("\\x89HDF", "an HDF5 file, such as ASDF or NetCDF 4", EXPORT),
          new Format("CDF[\\x01\\x02\\x05]", "a NetCDF file", EXPORT),
          new Format("\\x93NUMPY", "a NumPy array", EXPORT),
          new Format("PAR1\\x15", "a Parquet file", EXPORT),
          new Format("SQLite format 3\\x00", "an SQLite database", EXPORT),
          new Format(
              "\\x89PNG|\\xff\\xd8\\xff|GIF8[79]a|II\\*\\x00|MM\\x00\\*",
              "a picture",
              "Get the file of values that it was made from."),
          new Format(
              ".{304}([\\x06\\x07]\\x00{3}|\\x00{3}[\\x06\\x07]).*-12345",
              "a SAC file", "It can serve only as a record."));

  private FileFormats() {}

  /** Returns the rest of a sentence that names the file's format, and then a remedy. */
  static Optional<String> refusal(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(HEAD, bytes.length), StandardCharsets.ISO_8859_1);
    // Plain text is the usual case, and should not wait for the patterns to be compiled.
    if (isPlain(head) && !head.startsWith("%PDF") && !head.startsWith("{\\rtf")) {
      return Optional.empty();
    }
    return FORMATS.stream()
        .filter(
            format -> Pattern.compile(format.signature, Pattern.DOTALL).matcher(head).lookingAt())
        .findFirst()
        .map(format -> " is " + format.name + ", which cannot be read here. " + format.remedy);
  }

  private static boolean isPlain(String head) {
    for (int i = 0; i < head.length(); i++) {
      if (head.charAt(i) < '\t') {
        return false;
      }
    }
    return !head.matches("(?s)\\d{6}V .*");
  }
}
