package org.hingeworks.ui.tests;

import static org.hingeworks.ui.tests.Bench.assertContains;
import static org.hingeworks.ui.tests.Bench.finishRuns;
import static org.hingeworks.ui.tests.Bench.messages;
import static org.hingeworks.ui.tests.Bench.open;
import static org.hingeworks.ui.tests.Bench.picture;
import static org.hingeworks.ui.tests.Bench.prepare;
import static org.hingeworks.ui.tests.Bench.svg;
import static org.hingeworks.ui.tests.Bench.until;
import static org.hingeworks.ui.tests.Bench.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IWorkbenchPage;
import org.hingeworks.dsl.ide.assist.Hovers;
import org.hingeworks.scenes.charts.Plot;
import org.hingeworks.scenes.runs.RunResults;
import org.hingeworks.ui.editor.Windows;
import org.hingeworks.ui.editor.WorkbenchFiles;
import org.hingeworks.ui.editor.projects.Nature;
import org.hingeworks.ui.editor.text.FrameEditor;
import org.hingeworks.ui.editor.text.Proposals;
import org.hingeworks.ui.results.focus.Focus;
import org.hingeworks.ui.results.running.RunJob;
import org.hingeworks.ui.results.running.RunRequest;
import org.hingeworks.ui.results.running.RunsView;
import org.hingeworks.ui.results.views.PlugInView;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** The example plug-in at work, and a faulty one that must harm nothing. */
class PlugInTest {
  private static final String WORK = PlugInView.ID + ":org.example.lab.WorkView";

  @BeforeEach
  void clear() throws Exception {
    prepare();
  }

  private static String model() throws IOException {
    return Files.readString(DropIns.EXAMPLE.resolve("braced.frame"));
  }

  @Test
  void itsKindsCompleteHelpAndRunAndItsViewDraws() throws CoreException, IOException {
    IFile file = write(Nature.create("lab", null), "braced.frame", model());
    FrameEditor editor = open(file);
    assertEquals("", messages(file));
    assertTrue(
        new Proposals(editor)
            .computeCompletionProposals(editor.viewer(), model().indexOf("superelastic {") + 5)[0]
            .getDisplayString()
            .startsWith("superelastic"));
    assertContains(
        new Hovers(editor.lastCheck().orElseThrow()).at(model().indexOf("EA")).orElseThrow(),
        "Axial rigidity while taut");
    RunJob.start(RunRequest.asWritten(WorkbenchFiles.path(file)));
    finishRuns();

    // The rods are elastic, so a cycle costs the area of the flag: the bar's volume, times the 200
    // MPa between the plateaus, times its strain of transformation.
    RunResults results = Focus.INSTANCE.now().analysis().orElseThrow();
    double strain =
        -results
                .values("displacements", "x", 100)[
                results.rows("displacements").indexOf(List.of("N[1, 1]"))]
            / 1.0;
    double expected = Math.PI * 0.01 * 0.01 * 200e6 * 0.98 * (strain - 400e6 / 50e9);
    double[] work = ((Plot) picture(WORK)).chart().series().get(0).y();
    assertEquals(expected, work[work.length - 1], 0.01 * expected);

    assertContains(svg(WORK.replace("lab", "faulty")), "org.example.faulty.jar");
    assertContains(svg(WORK.replace("lab", "absent")), "is not installed");
  }

  @Test
  void aMissingOrFaultyPlugInIsNamed() throws CoreException, IOException {
    IProject project = Nature.create("faults", null);
    IFile missing =
        write(project, "missing.frame", model().replace("superelastic {", "unobtainium {"));
    until("the plug-in is missed", () -> messages(missing).contains("If it comes from a plug-in"));
    IFile brittle = write(project, "brittle.frame", model().replace("superelastic {", "brittle {"));
    until(
        "the plug-in is named", () -> messages(brittle).contains("org.example.faulty.jar failed"));

    RunJob.start(
        RunRequest.asWritten(
            WorkbenchFiles.path(
                write(project, "snapping.frame", model().replace("tierod", "snapping")))));
    finishRuns();
    assertContains(
        ((RunsView) Windows.view(RunsView.ID, IWorkbenchPage.VIEW_VISIBLE)).details().text(),
        "org.example.faulty.jar failed in TieRod.java");
  }

  @Test
  void theExampleUsesOnlyWhatIsPromised() {
    List<BundleWire> imports =
        Platform.getBundle("org.example.lab")
            .adapt(BundleWiring.class)
            .getRequiredWires("osgi.wiring.package");
    assertFalse(imports.isEmpty());
    imports.forEach(
        wire ->
            assertNotEquals(
                "true", wire.getCapability().getDirectives().get("x-internal"), wire.toString()));
  }
}
