package org.hingeworks.core.problems;

/** A fault in the user's input, at a known place. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Source source;
  private final String text;
  private boolean endsReading;

  /** Takes a message that names the fault and its remedy. */
  public InputException(Source source, String text) {
    super(text, null, false, false);
    this.source = source;
    this.text = text;
  }

  /** Returns the error for using something whose own fault has been reported already. */
  public static InputException consequence() {
    return new InputException(Location.of(""), "");
  }

  /**
   * Returns the error for passing a limit. {@link Problems} hands it on, so nothing more is read.
   */
  public static InputException limit(Source source, String text) {
    InputException error = new InputException(source, text);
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
        : new InputException(source, subject + ": " + text);
  }

  public Source source() {
    return source;
  }

  public String text() {
    return text;
  }
}
