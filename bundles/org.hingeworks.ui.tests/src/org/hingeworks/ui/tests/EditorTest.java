package org.hingeworks.ui.tests;

import static org.hingeworks.ui.tests.Bench.assertContains;
import static org.hingeworks.ui.tests.Bench.command;
import static org.hingeworks.ui.tests.Bench.markers;
import static org.hingeworks.ui.tests.Bench.messages;
import static org.hingeworks.ui.tests.Bench.open;
import static org.hingeworks.ui.tests.Bench.prepare;
import static org.hingeworks.ui.tests.Bench.until;
import static org.hingeworks.ui.tests.Bench.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.source.TextInvocationContext;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.dsl.ide.names.Renaming;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.prepare.steps.Preparation;
import org.hingeworks.ui.editor.Edits;
import org.hingeworks.ui.editor.Windows;
import org.hingeworks.ui.editor.WorkbenchFiles;
import org.hingeworks.ui.editor.projects.Markers;
import org.hingeworks.ui.editor.projects.ModelChecks;
import org.hingeworks.ui.editor.projects.Nature;
import org.hingeworks.ui.editor.text.Fixes;
import org.hingeworks.ui.editor.text.FrameEditor;
import org.hingeworks.ui.editor.text.Proposals;
import org.hingeworks.ui.editor.wizards.ImportDeckWizard;
import org.hingeworks.ui.editor.wizards.NewModelWizard;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Writing models: markers, projects, completion, fixes and the commands of the editor. */
class EditorTest {
  @BeforeEach
  void clear() throws Exception {
    prepare();
  }

  @Test
  void aChangeToALibraryChecksItsClosedUsers() throws CoreException {
    IProject office = Nature.create("office", null);
    write(office, "Steels.frame", "material Mild steel { fy 235 MPa }\n");
    IProject job = Nature.create("job", null);
    IFile user =
        write(
            job,
            "user.frame",
            "import Steels\nsection P round { diameter 3 cm  material Steels.Mild }\n");
    until("the import is refused", () -> messages(user).contains("there is no Steels.frame"));

    IProjectDescription description = job.getDescription();
    description.setReferencedProjects(new IProject[] {office});
    job.setDescription(description, null);
    until("the reference mends it", () -> markers(user).isEmpty());
    Problems onTheDisk = new Problems();
    Preparation.prepare(
        ModelFiles.open(WorkbenchFiles.path(user), Location.of(""), onTheDisk),
        List.of(),
        onTheDisk);
    assertEquals(List.of(), onTheDisk.list());

    write(office, "Steels.frame", "material Soft steel { fy 235 MPa }\n");
    until("the user is marked", () -> messages(user).contains("there is no material Mild"));
    assertEquals(2, markers(user).get(0).getAttribute(IMarker.LINE_NUMBER));

    FrameEditor editor =
        open(write(office, "Steels.frame", "material Mild steel { fy 235 MPa }\n"));
    Edits.applyAndSave(Renaming.rename(editor.document(), "material M".length(), "S235"));
    assertContains(user.readString(), "Steels.S235 }");
    until("both files are sound", () -> markers(user).isEmpty());
  }

  private static void finishChecks() {
    until(
        "all models are checked",
        () ->
            Job.getJobManager().find(ResourcesPlugin.FAMILY_AUTO_BUILD).length == 0
                && ModelChecks.INSTANCE.getState() == Job.NONE);
  }

  /** A check replaces the markers of its model, and so gives them new ids. */
  @Test
  void aNewFileChecksOnlyTheModelsThatLookedForIt() throws CoreException {
    IProject own = Nature.create("own", null);
    IFile faulty = write(own, "faulty.frame", "nonsense\n");
    IFile waiting = write(own, "waiting.frame", "import Late\n");
    IFile far = write(Nature.create("far", null), "far.frame", "param a = b\n");
    until(
        "all are marked",
        () -> Stream.of(faulty, waiting, far).noneMatch(f -> markers(f).isEmpty()));
    finishChecks();
    List<IMarker> before = List.of(markers(faulty).get(0), markers(far).get(0));

    write(own, "Late.frame", "param a = 1\n");
    until("the import is found", () -> markers(waiting).isEmpty());
    finishChecks();
    assertEquals(before, List.of(markers(faulty).get(0), markers(far).get(0)));
  }

  /** An editor that waits for the workspace drops the keys that come meanwhile. */
  @Test
  void theFirstKeyDoesNotWaitForALockedWorkspace() throws Exception {
    FrameEditor editor = open(write(Nature.create("busy", null), "typed.frame", ""));
    CompletableFuture<Boolean> locked = new CompletableFuture<>();
    CompletableFuture<Boolean> typed = new CompletableFuture<>();
    Job build =
        Job.create(
            "Holding the workspace",
            (ICoreRunnable)
                monitor -> {
                  locked.complete(true);
                  typed.completeOnTimeout(false, 20, TimeUnit.SECONDS).join();
                });
    build.setRule(ResourcesPlugin.getWorkspace().getRoot());
    build.schedule();
    until("the workspace is locked", locked::isDone);
    editor.viewer().getTextWidget().insert("// typed");
    assertTrue(typed.complete(true), "The key waited for the lock");
    assertEquals("// typed", editor.document().text());
    assertTrue(editor.isDirty());
  }

  @Test
  void aWorkbookIsReadInTheWorkbenchToo() throws Exception {
    ByteArrayOutputStream book = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(book)) {
      zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
      zip.write("<workbook/>".getBytes(StandardCharsets.UTF_8));
      zip.putNextEntry(new ZipEntry("xl/_rels/workbook.xml.rels"));
      zip.write("<Relationships/>".getBytes(StandardCharsets.UTF_8));
    }
    IProject project = Nature.create("sheets", null);
    IFile model = write(project, "a.frame", "import \"nodes.xlsx\"\n");
    until("the file is missed", () -> messages(model).contains("no such file"));
    project.getFile("nodes.xlsx").write(book.toByteArray(), true, false, false, null);
    until("its XML is read", () -> messages(model).contains("This table has no rows"));
  }

  @Test
  void marksWhileTypingCompletesAndFixes() throws Exception {
    IFile file = write(Nature.create("typing", null), "a.frame", "units mm, kN\n");
    FrameEditor editor = open(file);
    IDocument text = editor.viewer().getDocument();
    text.replace(text.getLength(), 0, "material S ste");
    ICompletionProposal[] kinds =
        new Proposals(editor).computeCompletionProposals(editor.viewer(), text.getLength());
    kinds[0].apply(text);
    text.replace(text.getLength(), 0, " { fy 330 kN }\n");
    until("the unit is marked", () -> messages(file).contains("expected a stress"));
    int place = text.get().indexOf("330");
    assertEquals(place, markers(file).get(0).getAttribute(IMarker.CHAR_START));

    new Fixes(editor)
        .computeQuickAssistProposals(new TextInvocationContext(editor.viewer(), place, 0))[0].apply(
            text);
    assertEquals("units mm, kN\nmaterial S steel { fy 330 MPa }\n", text.get());
    until("the marker is gone", () -> markers(file).isEmpty());
    assertTrue(editor.isDirty());

    text.replace(0, 0, "nonsense\n");
    until("that is marked", () -> !markers(file).isEmpty());
    Windows.page().closeEditor(editor, false);
    until("the marker goes with the unsaved text", () -> markers(file).isEmpty());
  }

  @Test
  void formatsCommentsAndGoesToADefinition() throws Exception {
    FrameEditor editor =
        open(write(Nature.create("commands", null), "a.frame", "param a=1\r\nparam b=a\r\n"));
    command("org.hingeworks.ui.editor.format");
    assertEquals("param a = 1\r\nparam b = a\r\n", editor.document().text());
    editor.selectAndReveal(editor.document().text().lastIndexOf('a'), 0);
    command("org.hingeworks.ui.editor.definition");
    assertEquals("param ".length(), editor.caret());
    command("org.hingeworks.ui.editor.comment");
    assertEquals("// param a = 1\r\nparam b = a\r\n", editor.document().text());
    command("org.hingeworks.ui.editor.comment");
    assertEquals("param a = 1\r\nparam b = a\r\n", editor.document().text());
  }

  @Test
  void templatesAndImportedDecksAreSound() throws CoreException {
    IProject project = Nature.create("starts", null);
    Map<String, String> texts = new HashMap<>();
    Stream.of("portal", "building", "library")
        .forEach(name -> texts.put(name, NewModelWizard.text(name)));
    texts.put(
        "deck",
        ImportDeckWizard.convert(
            DropIns.EXAMPLE.resolveSibling("decks/portal-modified.txt"),
            WorkbenchFiles.path(project).resolve("deck.frame")));
    for (var text : texts.entrySet()) {
      assertFalse(
          Markers.check(write(project, text.getKey() + ".frame", text.getValue()))
              .orElseThrow()
              .hasErrors(),
          text.getKey());
    }
    assertContains(texts.get("deck"), "pushover");
  }
}
