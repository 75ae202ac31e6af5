package org.hingeworks.solver.limits;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hingeworks.core.kinds.Amount;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.core.units.Units;
import org.hingeworks.mechanics.frame.element.SpanPeaks;
import org.hingeworks.results.Column;
import org.hingeworks.results.Field;
import org.hingeworks.results.RowKey;
import org.hingeworks.results.Schema;
import org.hingeworks.solver.checks.RecordedFields;
import org.hingeworks.solver.structure.Structure;

/**
 * A limit on the size of recorded results.
 *
 * @param columns each inner list is judged as one vector
 * @param names of the rows that count; none stands for all
 */
record FieldLimit(
    String field, List<List<String>> columns, List<String> names, Amount maximum, Source source)
    implements Limit {
  @Override
  public Optional<Demands> demands(Structure structure, List<Field> fields) {
    UnitSystem units = structure.model().units();
    int index = new RecordedFields(fields).indexOf(field);
    if (index < 0 || fields.get(index).size() == 0) {
      return Optional.empty();
    }
    Demands atStations = demands(units, fields.get(index), index);
    Set<String> met = new HashSet<>(atStations.owners());
    names.stream()
        .filter(name -> !met.contains(name))
        .findFirst()
        .ifPresent(
            name -> {
              throw new InputException(
                  source, field + " has nothing of " + name + ". Leave it out.");
            });
    return Optional.of(
        inSpans(units, fields).map(more -> Limit.both(atStations, more)).orElse(atStations));
  }

  /** A limit on the moments of members also holds where those peak between the stations. */
  private Optional<Demands> inSpans(UnitSystem units, List<Field> fields) {
    int index = new RecordedFields(fields).indexOf(SpanPeaks.TABLE);
    List<List<String>> moments =
        columns.stream().filter(vector -> SpanPeaks.MOMENTS.containsAll(vector)).toList();
    return !field.equals(Schema.MEMBER_FORCES.id()) || index < 0 || moments.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new FieldLimit(SpanPeaks.TABLE, moments, names, maximum, source)
                .demands(units, fields.get(index), index));
  }

  private Demands demands(UnitSystem units, Field found, int index) {
    int[][] within =
        columns.stream()
            .map(vector -> vector.stream().mapToInt(name -> indexOf(found, name)).toArray())
            .toArray(int[][]::new);
    double capacity = capacity(found, within, units);
    Unit unit = found.columns().get(within[0][0]).unit();
    Set<String> wanted = Set.copyOf(names);
    int[] rows =
        IntStream.range(0, found.rows().size())
            .filter(
                row ->
                    wanted.isEmpty()
                        || !found.keyNames().isEmpty()
                            && wanted.contains(found.rows().get(row).get(0)))
            .toArray();
    List<List<String>> keys = Arrays.stream(rows).mapToObj(found.rows()::get).toList();
    List<String> owners = keys.stream().map(words -> words.isEmpty() ? "" : words.get(0)).toList();
    int width = found.columns().size();
    return new Demands(
        owners,
        keys.stream().map(words -> place(found, words)).toList(),
        RowKey.MEMBER.indexIn(found.keyNames()) == 0,
        columns.get(0).get(0).contains("drift") ? Units.of("%") : unit,
        new Capacities(capacity, capacity),
        (place, values) -> size(values[index], rows[place] * width, within));
  }

  private double capacity(Field found, int[][] within, UnitSystem units) {
    Set<Dimension> dimensions =
        Arrays.stream(within)
            .flatMapToInt(Arrays::stream)
            .mapToObj(c -> found.columns().get(c).unit().dimension())
            .collect(Collectors.toSet());
    Dimension dimension = dimensions.iterator().next();
    double capacity = maximum.as(dimension, units);
    if (dimensions.size() > 1 || !(capacity > 0)) {
      throw new InputException(
          source,
          "give columns of one dimension, and as their limit "
              + dimension.description()
              + " above 0.");
    }
    return capacity;
  }

  private int indexOf(Field found, String name) {
    List<String> known = found.columns().stream().map(Column::name).toList();
    if (!known.contains(name)) {
      throw Words.unknown(
          ProblemCode.UNKNOWN_NAME, source, field + " has no column " + name + ".", name, known);
    }
    return known.indexOf(name);
  }

  /** Returns words such as "storey 2" or "G[1], distance (mm) 2500". */
  private static String place(Field found, List<String> words) {
    int last = words.size() - 1;
    return last < 0
        ? "the frame"
        : last == 0
            ? found.keyNames().get(0) + " " + words.get(0)
            : RowKey.PLACE.indexIn(found.keyNames()) >= 0
                ? words.get(0) + " " + words.get(RowKey.PLACE.indexIn(found.keyNames()))
                : words.get(0) + " at " + words.get(last);
  }

  private static double size(double[] values, int at, int[][] vectors) {
    double largest = 0;
    for (int[] vector : vectors) {
      double square = 0;
      for (int column : vector) {
        square += values[at + column] * values[at + column];
      }
      largest = Math.max(largest, square);
    }
    return Math.sqrt(largest);
  }
}
