package org.hingeworks.mechanics.element;

import java.util.List;
import java.util.stream.Stream;
import org.hingeworks.core.units.Dimension;

/**
 * Results that an element names itself: one row of a table, as a live view of its committed state.
 *
 * @param place a word or two that tell the element's rows apart
 */
public record Readout(Layout layout, String place, Reader reader) {
  /** Writes a value for each column, in SI. */
  @FunctionalInterface
  public interface Reader {
    void read(double[] values, int at);
  }

  /** Columns of one dimension. Blanks separate their names. */
  public record Group(String names, Dimension dimension, boolean angles) {}

  /**
   * The name and the columns of a table. All elements that use one name must give it alike.
   *
   * @param linear the columns that follow a small trial motion in proportion
   */
  public record Layout(String table, List<Group> groups, List<String> linear) {
    public Layout(String table) {
      this(table, List.of(), List.of());
    }

    /** Names the linear columns, with blanks between. A spectrum combines those over its modes. */
    public Layout linearIn(String names) {
      return new Layout(table, groups, List.of(names.split(" ")));
    }

    public Layout with(String names, Dimension dimension) {
      return with(new Group(names, dimension, false));
    }

    public Layout withAngles(String names) {
      return with(new Group(names, Dimension.NONE, true));
    }

    private Layout with(Group group) {
      return new Layout(table, Stream.concat(groups.stream(), Stream.of(group)).toList(), linear);
    }
  }
}
