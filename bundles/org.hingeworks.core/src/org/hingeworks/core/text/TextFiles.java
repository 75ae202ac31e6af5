package org.hingeworks.core.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Source;

/** The one place where a user's text file is read and decoded. */
public final class TextFiles {
  private static final int MOST_BYTES = 64 << 20;
  private static final int MOST_LINES = 2_000_000;

  private TextFiles() {}

  /**
   * Returns the text with line feeds as line ends.
   *
   * @param blame where to report a file that cannot be read
   */
  public static String read(Path file, Source blame) {
    try {
      if (Files.isDirectory(file)) {
        throw new InputException(blame, file + " is a folder. Name a file.");
      }
      byte[] bytes;
      try (InputStream stream = Files.newInputStream(file)) {
        bytes = stream.readNBytes(MOST_BYTES + 1);
      }
      if (bytes.length > MOST_BYTES) {
        throw new InputException(blame, file + " is larger than the limit of 64 MiB.");
      }
      return checked(tidy(Encodings.decode(bytes)), file, blame);
    } catch (IOException e) {
      throw new InputException(blame, "Cannot read " + file + ": " + reason(e) + ".");
    }
  }

  /** Returns why a file operation failed, in a user's words. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "a file is in the way at " + failure.getMessage();
    }
    return String.valueOf(failure.getMessage());
  }

  /** DOS ended a file with Ctrl-Z, and filled its last block with more of them or with zeros. */
  private static String tidy(String text) {
    int end = text.length();
    for (int at = end - 1; at >= 0 && text.charAt(at) <= ' '; at--) {
      end = text.charAt(at) == '\u001a' || text.charAt(at) == 0 ? at : end;
    }
    return text.substring(0, end)
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', '\n')
        .replace('\u0085', '\n')
        .replace('\u2028', '\n');
  }

  private static String checked(String text, Path file, Source blame) {
    if (text.indexOf('\0') >= 0) {
      throw new InputException(
          blame,
          file
              + (text.startsWith("PK")
                  ? " is a workbook or an archive. Save it as CSV, or unpack it."
                  : " is not a text file. Save it as UTF-8 text."));
    }
    int lines = 0;
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      lines++;
    }
    if (lines > MOST_LINES) {
      throw new InputException(blame, file + " has more than the limit of two million lines.");
    }
    return text;
  }
}
