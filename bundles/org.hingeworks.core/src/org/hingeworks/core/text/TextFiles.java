package org.hingeworks.core.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Source;

/** The one place where a user's text file is read and decoded. */
public final class TextFiles {
  private static final int MOST_BYTES = 64 << 20;
  private static final int MOST_LINES = 2_000_000;

  private TextFiles() {}

  /**
   * Returns the text with line feeds as line ends. That of a workbook holds its {@link Worksheet}s.
   *
   * @param blame where to report a file that cannot be read
   */
  public static String read(Path file, Source blame) {
    return decode(bytes(file, blame), file, blame);
  }

  /** Returns the content of a file that is within the limit of size. */
  public static byte[] bytes(Path file, Source blame) {
    if (Files.isDirectory(file)) {
      throw new InputException(blame, file + " is a folder. Name a file.");
    }
    try (InputStream stream = Files.newInputStream(file)) {
      byte[] bytes = stream.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new InputException(blame, file + " is larger than the limit of 64 MiB.");
      }
      return bytes;
    } catch (IOException e) {
      throw new InputException(blame, "Cannot read " + file + ": " + reason(e) + ".");
    }
  }

  /** Returns what {@link #read} does, from the file's {@link #bytes}. */
  public static String decode(byte[] bytes, Path file, Source blame) {
    boolean zip = bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3;
    Optional<String> cells = zip ? workbook(file, blame) : Optional.empty();
    if (cells.isPresent()) {
      return checked(cells.get(), file, blame);
    }
    Optional<String> refusal = FileFormats.refusal(bytes);
    if (refusal.isPresent()) {
      throw new InputException(blame, file + refusal.get());
    }
    return checked(tidy(Encodings.decode(bytes)), file, blame);
  }

  private static Optional<String> workbook(Path file, Source blame) {
    try {
      return XlsxWorkbook.text(file, MOST_BYTES);
    } catch (IOException e) {
      throw new InputException(
          blame,
          "Cannot read "
              + file
              + ": "
              + reason(e)
              + ". Open it in a spreadsheet and save it again.");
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
          file + " is not a text file, and is in no known binary format. Export it as UTF-8 text.");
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
