package org.hingeworks.ui.tests;

import static org.hingeworks.ui.tests.Bench.assertContains;
import static org.hingeworks.ui.tests.Bench.finishRuns;
import static org.hingeworks.ui.tests.Bench.open;
import static org.hingeworks.ui.tests.Bench.picture;
import static org.hingeworks.ui.tests.Bench.prepare;
import static org.hingeworks.ui.tests.Bench.svg;
import static org.hingeworks.ui.tests.Bench.until;
import static org.hingeworks.ui.tests.Bench.view;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.hingeworks.scenes.api.Chart;
import org.hingeworks.scenes.charts.Curve;
import org.hingeworks.scenes.charts.Plot;
import org.hingeworks.scenes.draw.Box;
import org.hingeworks.scenes.draw.Picture;
import org.hingeworks.scenes.draw.Selectable;
import org.hingeworks.scenes.draw.Sheet;
import org.hingeworks.scenes.runs.Quantity;
import org.hingeworks.scenes.runs.RunResults;
import org.hingeworks.scenes.runs.SavedRun;
import org.hingeworks.ui.editor.Windows;
import org.hingeworks.ui.editor.WorkbenchFiles;
import org.hingeworks.ui.editor.projects.Nature;
import org.hingeworks.ui.editor.text.FrameEditor;
import org.hingeworks.ui.editor.wizards.Examples;
import org.hingeworks.ui.results.focus.Focus;
import org.hingeworks.ui.results.running.RunJob;
import org.hingeworks.ui.results.running.RunRequest;
import org.hingeworks.ui.results.views.CurvesView;
import org.hingeworks.ui.results.views.DeformedView;
import org.hingeworks.ui.results.views.ModelView;
import org.hingeworks.ui.results.views.RecordView;
import org.hingeworks.ui.results.views.SectionView;
import org.hingeworks.ui.results.views.StoreysView;
import org.hingeworks.ui.results.views.TablesView;
import org.hingeworks.ui.results.widgets.Exports;
import org.hingeworks.ui.results.widgets.PictureCanvas;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every view shows a real run of the first example, and all share the step and the selection. */
class ViewsTest {
  private static final Selectable GIRDER = Selectable.member("G[1]");
  private static Optional<SavedRun> run = Optional.empty();

  @BeforeEach
  void showThePushover() throws Exception {
    prepare();
    IFile file = Examples.openFirst();
    open(file);
    if (run.isEmpty()) {
      RunJob.start(RunRequest.asWritten(WorkbenchFiles.path(file)));
      finishRuns();
      run = Focus.INSTANCE.now().analysis().map(RunResults::run);
    }
    show("Push");
    Focus.INSTANCE.goTo(100);
  }

  private static void show(String analysis) {
    Focus.INSTANCE.show(run.map(saved -> saved.analysis(analysis)));
  }

  @Test
  void theModelFollowsTheTextAndSharesItsSelection() throws BadLocationException {
    FrameEditor editor = (FrameEditor) Windows.page().getActiveEditor();
    until("the model is drawn", () -> svg(ModelView.ID).contains("6 nodes, 6 members"));
    PictureCanvas canvas = view(ModelView.ID, ModelView.class).canvas();
    Box box = canvas.box();
    Event click = new Event();
    click.button = 1;
    click.x = (int) box.middleX();
    click.y =
        IntStream.range(0, (int) box.height())
            .filter(
                y ->
                    canvas
                        .shown()
                        .spot(box, click.x, y)
                        .flatMap(Picture.Spot::item)
                        .equals(Optional.of(GIRDER)))
            .findFirst()
            .orElseThrow();
    canvas.control().notifyListeners(SWT.MouseDown, click);
    canvas.control().notifyListeners(SWT.MouseUp, click);
    assertEquals(Set.of(GIRDER), Focus.INSTANCE.now().selected());
    assertTrue(editor.document().text().startsWith("G[k]", editor.caret()));

    Windows.page().activate(editor);
    editor.selectAndReveal(editor.document().text().indexOf("C[i, k]"), 1);
    until(
        "the line's four columns are selected", () -> Focus.INSTANCE.now().selected().size() == 4);
    editor
        .viewer()
        .getDocument()
        .replace(
            editor.document().text().indexOf("support"),
            0,
            "member D from N[0, 0] to N[1, 1] section Column\n");
    until("the brace is drawn", () -> svg(ModelView.ID).contains("7 members"));
  }

  @Test
  void theDeformedShapeShowsHingesForcesAndModes() {
    assertContains(svg(DeformedView.ID), "step 100 of 400, displacement 200 mm");
    assertContains(svg(DeformedView.ID), "full hinge");
    DeformedView view = view(DeformedView.ID, DeformedView.class);
    view.contents().prefer("My");
    assertContains(svg(DeformedView.ID), "My up to");
    view.contents().prefer("");
    Focus.INSTANCE.play(true);
    until("the animation moves on", () -> Focus.INSTANCE.now().step() > 102);
    show("Modes");
    Focus.INSTANCE.goTo(1);
    assertContains(svg(DeformedView.ID), "mode 2, period");
  }

  @Test
  void curvesAreOverlaidAndExported() throws IOException {
    assertEquals(0.2, ((Plot) picture(CurvesView.ID)).chart().series().get(0).x()[100], 1e-7);
    Focus.INSTANCE.overlay(List.of(run.orElseThrow().analysis("Quake")));
    view(CurvesView.ID, CurvesView.class)
        .draw(new Curve(Quantity.ofCurve("roof_x"), Quantity.ofCurve("base_shear_x")));
    Plot plot = (Plot) picture(CurvesView.ID);
    Focus.INSTANCE.overlay(List.of());
    assertEquals(2, plot.chart().series().size());
    Path folder = run.orElseThrow().folder().getParent();
    for (String name : List.of("a.png", "a.svg", "a.csv")) {
      Exports.write(plot, new Box(0, 0, 400, 300), folder.resolve(name));
    }
    ImageData image = new ImageData(folder.resolve("a.png").toString());
    assertEquals(800, image.width);
    assertTrue(
        IntStream.range(0, 800).anyMatch(x -> image.getPixel(x, 300) != image.getPixel(799, 599)));
    assertContains(Files.readString(folder.resolve("a.svg")), "base shear x (kN)");
    assertEquals(
        "series,roof x (mm),base shear x (kN)", Files.readAllLines(folder.resolve("a.csv")).get(0));
  }

  /** The girder's plastic moment is 326 MPa times b t (d - t) + w (d - 2 t)^2 / 4, or 419 kNm. */
  @Test
  void theLoopOfAHingeReachesItsPlasticMoment() {
    RunResults push = run.orElseThrow().analysis("Push");
    Chart loop = Curve.of(GIRDER, push).orElseThrow().chart(List.of(push), 0);
    assertEquals("rad", loop.x().unit().symbol());
    // Hardening of 0.01 E I = 482 kNm2, over a length (M - Mp) / V, adds sqrt(2 0.01 E I V
    // rotation).
    double rotation = Arrays.stream(loop.series().get(0).x()).map(Math::abs).max().orElseThrow();
    double shear =
        Arrays.stream(
                push.history(
                    "member-forces",
                    push.rows("member-forces").indexOf(List.of("G[1]", "1", "0")),
                    "Vz"))
            .map(Math::abs)
            .max()
            .orElseThrow();
    assertEquals(
        419e3 + Math.sqrt(2 * 482e3 * shear * rotation),
        Arrays.stream(loop.series().get(0).y()).map(Math::abs).max().orElseThrow(),
        0.03 * 419e3);
  }

  @Test
  void storeysShowDriftShearAndAcceleration() {
    show("Quake");
    Stream.of("drift x (%)", "shear x (kN)", "acceleration x (g)")
        .forEach(title -> assertContains(svg(StoreysView.ID), title));
  }

  /** At 3 % drift the girder's flanges are past their 326 MPa. */
  @Test
  void theSectionShowsYieldedFibres() {
    Focus.INSTANCE.select(Set.of(GIRDER), run.orElseThrow().modelFile());
    Sheet fibres = picture(SectionView.ID).data().orElseThrow();
    assertEquals("stress (MPa)", fibres.headers().get(3));
    assertTrue(fibres.rows().stream().anyMatch(row -> row.numbers()[3] > 326));
    assertFalse(svg(SectionView.ID).contains("miss"));
    SectionView view = view(SectionView.ID, SectionView.class);
    Map.of(
            "Constants",
            "torsion constant",
            "Moment-curvature",
            "curvature (1/mm)",
            "P-M interaction",
            "N (kN)",
            "M-M interaction",
            "Mz (kN*mm)")
        .forEach(
            (content, words) -> {
              view.contents().prefer(content);
              assertContains(svg(SectionView.ID), words);
            });
    view.contents().prefer("");
  }

  /** 250 gal are 0.2549 g. */
  @Test
  void theRecordViewShowsAFile(@TempDir Path folder) throws Exception {
    RecordView view = view(RecordView.ID, RecordView.class);
    Path file = Files.writeString(folder.resolve("pulse.txt"), "0\n250\n-100\n0\n");
    view.open(file, "");
    assertContains(svg(RecordView.ID), "does not give its step");
    view.open(file, "unit gal  step 0.01 s");
    assertContains(svg(RecordView.ID), "0.2549 g at 0.01 s");
    view.contents().prefer("Fourier spectrum");
    assertContains(svg(RecordView.ID), "frequency (Hz)");
    view.contents().prefer("");
  }

  @Test
  void tablesSortAndCopy() {
    TablesView view = view(TablesView.ID, TablesView.class);
    view.fields().prefer("displacements");
    view.sortBy("x (mm)");
    view.sortBy("x (mm)");
    view(TablesView.ID, TablesView.class).copy();
    Clipboard clipboard = new Clipboard(view.getSite().getShell().getDisplay());
    List<String> lines =
        ((String) clipboard.getContents(TextTransfer.getInstance())).lines().toList();
    clipboard.dispose();
    assertTrue(lines.get(0).startsWith("node\tx (mm)\ty (mm)"), lines.get(0));
    assertTrue(lines.get(1).matches("N\\[., 2]\t(199|200).*"), lines.get(1));
    assertTrue(lines.get(6).matches("N\\[., 0]\t0\t.*"), lines.get(6));
  }

  /** A theme resets the colours of every item that the table has made, so none may be stale. */
  @Test
  void tablesOfFewerRowsKeepNoItemsOfEarlierOnes() {
    TablesView view = view(TablesView.ID, TablesView.class);
    Set<TableItem> made = new HashSet<>();
    Listener noting = event -> made.add((TableItem) event.item);
    Display display = view.table().getDisplay();
    display.addFilter(SWT.SetData, noting);
    for (String field : List.of("curve", "reactions", "log", "displacements", "reactions")) {
      view.fields().prefer(field);
      Table table = view(TablesView.ID, TablesView.class).table();
      until("its first row is drawn", () -> made.stream().anyMatch(item -> isIn(table, item)));
      made.removeIf(TableItem::isDisposed);
      for (TableItem item : made) {
        item.setForeground(null);
        assertTrue(table.indexOf(item) >= 0, field);
        assertEquals(view.sheet().rows().get(table.indexOf(item)).cell(0, 5), item.getText(0));
      }
    }
    display.removeFilter(SWT.SetData, noting);
    assertEquals(2, view.table().getItemCount());
  }

  private static boolean isIn(Table table, TableItem item) {
    return !item.isDisposed() && item.getParent() == table;
  }

  @Test
  void theSectionOfASegmentIsItsOwn() throws Exception {
    String text =
        """
        units mm, kN
        material S steel { fy 235 MPa }
        section Root H { depth 600  width 200  web 11  flange 17  material S }
        section Tip rectangle { depth 400  width 50  material S }
        node A at (0, 0, 0)  node B at (4000, 0, 0)
        member G from A to B section Tip as segmented { segments 0.3, 0.7  sections Root, Tip }
        support A fixed
        load L { force B z -10 }
        analysis Bend static { apply L }
        """;
    IFile file = Bench.write(Nature.create("segments", null), "arm.frame", text);
    RunJob.start(RunRequest.asWritten(WorkbenchFiles.path(file)));
    finishRuns();
    Focus.INSTANCE.select(Set.of(Selectable.member("G")), WorkbenchFiles.path(file));
    assertContains(svg(SectionView.ID), "600 mm");
  }
}
