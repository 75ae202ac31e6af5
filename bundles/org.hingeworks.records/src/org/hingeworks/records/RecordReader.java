package org.hingeworks.records;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.units.Unit;

/** A format of ground-motion files, registered at {@code org.hingeworks.records.readers}. */
public interface RecordReader {
  /** Returns a few words that name the format. */
  String format();

  /** Returns whether the text is in this format. No two readers may claim one text. */
  boolean recognises(String text);

  /** Returns the channels, or throws an {@link InputException} at the line of a fault. */
  List<Channel> read(String file, String text);

  /** Accelerations as the file gives them, with what it says of their step (s) and unit. */
  record Channel(double[] values, OptionalDouble step, Optional<Unit> unit) {}
}
