package org.hingeworks.records;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.units.Unit;

/** A format of ground-motion files, registered at {@code org.hingeworks.records.readers}. */
public interface RecordReader {
  /** Returns a few words that name the format. */
  String format();

  /**
   * Returns whether a file is in this format. No two readers may claim one file. One that none
   * claims is read as plain numbers.
   *
   * @param head its first few thousand characters, in lower case and with single blanks
   */
  boolean recognises(String head);

  /**
   * Returns the channels, or throws an {@link InputException} at the line of a fault.
   *
   * @param lines those that are not blank
   * @param problems takes warnings
   */
  List<Channel> read(List<Line> lines, Problems problems);

  /** Returns why a channel has no unit, to lead a message that asks the user for one. */
  default String withoutUnit() {
    return "the file does not give its unit";
  }

  /**
   * Samples as the file gives them, with what it says of them.
   *
   * @param times in seconds, or none if the samples are at equal steps from time 0
   * @param step in seconds
   */
  record Channel(
      String name, double[] values, double[] times, OptionalDouble step, Optional<Unit> unit) {
    /** Makes a channel of equal steps. */
    public Channel(String name, double[] values, OptionalDouble step, Optional<Unit> unit) {
      this(name, values, new double[0], step, unit);
    }
  }
}
