package org.hingeworks.core.text;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Source;

/** The one place where a user's text file is read and decoded. */
public final class TextFiles {
  private static final long MOST_BYTES = 256L << 20;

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
      if (Files.size(file) > MOST_BYTES) {
        throw new InputException(blame, file + " is larger than the limit of 256 MiB.");
      }
      String text = decode(Files.readAllBytes(file));
      if (text.indexOf('\0') >= 0) {
        throw new InputException(blame, file + " is not a text file. Save it as UTF-8 text.");
      }
      int end = text.lastIndexOf('\u001a');
      boolean marked = end >= 0 && text.substring(end + 1).isBlank();
      return (marked ? text.substring(0, end) : text).replace("\r\n", "\n").replace('\r', '\n');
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

  private static String decode(byte[] bytes) {
    int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xff) << 8 | bytes[1] & 0xff;
    if (mark == 0xfeff || mark == 0xfffe) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    try {
      String text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.startsWith("\ufeff") ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
