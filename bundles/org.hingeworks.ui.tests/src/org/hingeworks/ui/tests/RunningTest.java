package org.hingeworks.ui.tests;

import static org.hingeworks.ui.tests.Bench.assertContains;
import static org.hingeworks.ui.tests.Bench.command;
import static org.hingeworks.ui.tests.Bench.finishRuns;
import static org.hingeworks.ui.tests.Bench.open;
import static org.hingeworks.ui.tests.Bench.prepare;
import static org.hingeworks.ui.tests.Bench.svg;
import static org.hingeworks.ui.tests.Bench.until;
import static org.hingeworks.ui.tests.Bench.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPage;
import org.hingeworks.scenes.draw.Svg;
import org.hingeworks.scenes.runs.RunResults;
import org.hingeworks.ui.editor.Windows;
import org.hingeworks.ui.editor.WorkbenchFiles;
import org.hingeworks.ui.editor.projects.Nature;
import org.hingeworks.ui.editor.text.FrameEditor;
import org.hingeworks.ui.editor.wizards.NewModelWizard;
import org.hingeworks.ui.results.focus.Focus;
import org.hingeworks.ui.results.focus.RunList;
import org.hingeworks.ui.results.running.CampaignView;
import org.hingeworks.ui.results.running.RunJob;
import org.hingeworks.ui.results.running.RunRequest;
import org.hingeworks.ui.results.running.RunsView;
import org.hingeworks.ui.results.views.CurvesView;
import org.hingeworks.ui.results.views.DeformedView;
import org.hingeworks.ui.results.widgets.LinkedText;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Runs in the background: chosen, cancelled, reopened, out of date and failed. */
class RunningTest {
  @BeforeEach
  void clear() throws Exception {
    prepare();
  }

  private static RunResults current() {
    return Focus.INSTANCE.now().analysis().orElseThrow();
  }

  private static LinkedText details() {
    return ((RunsView) Windows.view(RunsView.ID, IWorkbenchPage.VIEW_VISIBLE)).details();
  }

  @Test
  void aCancelledRunKeepsItsStepsAndReopens() throws Exception {
    String endless = NewModelWizard.text("portal").replace("4 % * height", "100  steps 5000000");
    IFile file = write(Nature.create("cancel", null), "long.frame", endless);
    open(file);
    command("org.hingeworks.ui.results.run");
    until(
        "the pushover is drawn as it runs",
        () ->
            Focus.INSTANCE
                .now()
                .live()
                .filter(live -> live.analysis().equals("Push") && live.steps() > 3)
                .isPresent());
    assertContains(svg(CurvesView.ID), "Push is running");
    command("org.hingeworks.ui.results.cancel");
    finishRuns();
    RunResults cancelled = current();
    assertEquals("cancelled", cancelled.ending().status());
    assertTrue(cancelled.lastStep() > 3);
    assertEquals(0.1 * 3 / 5000000, cancelled.values("curve", "displacement", 3)[0], 1e-13);

    RunList.INSTANCE.reopen();
    until("the run is read again", () -> current() != cancelled);
    assertEquals(cancelled.run().folder(), current().run().folder());
    assertEquals(cancelled.lastStep(), current().lastStep());
    assertFalse(details().text().contains("Changed"));

    write(file.getProject(), "long.frame", endless.replace("6 m", "7 m"));
    until(
        "the run is marked", () -> details().text().contains("Changed since this run: long.frame"));
  }

  @Test
  void runsChosenAnalysesWithOtherValues() throws CoreException {
    IFile file =
        write(Nature.create("chosen", null), "portal.frame", NewModelWizard.text("portal"));
    RunJob.start(
        new RunRequest(WorkbenchFiles.path(file), List.of("Dead"), List.of("span=8 m"), false));
    finishRuns();
    assertEquals(
        List.of("portal-1 Dead (span=8 m)"),
        current().run().analyses().stream().map(RunResults::label).toList());
    assertEquals(
        8, Arrays.stream(current().run().model().values("nodes", "x", 0)).max().orElseThrow());
  }

  @Test
  void runsACampaignAndOpensOneOfItsCases() throws Exception {
    String study =
        NewModelWizard.text("portal")
            + """
            limit Turn rotation { most 0.01 rad }
            campaign Spans sweep { run Push  vary span { values 5 m, 7 m } }
            """;
    open(write(Nature.create("study", null), "portal.frame", study));
    command("org.hingeworks.ui.results.campaign");
    finishRuns();
    CampaignView view = Bench.view(CampaignView.ID, CampaignView.class);
    assertEquals("2 cases: 2 completed", view.getContentDescription());
    assertContains(Svg.of(view.canvas().shown(), 900, 600), "against param span");
    view.openCase(2);
    finishRuns();
    assertEquals("case-2 Push (span=7000 mm)", current().label());
    assertContains(svg(CurvesView.ID), "Turn exceeded");
    Bench.view(DeformedView.ID, DeformedView.class).contents().prefer("Limit Turn");
    assertContains(svg(DeformedView.ID), "largest ratios of Turn");
    Bench.view(DeformedView.ID, DeformedView.class).contents().prefer("Hinges");
  }

  @Test
  void aFailureLeadsToItsLine() throws CoreException {
    String overloaded =
        """
        units m, kN
        material S steel { fy 200 MPa  hardening 0 }
        section P rectangle { depth 0.1  width 0.1  material S }
        node A at (0, 0, 0)
        node B at (1, 0, 0)
        member C from A to B section P as truss
        support A fixed
        support B y, z
            load L { force B x 5000 }
        analysis Dead static { apply L }
        """;
    IFile file = write(Nature.create("failure", null), "beam.frame", overloaded);
    RunJob.start(RunRequest.asWritten(WorkbenchFiles.path(file)));
    finishRuns();
    assertEquals("stopped", current().ending().status());
    Windows.show(details().links().get(0), true);
    FrameEditor editor = (FrameEditor) Windows.page().getActiveEditor();
    assertTrue(
        editor.document().lineBefore(editor.caret()).matches("(member|node) "), details().text());
  }
}
