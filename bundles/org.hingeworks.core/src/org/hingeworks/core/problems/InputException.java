package org.hingeworks.core.problems;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A fault in the user's input, at a known place. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Source source;
  private final String text;
  private boolean endsReading;
  private final ProblemCode code;
  private final transient Map<String, String> data;

  /** Makes an error without a code of its own, whose message names the fault and its remedy. */
  public InputException(Source source, String text) {
    this(ProblemCode.BAD_INPUT, source, text);
  }

  /** Makes an error with a code, and a message that names the fault and its remedy. */
  public InputException(ProblemCode code, Source source, String text) {
    this(code, source, text, Map.of());
  }

  private InputException(ProblemCode code, Source source, String text, Map<String, String> data) {
    super(text, null, false, false);
    this.code = code;
    this.source = source;
    this.text = text;
    this.data = data;
  }

  /** Returns the error that reports a problem again. */
  public static InputException of(Problem problem) {
    return new InputException(
        problem.code(), problem.location(), problem.message(), problem.data());
  }

  /** Returns the error for using something whose own fault has been reported already. */
  public static InputException consequence() {
    return new InputException(Location.of(""), "");
  }

  /**
   * Returns the error for passing a limit. {@link Problems} hands it on, so nothing more is read.
   */
  public static InputException limit(Source source, String text) {
    InputException error = new InputException(ProblemCode.TOO_LARGE, source, text);
    error.endsReading = true;
    return error;
  }

  public boolean endsReading() {
    return endsReading;
  }

  public boolean isConsequence() {
    return text.isEmpty();
  }

  /** Returns this error with the name of the object at fault in front. */
  public InputException about(String subject) {
    return isConsequence() || endsReading
        ? this
        : new InputException(code, source, subject + ": " + text, data);
  }

  /** Returns this error with another code. */
  public InputException coded(ProblemCode other) {
    return new InputException(other, source, text, data);
  }

  /** Returns this error with a datum for its fix, under one of the keys of {@link Problem}. */
  public InputException with(String key, String value) {
    Map<String, String> more = new TreeMap<>(data);
    more.put(key, value);
    return new InputException(code, source, text, Collections.unmodifiableMap(more));
  }

  /** Returns this error with the word that was most likely meant, if there is one, as its datum. */
  public InputException suggesting(Optional<String> word) {
    return word.map(meant -> with(Problem.SUGGESTION, meant)).orElse(this);
  }

  /** Returns the fault as an error, or else as a warning. */
  public Problem toProblem(boolean isError) {
    return new Problem(
        source.location(),
        isError,
        text,
        !isError && code == ProblemCode.BAD_INPUT ? ProblemCode.DOUBTFUL_INPUT : code,
        data);
  }

  public Source source() {
    return source;
  }

  public String text() {
    return text;
  }
}
