package org.hingeworks.results;

import java.io.IOException;
import java.nio.file.Path;
import org.hingeworks.core.text.TextFiles;

/** Results cannot be written or read. The message says where and why. */
public final class OutputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public OutputException(Path place, Exception cause) {
    super(
        "Cannot use "
            + place
            + ": "
            + (cause instanceof IOException e
                ? TextFiles.reason(e)
                : String.valueOf(cause.getMessage())
                        .matches("(?s).*(SQLITE_NOTADB|SQLITE_CORRUPT|no such (table|column)).*")
                    ? "its database is damaged. Run the model again"
                    : cause.getMessage())
            + ".",
        cause);
  }
}
