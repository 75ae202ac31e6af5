package org.hingeworks.campaign.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.campaign.store.Case;
import org.hingeworks.campaign.store.Listing;
import org.hingeworks.results.Column;

/**
 * The tables that sum up cases. A case that neither completed nor collapsed is left out of every
 * figure, and is counted.
 *
 * @param swept the columns that tell the groups apart
 */
public record Statistics(
    List<Column> swept, Column level, List<Column> demands, List<Group> groups) {
  public static final List<Integer> PERCENTS = List.of(16, 50, 84);
  private static final int LEVELS = 100;

  /** One point of the grid, with the cases of each pair of a sample and an earthquake. */
  public record Group(double[] values, List<List<Case>> series) {
    Collection<List<Case>> byLevel() {
      return series.stream()
          .flatMap(List::stream)
          .collect(Collectors.groupingBy(Case::level, TreeMap::new, Collectors.toList()))
          .values();
    }

    List<Object> row(Object... more) {
      return new ArrayList<>(
          Stream.concat(Arrays.stream(values).boxed(), Stream.of(more)).toList());
    }
  }

  private Listing listing(String name, Stream<Column> more) {
    return new Listing(name, Stream.concat(swept.stream(), more).toList(), new ArrayList<>());
  }

  private static int count(Stream<Case> cases, Predicate<Case> which) {
    return (int) cases.filter(which).count();
  }

  /** Returns the mean and the maximum of each demand over the completed cases of each level. */
  public Listing means() {
    Listing listing =
        listing(
            "statistics",
            Stream.of(
                    Stream.of(level),
                    Stream.of("statistic", "completed", "collapsed", "left_out").map(Column::plain),
                    demands.stream())
                .flatMap(part -> part));
    for (Group group : groups) {
      for (List<Case> cases : group.byLevel()) {
        for (String statistic : List.of("mean", "max")) {
          List<Object> row =
              group.row(
                  cases.get(0).level(),
                  statistic,
                  count(cases.stream(), Case::isCompleted),
                  count(cases.stream(), Case::isCollapsed),
                  count(cases.stream(), each -> !each.isResult()));
          for (Column demand : demands) {
            DoubleStream values =
                cases.stream()
                    .filter(Case::isCompleted)
                    .mapToDouble(each -> each.value(demand.name()));
            row.add(
                (statistic.equals("mean") ? values.average() : values.max()).orElse(Double.NaN));
          }
          listing.add(row);
        }
      }
    }
    return listing;
  }

  /** Returns the fractiles of a demand at each level. One that falls among collapses is missing. */
  public Listing fractiles(Column demand, boolean hunted) {
    Listing listing =
        listing(
            "fractiles",
            Stream.concat(
                Stream.of(level),
                PERCENTS.stream()
                    .map(percent -> new Column(demand.name() + "_" + percent, demand.unit()))));
    for (Group group : groups) {
      Map<Double, DoubleStream> stripes = new TreeMap<>();
      if (hunted) {
        List<Trace> traces =
            group.series.stream()
                .map(Trace::of)
                .filter(trace -> !trace.stood().isEmpty() || Double.isFinite(trace.fell()))
                .toList();
        // Beyond the end of a curve without collapse, nothing is known.
        double top =
            traces.stream()
                .filter(trace -> Double.isInfinite(trace.fell()))
                .mapToDouble(trace -> trace.collapse().above())
                .min()
                .orElse(
                    traces.stream().mapToDouble(trace -> trace.collapse().above()).max().orElse(0));
        IntStream.rangeClosed(1, top > 0 ? LEVELS : 0)
            .mapToDouble(i -> Math.min(top, top * i / LEVELS))
            .forEach(
                at ->
                    stripes.put(
                        at, traces.stream().mapToDouble(trace -> trace.at(at, demand.name()))));
      } else {
        group
            .byLevel()
            .forEach(
                cases ->
                    stripes.put(
                        cases.get(0).level(),
                        cases.stream()
                            .filter(Case::isResult)
                            .mapToDouble(
                                each ->
                                    each.isCollapsed()
                                        ? Double.POSITIVE_INFINITY
                                        : each.value(demand.name()))));
      }
      stripes.forEach(
          (at, values) -> {
            double[] sorted = values.sorted().toArray();
            List<Object> row = group.row(at);
            PERCENTS.forEach(percent -> row.add(fractile(sorted, percent / 100.0)));
            listing.add(row);
          });
    }
    return listing;
  }

  /** Linear between the sorted values, of which the first is at 0 and the last at 1. */
  private static double fractile(double[] sorted, double share) {
    double place = share * (sorted.length - 1);
    int below = (int) place;
    return sorted.length == 0
        ? Double.NaN
        : place == below
            ? sorted[below]
            : sorted[below] + (place - below) * (sorted[below + 1] - sorted[below]);
  }

  /** Returns the fit for each limit and for collapse, which passes every limit. */
  public Listing fragility(boolean hunted) {
    Listing listing =
        listing(
            "fragility",
            Stream.concat(
                Stream.of(Column.plain("limit"), new Column("median", level.unit())),
                Stream.of("dispersion", "exceeded", "not_exceeded", "left_out")
                    .map(Column::plain)));
    List<String> ratios =
        Stream.concat(
                demands.stream().map(Column::name).filter(name -> name.startsWith(Case.RATIO)),
                Stream.of("collapse"))
            .toList();
    for (Group group : groups) {
      for (String ratio : ratios) {
        Stream<List<Case>> series =
            hunted
                ? group.series.stream()
                : group.series.stream().flatMap(List::stream).map(each -> List.of(each));
        List<Fragility.Interval> observed =
            series
                .map(cases -> Trace.of(cases).passing(ratio))
                .filter(known -> known.above() > 0 || Double.isFinite(known.most()))
                .toList();
        Optional<Fragility> fit = Fragility.fit(observed);
        int passed = (int) observed.stream().filter(known -> Double.isFinite(known.most())).count();
        listing.add(
            group.row(
                ratio.replaceFirst("^" + Case.RATIO, ""),
                fit.map(Fragility::median).orElse(Double.NaN),
                fit.map(Fragility::dispersion).orElse(Double.NaN),
                passed,
                observed.size() - passed,
                count(group.series.stream().flatMap(List::stream), each -> !each.isResult())));
      }
    }
    return listing;
  }
}
