package org.hingeworks.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.hingeworks.core.problems.Location;
import org.hingeworks.scenes.draw.Picture;
import org.hingeworks.scenes.draw.Svg;
import org.hingeworks.ui.editor.Windows;
import org.hingeworks.ui.editor.WorkbenchFiles;
import org.hingeworks.ui.editor.text.FrameEditor;
import org.hingeworks.ui.results.focus.Focus;
import org.hingeworks.ui.results.running.RunJob;
import org.hingeworks.ui.results.views.FocusView;
import org.hingeworks.ui.results.views.PictureView;

/** Drives the workbench of the tests, from the window's thread. */
final class Bench {
  private static final long PATIENCE_MILLIS = 60_000;
  private static boolean prepared;

  private Bench() {}

  /** Installs the plug-ins before the kinds are first read, and clears the window. */
  static void prepare() throws Exception {
    if (!prepared) {
      prepared = true;
      DropIns.install();
      var intro = PlatformUI.getWorkbench().getIntroManager();
      intro.closeIntro(intro.getIntro());
    }
    Windows.page().closeAllEditors(false);
    Focus.INSTANCE.selectNothing();
  }

  /** Lets the window work until something holds. */
  static void until(String what, BooleanSupplier holds) {
    long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
    while (!holds.getAsBoolean()) {
      if (System.currentTimeMillis() > deadline) {
        throw new AssertionError("It never came true that " + what);
      }
      if (!org.eclipse.swt.widgets.Display.getCurrent().readAndDispatch()) {
        LockSupport.parkNanos(5_000_000);
      }
    }
  }

  static IFile write(IProject project, String name, String text) throws CoreException {
    IFile file = project.getFile(name);
    file.write(text.getBytes(StandardCharsets.UTF_8), true, false, false, null);
    return file;
  }

  static FrameEditor open(IFile file) {
    Windows.show(Location.of(WorkbenchFiles.path(file).toString()), true);
    FrameEditor editor = (FrameEditor) Windows.page().getActiveEditor();
    until("the editor has checked its text", () -> editor.lastCheck().isPresent());
    return editor;
  }

  static List<IMarker> markers(IFile file) {
    try {
      return List.of(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO));
    } catch (CoreException e) {
      throw new IllegalStateException(e);
    }
  }

  static String messages(IFile file) {
    return markers(file).stream()
        .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
        .collect(Collectors.joining("\n"));
  }

  static void command(String id) throws Exception {
    PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(id, null);
  }

  /** Waits for all runs to end, and for the window to have heard of it. */
  static void finishRuns() {
    until("the runs have ended", () -> RunJob.running().isEmpty());
    AtomicBoolean heard = new AtomicBoolean();
    Windows.later(() -> heard.set(true));
    until("the window has heard of it", heard::get);
  }

  /** Brings a view to the front, and waits until it shows the current state. */
  static <T extends FocusView<?>> T view(String id, Class<T> type) {
    T view = type.cast(Windows.view(id, IWorkbenchPage.VIEW_VISIBLE));
    view.refresh();
    until(id + " is up to date", view::isCurrent);
    return view;
  }

  static Picture picture(String id) {
    return view(id, PictureView.class).canvas().shown();
  }

  /** Returns the words and shapes of a view. */
  static String svg(String id) {
    return Svg.of(picture(id), 900, 600);
  }

  static void assertContains(String text, String part) {
    assertTrue(text.contains(part), () -> "No '" + part + "' in " + text);
  }
}
