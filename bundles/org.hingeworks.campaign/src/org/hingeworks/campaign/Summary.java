package org.hingeworks.campaign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.campaign.design.ExperimentDesign;
import org.hingeworks.campaign.design.Variants;
import org.hingeworks.campaign.statistics.Statistics;
import org.hingeworks.campaign.store.CampaignFolder;
import org.hingeworks.campaign.store.Case;
import org.hingeworks.campaign.store.Journal;
import org.hingeworks.campaign.store.Listing;
import org.hingeworks.campaign.store.SavedCampaign;
import org.hingeworks.core.text.Product;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.Units;
import org.hingeworks.model.ModelFile;
import org.hingeworks.results.Column;

/** Merges the cases of a journal into the tables of a campaign, in the order of its plan. */
public final class Summary {
  /** The columns of the demand that curves are drawn for: the first, if the frame has storeys. */
  public static final String DRIFT = "peak_drift";

  public static final String ROOF = "roof_displacement";

  /** The starts of the names of the columns of swept and of sampled parameters. */
  public static final String SWEPT = "param_";

  public static final String SAMPLED = "sample_";

  record Row(Plan.Chain chain, Case result) {}

  private final Plan plan;
  private final ExperimentDesign design;
  private final List<Row> rows = new ArrayList<>();
  private final int lacking;

  public Summary(Plan plan, Journal journal) {
    this.plan = plan;
    design = plan.design();
    for (int index = 0; index < plan.size(); index++) {
      Plan.Chain chain = plan.chain(index);
      plan.finished(chain, journal).stream()
          .sorted(Comparator.comparingDouble(Case::level))
          .forEach(each -> rows.add(new Row(chain, each)));
    }
    lacking = IntStream.range(0, plan.size()).map(index -> plan.lacking(index, journal)).sum();
  }

  List<Row> rows() {
    return rows;
  }

  /** Returns whether every case has been run, and has completed or collapsed. */
  public boolean isWhole() {
    return lacking == 0 && rows.stream().allMatch(row -> row.result.isResult());
  }

  /** Returns words such as "30 cases: 22 completed, 7 collapsed, 1 stopped". */
  private String tally() {
    Map<String, Long> counts =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.result.status(), LinkedHashMap::new, Collectors.counting()));
    return Words.count(rows.size(), "case")
        + (rows.isEmpty() ? "" : ": ")
        + counts.entrySet().stream()
            .map(count -> count.getValue() + " " + count.getKey())
            .collect(Collectors.joining(", "))
        + (lacking > 0 ? "; " + lacking + " not yet run" : "");
  }

  public SavedCampaign results() {
    List<Column> demands = demands();
    Column level =
        new Column(design.measure().word(), design.measure().isScale() ? Unit.NONE : Units.of("g"));
    Optional<Column> main =
        Stream.of(DRIFT, ROOF)
            .flatMap(name -> demands.stream().filter(column -> column.name().equals(name)))
            .findFirst();
    Statistics statistics =
        new Statistics(
            factors().subList(0, design.variants().sweptCount()), level, demands, groups());
    List<Listing> listings = new ArrayList<>(List.of(cases(level, demands)));
    if (!design.hunts()
        && design.earthquakes() * design.variants().count()
            > design.variants().point(design.variants().count() - 1) + 1) {
      listings.add(statistics.means());
    }
    if (design.hunts() || design.ladders().size() > 1 && !design.measure().isScale()) {
      main.ifPresent(demand -> listings.add(statistics.fractiles(demand, design.hunts())));
      listings.add(statistics.fragility(design.hunts()));
    }
    Map<String, String> about = new LinkedHashMap<>();
    about.put("format", String.valueOf(CampaignFolder.FORMAT));
    about.put("program", Product.NAME_AND_VERSION);
    about.put("model", plan.model().name());
    about.put("settings", String.join("\n", plan.settings()));
    about.put("name", plan.study().name());
    about.put("kind", plan.study().kind());
    about.put("analysis", design.analysis());
    about.put("level", level.name());
    about.put("demand", main.map(Column::name).orElse(""));
    about.put("tally", tally());
    Map<String, String> sources = new LinkedHashMap<>();
    List<ModelFile> files = plan.model().files();
    files
        .subList(0, files.size() - plan.settings().size())
        .forEach(
            file -> sources.put(file.path().toAbsolutePath().normalize().toString(), file.text()));
    return new SavedCampaign(about, sources, listings);
  }

  /** Returns the columns of the demands. The demands that all cases have come first. */
  private List<Column> demands() {
    Map<String, Column> all = new LinkedHashMap<>();
    rows.forEach(
        row -> row.result.columns().forEach(column -> all.putIfAbsent(column.name(), column)));
    List<String> usual = List.of("period", DRIFT, "residual_drift");
    return all.values().stream()
        .sorted(
            Comparator.comparingInt(
                column ->
                    usual.contains(column.name()) ? usual.indexOf(column.name()) : usual.size()))
        .toList();
  }

  private List<Column> factors() {
    List<Column> columns = new ArrayList<>();
    for (Variants.Factor factor : design.variants().factors()) {
      columns.add(
          new Column(
              (columns.size() < design.variants().sweptCount() ? SWEPT : SAMPLED) + factor.name(),
              factor.unit(plan.model().units())));
    }
    return columns;
  }

  private List<Statistics.Group> groups() {
    Map<Integer, Map<List<Integer>, List<Case>>> points = new LinkedHashMap<>();
    Map<Integer, double[]> values = new HashMap<>();
    for (Row row : rows) {
      int point = design.variants().point(row.chain.variant());
      values.computeIfAbsent(
          point,
          key ->
              Arrays.copyOf(
                  design.variants().values(row.chain.variant()), design.variants().sweptCount()));
      points
          .computeIfAbsent(point, key -> new LinkedHashMap<>())
          .computeIfAbsent(
              List.of(row.chain.variant(), row.chain.earthquake()), key -> new ArrayList<>())
          .add(row.result);
    }
    return points.entrySet().stream()
        .map(
            point ->
                new Statistics.Group(
                    Objects.requireNonNull(values.get(point.getKey())),
                    List.copyOf(point.getValue().values())))
        .toList();
  }

  private Listing cases(Column level, List<Column> demands) {
    boolean shaken = !design.suite().isEmpty();
    boolean scaled = shaken && !design.measure().isScale();
    List<Column> columns = new ArrayList<>(List.of(Column.plain("case")));
    columns.addAll(factors());
    columns.addAll(shaken ? List.of(Column.plain("record"), level) : List.of());
    columns.addAll(scaled ? List.of(Column.plain("scale")) : List.of());
    columns.add(Column.plain("status"));
    columns.addAll(demands);
    columns.add(Column.plain("message"));
    Listing listing = new Listing("cases", columns, new ArrayList<>());
    for (Row row : rows) {
      List<Object> cells = new ArrayList<>(List.of(listing.rows().size() + 1));
      Arrays.stream(design.variants().values(row.chain.variant())).forEach(cells::add);
      cells.addAll(
          shaken
              ? List.of(design.suite().get(row.chain.earthquake()).name(), row.result.level())
              : List.of());
      cells.addAll(scaled ? List.of(row.result.scale()) : List.of());
      cells.add(row.result.status());
      demands.forEach(column -> cells.add(row.result.value(column.name())));
      cells.add(row.result.message().replace('\n', ' '));
      listing.add(cells);
    }
    return listing;
  }
}
