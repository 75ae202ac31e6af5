package org.hingeworks.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.campaign.Summary;
import org.hingeworks.campaign.statistics.Fragility;
import org.hingeworks.campaign.statistics.Statistics;
import org.hingeworks.campaign.store.Listing;
import org.hingeworks.campaign.store.SavedCampaign;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.Units;
import org.hingeworks.results.Column;
import org.hingeworks.scenes.api.Chart;

/** The charts of a campaign. */
public record CampaignCharts(SavedCampaign campaign) {
  private static final int MOST_CURVES = 300;
  private static final int MOST_GROUPS = 24;
  private static final int POINTS = 100;

  /** Returns the charts that suit its kind. Each has a title of its own. */
  public List<Chart> all() {
    Listing cases = campaign.listing("cases").orElseThrow();
    if (campaign.listing("fragility").isEmpty() || cases.rows().isEmpty()) {
      return scatters(cases);
    }
    List<Chart> charts = new ArrayList<>();
    for (Listing group : groups("cases").stream().limit(MOST_GROUPS).toList()) {
      Function<String, Optional<Listing>> own =
          name ->
              groups(name).stream().filter(part -> part.name().equals(group.name())).findFirst();
      own.apply("fractiles").ifPresent(fractiles -> charts.add(curves(group, fractiles)));
      own.apply("fragility")
          .map(fits -> fragility(group, fits))
          .filter(chart -> !chart.series().isEmpty())
          .ifPresent(charts::add);
    }
    return charts;
  }

  private List<Listing> groups(String listing) {
    return campaign
        .listing(listing)
        .map(whole -> whole.split(column -> column.startsWith(Summary.SWEPT)))
        .orElse(List.of());
  }

  private static Chart.Axis axis(Listing listing, String column) {
    return new Chart.Axis(
        column.equals("sa") ? "Sa" : column.equals("pga") ? "peak acceleration" : column,
        column.endsWith("_drift")
            ? Units.of("%")
            : listing.columns().get(listing.indexOf(column)).unit());
  }

  private static String title(String what, Listing group) {
    return what + (group.name().isEmpty() ? "" : ", " + group.name());
  }

  private static Listing having(Listing cases, String status) {
    return new Listing(
        cases.name(),
        cases.columns(),
        cases.rows().stream()
            .filter(row -> row.get(cases.indexOf("status")).equals(status))
            .toList());
  }

  /** Each curve runs up to its first collapse, and level from there. */
  private Chart curves(Listing cases, Listing fractiles) {
    String level = campaign.about("level");
    String demand = campaign.about("demand");
    Listing stood = having(cases, "completed");
    double edge = 1.15 * Arrays.stream(stood.numbers(demand)).max().orElse(0);
    List<Chart.Series> series = new ArrayList<>();
    for (Listing one :
        cases
            .split(column -> column.equals("record") || column.startsWith(Summary.SAMPLED))
            .stream()
            .limit(MOST_CURVES)
            .toList()) {
      double fell =
          Arrays.stream(having(one, "collapsed").numbers(level))
              .min()
              .orElse(Double.POSITIVE_INFINITY);
      double[] levels =
          Arrays.stream(having(one, "completed").numbers(level))
              .filter(each -> each < fell)
              .toArray();
      int count = levels.length + (Double.isFinite(fell) ? 2 : 1);
      double[] demands = having(one, "completed").numbers(demand);
      series.add(
          new Chart.Series(
              one.name(),
              IntStream.range(0, count)
                  .mapToDouble(i -> i == 0 ? 0 : i > levels.length ? edge : demands[i - 1])
                  .toArray(),
              IntStream.range(0, count)
                  .map(i -> Math.min(i, levels.length))
                  .mapToDouble(i -> i == 0 ? 0 : levels[i - 1])
                  .toArray(),
              -1,
              Chart.Style.FAINT));
    }
    Statistics.PERCENTS.forEach(
        percent ->
            series.add(
                new Chart.Series(
                    percent + " %",
                    fractiles.numbers(demand + "_" + percent),
                    fractiles.numbers(level),
                    -1)));
    for (String status : List.of("collapsed", "stopped")) {
      double[] levels = having(cases, status).numbers(level);
      if (levels.length > 0) {
        series.add(
            new Chart.Series(
                status,
                Arrays.stream(levels).map(each -> status.equals("stopped") ? 0 : edge).toArray(),
                levels,
                -1,
                Chart.Style.POINTS));
      }
    }
    return new Chart(
        title("Intensity against demand", cases), axis(cases, demand), axis(cases, level), series);
  }

  private Chart fragility(Listing cases, Listing fits) {
    String level = campaign.about("level");
    double top = Arrays.stream(cases.numbers(level)).max().orElseThrow();
    double[] levels = IntStream.rangeClosed(0, POINTS).mapToDouble(i -> top * i / POINTS).toArray();
    double[] medians = fits.numbers("median");
    double[] dispersions = fits.numbers("dispersion");
    return new Chart(
        title("Fragility", cases),
        axis(cases, level),
        new Chart.Axis("probability of exceeding", Unit.NONE),
        IntStream.range(0, medians.length)
            .filter(row -> medians[row] > 0)
            .mapToObj(
                row ->
                    new Chart.Series(
                        fits.rows().get(row).get(fits.indexOf("limit")).toString(),
                        levels,
                        Arrays.stream(levels)
                            .map(new Fragility(medians[row], dispersions[row])::probability)
                            .toArray(),
                        -1))
            .toList());
  }

  /** Each result that changes, against each parameter or else against the scale or the case. */
  private List<Chart> scatters(Listing cases) {
    List<String> names = cases.columns().stream().map(Column::name).toList();
    Predicate<String> changes =
        name ->
            cases.rows().get(0).get(cases.indexOf(name)) instanceof Number
                && Arrays.stream(cases.numbers(name)).distinct().count() > 1;
    if (cases.rows().isEmpty()) {
      return List.of();
    }
    // Where records are scaled to a level, their scale is no cause of anything.
    List<String> causes =
        names.subList(1, cases.indexOf("status")).stream()
            .filter(name -> !name.equals("scale") || name.equals(campaign.about("level")))
            .filter(changes)
            .toList();
    List<Chart> charts = new ArrayList<>();
    for (String cause : causes.isEmpty() ? List.of("case") : causes) {
      for (String result :
          names.subList(cases.indexOf("status"), names.size()).stream().filter(changes).toList()) {
        charts.add(
            new Chart(
                (result + " against " + cause).replace('_', ' '),
                cause.equals("case")
                    ? new Chart.Axis(
                        cause,
                        Unit.NONE,
                        cases.rows().stream().map(row -> row.get(0).toString()).toList())
                    : axis(cases, cause),
                axis(cases, result),
                Stream.of("completed", "collapsed", "stopped")
                    .map(
                        status ->
                            new Chart.Series(
                                status,
                                having(cases, status).numbers(cause),
                                having(cases, status).numbers(result),
                                -1,
                                Chart.Style.POINTS))
                    .filter(series -> series.x().length > 0)
                    .toList()));
      }
    }
    return charts;
  }
}
