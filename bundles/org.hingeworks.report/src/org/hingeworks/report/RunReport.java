package org.hingeworks.report;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Unit;
import org.hingeworks.dsl.text.FrameImporter;
import org.hingeworks.prepare.steps.Inspection;
import org.hingeworks.results.Schema;
import org.hingeworks.results.Variable;
import org.hingeworks.scenes.api.Chart;
import org.hingeworks.scenes.charts.Curve;
import org.hingeworks.scenes.charts.Plot;
import org.hingeworks.scenes.charts.Profiles;
import org.hingeworks.scenes.draw.Picture;
import org.hingeworks.scenes.draw.Sheet;
import org.hingeworks.scenes.frames.DeformedScene;
import org.hingeworks.scenes.frames.Shapes;
import org.hingeworks.scenes.frames.Skeleton;
import org.hingeworks.scenes.frames.Slice;
import org.hingeworks.scenes.runs.RunResults;
import org.hingeworks.scenes.runs.SavedRun;

/** The page about a run. */
public final class RunReport {
  private static final int MOST_ROWS = 40;
  private static final int MOST_MODES = 6;
  private static final double LEAST_DRIFT = 1e-4;

  /** All films together take about this many characters, so that the page can be sent by mail. */
  private static final int FILM_BUDGET = 2_000_000;

  private static final int FILM_HEIGHT = 380;

  private static final int MOST_FRAMES = 150;
  private final SavedRun run;
  private final Page page;
  private final Skeleton skeleton;

  private RunReport(SavedRun run, Page page) {
    this.run = run;
    this.page = page;
    skeleton = new Skeleton(run);
  }

  public static String of(SavedRun run) {
    Problems problems = new Problems();
    Inspection model = run.inspect(FrameImporter::parameter, problems);
    Page page =
        new Page(
            model.model().name(),
            "Run by "
                + run.program()
                + " on "
                + LocalDate.ofInstant(run.written(), ZoneId.systemDefault())
                + (run.settings().isEmpty() ? "" : ", with " + String.join(", ", run.settings()))
                + ".");
    RunReport report = new RunReport(run, page);
    report.addSummary();
    ModelChapters.addWarnings(page, problems);
    new ModelChapters(page, model).add();
    run.analyses().forEach(report::add);
    page.input(run.sources());
    return page.html();
  }

  private void addSummary() {
    page.chapter("Summary");
    page.table(
        List.of(
            "analysis", "kind", "after", "status", "steps", "error of balance", "error of energy"),
        run.endings().stream()
            .map(
                ending ->
                    List.<Object>of(
                        ending.name(),
                        ending.kind(),
                        ending.after().orElse(""),
                        ending.status(),
                        ending.steps(),
                        ending.steps() > 0 ? ending.balanceError() : Double.NaN,
                        ending.steps() > 0 ? ending.energyError() : Double.NaN))
            .toList(),
        Integer.MAX_VALUE);
    Map<String, List<String>> warned = new LinkedHashMap<>();
    for (RunResults results : run.analyses()) {
      SavedRun.Ending ending = results.ending();
      if (!ending.isCompleted()) {
        page.note(ending.name() + " " + ending.status() + ". " + ending.message());
      }
      ending
          .warnings()
          .forEach(
              text -> warned.computeIfAbsent(text, key -> new ArrayList<>()).add(ending.name()));
      double[] ratios =
          results.has(Schema.LIMIT_STATES.id())
              ? results.values(Schema.LIMIT_STATES, Variable.RATIO, 0)
              : new double[0];
      IntStream.range(0, ratios.length)
          .filter(row -> ratios[row] > 1)
          .forEach(
              row ->
                  page.note(
                      ending.name()
                          + " exceeds the limit "
                          + results.rows(Schema.LIMIT_STATES.id()).get(row).get(0)
                          + ", with a ratio of "
                          + Numbers.rounded(ratios[row], 3)
                          + atTarget(results, row)
                          + "."));
    }
    warned.forEach((text, analyses) -> page.note(String.join(", ", analyses) + ": " + text));
  }

  /** Returns the words on a limit at a pushover's target displacement, if it was judged there. */
  private static String atTarget(RunResults results, int row) {
    double ratio =
        results.columns(Schema.LIMIT_STATES.id()).contains(Variable.RATIO_AT_TARGET.id())
            ? results.values(Schema.LIMIT_STATES, Variable.RATIO_AT_TARGET, 0)[row]
            : Double.NaN;
    return Double.isNaN(ratio)
        ? ""
        : " over the whole push. At its target displacement the ratio is "
            + Numbers.rounded(ratio, 3);
  }

  private void add(RunResults results) {
    page.chapter(results.analysis());
    page.list(
        Stream.concat(
                Stream.of(results.ending().kind() + ", " + results.ending().status()),
                results.ending().findings().stream())
            .toList());
    DeformedScene drawing = new DeformedScene(skeleton, results, Slice.WHOLE);
    addTable(results, Schema.MODES.id(), "Modes");
    addTable(results, Schema.BUCKLING.id(), "Buckling");
    Shapes.of(results)
        .ifPresent(
            shapes ->
                shapes.modes().stream()
                    .limit(MOST_MODES)
                    .forEach(
                        mode ->
                            page.halfFigure(drawing.inMode(shapes, mode, 1).shot(Set.of()), 320)));
    addTable(results, Schema.BASE.id(), "At the base");
    if (results.lastStep() > 0) {
      addCurves(results);
      addFilm(results, drawing);
    }
    Profiles profiles = new Profiles(results);
    addTable(results, Schema.BILINEAR.id(), "Bilinear form");
    for (String axis : List.of("x", "y")) {
      List<String> columns = profiles.usual(axis);
      if (!columns.isEmpty()
          && profiles.chart(columns.get(0), 0).series().stream()
              .flatMapToDouble(series -> Arrays.stream(series.x()))
              .anyMatch(drift -> Math.abs(drift) > LEAST_DRIFT)) {
        page.heading("Storeys along " + axis);
        page.figure(profiles.picture(columns, Math.max(0, results.lastStep())), 300);
      }
    }
    addTable(results, Schema.LIMIT_STATES.id(), "Limit states");
    drawing.limits().forEach(limit -> page.halfFigure(drawing.rated(limit).shot(Set.of()), 340));
    addTable(results, Schema.YIELD_ORDER.id(), "Order of yielding");
    addTable(results, Schema.FRACTURES.id(), "Fractures");
  }

  private void addTable(RunResults results, String table, String heading) {
    if (results.has(table) && !results.rows(table).isEmpty()) {
      page.heading(heading);
      page.table(Sheet.of(results, table, 0), MOST_ROWS);
    }
  }

  private void addCurves(RunResults results) {
    Curve.usual(results)
        .filter(curve -> !results.ending().kind().equals("static") || results.lastStep() > 10)
        .ifPresent(
            usual -> {
              page.figure(new Plot(usual.chart(List.of(results), -1)), 320);
              Curve.ofBase(results)
                  .ifPresent(
                      base -> page.halfFigure(new Plot(base.chart(List.of(results), -1)), 290));
              double[] steps =
                  IntStream.rangeClosed(0, results.lastStep()).asDoubleStream().toArray();
              page.halfFigure(
                  new Plot(
                      new Chart(
                          "",
                          new Chart.Axis("step", Unit.NONE),
                          new Chart.Axis(
                              "energy",
                              results.unit(Schema.ENERGY.id(), Variable.INPUT_ENERGY.id())),
                          results.columns(Schema.ENERGY.id()).stream()
                              .map(
                                  column ->
                                      new Chart.Series(
                                          column,
                                          steps,
                                          results.history(Schema.ENERGY.id(), 0, column),
                                          -1))
                              .toList())),
                  290);
            });
  }

  /** The step of the largest motion is the one that is printed. */
  private void addFilm(RunResults results, DeformedScene drawing) {
    int last = results.lastStep();
    double[] motion =
        Curve.ofBase(results).map(curve -> curve.x().values(results)).orElse(new double[last + 1]);
    int peak =
        IntStream.rangeClosed(0, last)
            .boxed()
            .max(
                Comparator.comparingDouble(
                        (Integer step) ->
                            Math.abs(motion[step]) < 1e-9 ? 0 : Math.abs(motion[step]))
                    .thenComparingInt(step -> step))
            .orElse(last);
    long films = run.analyses().stream().filter(each -> each.lastStep() > 0).count();
    double scale = drawing.usualScale();
    IntFunction<Picture> frame =
        step -> drawing.atStep(step, scale, Optional.empty(), Set.of()).shot(Set.of());
    long fitting = FILM_BUDGET / films / Page.sizeOf(frame.apply(peak), FILM_HEIGHT);
    int count = (int) Math.max(1, Math.min(Math.min(last, MOST_FRAMES), fitting - 1));
    List<Integer> steps =
        IntStream.concat(
                IntStream.rangeClosed(0, count).map(i -> (int) ((long) i * last / count)),
                IntStream.of(peak))
            .distinct()
            .sorted()
            .boxed()
            .toList();
    page.film(steps.stream().map(frame::apply).toList(), steps.indexOf(peak), FILM_HEIGHT);
  }
}
