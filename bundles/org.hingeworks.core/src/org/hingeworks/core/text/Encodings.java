package org.hingeworks.core.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the encoding of a text file from its bytes. */
final class Encodings {
  private static final int SAMPLE = 2000;

  private Encodings() {}

  /** Tries a mark, UTF-16 without one, UTF-8, and then Shift-JIS or Windows-1252. */
  static String decode(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
    if (start.equals("\u00ff\u00fe\0\0") || start.equals("\0\0\u00fe\u00ff")) {
      return new String(bytes, Charset.forName("UTF-32"));
    }
    if (start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    if (start.startsWith("\u00ef\u00bb\u00bf")) {
      return new String(bytes, 3, bytes.length - 3, StandardCharsets.UTF_8);
    }
    int[] zeros = new int[2];
    int count = Math.min(SAMPLE, bytes.length);
    for (int i = 0; i < count; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (8 * Math.abs(zeros[0] - zeros[1]) > count) {
      return new String(
          bytes, zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    Optional<String> unicode = strictly(bytes, StandardCharsets.UTF_8);
    return unicode.isPresent() ? unicode.get() : codePage(bytes);
  }

  private static String codePage(byte[] bytes) {
    Charset western = Charset.forName("windows-1252");
    return strictly(bytes, Charset.forName("windows-31j"))
        .filter(text -> strictly(bytes, western).isEmpty() || readsAsJapanese(text))
        .orElseGet(() -> new String(bytes, western));
  }

  private static Optional<String> strictly(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  /**
   * Western text read as Shift-JIS has lone kanji inside Latin words, one or two narrow katakana
   * for a capital or a sign, and private characters. Each run beyond ASCII has a vote.
   */
  private static boolean readsAsJapanese(String text) {
    Pattern misread =
        Pattern.compile(
            "[a-z][^\\p{ASCII}].?|.?[^\\p{ASCII}][a-z]|.?[\\uff61-\\uff9f]{1,2}.?|.*\\p{Co}.*",
            Pattern.DOTALL);
    return Pattern.compile("[^\\p{ASCII}]+")
            .matcher(text)
            .results()
            .limit(SAMPLE)
            .map(
                run ->
                    text.substring(
                        Math.max(0, run.start() - 1),
                        Math.min(text.length(), Math.min(run.end() + 1, run.start() + 40))))
            .mapToInt(
                run ->
                    misread.matcher(run).matches()
                            && !run.matches("(?s).*[^\\p{ASCII}\\uff61-\\uff9f\\p{Co}]{2}.*")
                        ? -1
                        : 1)
            .sum()
        > 0;
  }
}
