package org.hingeworks.ui.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.hingeworks.scenes.frames.ModelScene;
import org.hingeworks.ui.editor.Windows;
import org.hingeworks.ui.editor.WorkbenchFiles;
import org.hingeworks.ui.editor.text.FrameEditor;
import org.hingeworks.ui.editor.wizards.Examples;
import org.hingeworks.ui.results.focus.Focus;
import org.hingeworks.ui.results.running.RunJob;
import org.hingeworks.ui.results.running.RunRequest;
import org.hingeworks.ui.results.views.DeformedView;
import org.hingeworks.ui.results.views.ModelView;
import org.hingeworks.ui.results.views.PictureView;
import org.hingeworks.ui.results.views.StoreysView;
import org.hingeworks.ui.results.views.TablesView;

/** Times the workbench on the 20-storey frame, for releng/measure-workbench. It is not a test. */
public final class Measurement implements IStartup {
  private static final int KEYSTROKES = 20;
  private static final int FRAMES = 100;
  private static final int STEPS = 40;

  @Override
  public void earlyStartup() {
    if (Boolean.getBoolean("hingeworks.measure")) {
      Windows.later(Measurement::measureAndClose);
    }
  }

  private static void measureAndClose() {
    try {
      var intro = PlatformUI.getWorkbench().getIntroManager();
      intro.closeIntro(intro.getIntro());
      IFile file = Examples.install().getFile("benchmarks/20-storey.frame");
      FrameEditor editor = Bench.open(file);
      settle(4);
      typing(editor, file);
      orbiting("a frame of an orbit");
      Bench.view(ModelView.ID, ModelView.class).setLayer(ModelScene.Layer.SOLID_SECTIONS, true);
      orbiting("the same, with solid sections");
      running(file);
      stepping();
    } catch (CoreException | BadLocationException e) {
      throw new IllegalStateException(e);
    } finally {
      Windows.page().closeAllEditors(false);
      PlatformUI.getWorkbench().close();
    }
  }

  /** Lets the background work end: the check of the other examples, above all. */
  private static void settle(int seconds) {
    long end = System.nanoTime() + seconds * 1_000_000_000L;
    Bench.until(
        "the workbench is idle",
        () ->
            System.nanoTime() > end
                && org.eclipse.core.runtime.jobs.Job.getJobManager()
                        .find(ResourcesPlugin.FAMILY_AUTO_BUILD)
                        .length
                    == 0);
  }

  private static void report(String what, List<Long> nanos) {
    long[] sorted = nanos.stream().mapToLong(each -> each / 1_000_000).sorted().toArray();
    double load =
        java.lang.management.ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage();
    System.out.printf(
        Locale.ROOT,
        "%-36s median %4d ms, worst %4d ms, of %d; load %.1f%n",
        what,
        sorted[sorted.length / 2],
        sorted[sorted.length - 1],
        sorted.length,
        load);
  }

  /** One key misspells a name that every member uses, and the next mends it. */
  private static void typing(FrameEditor editor, IFile file) throws BadLocationException {
    List<Long> times = new ArrayList<>();
    int place = editor.document().text().indexOf("Column[tier]");
    for (int i = 0; i < KEYSTROKES; i++) {
      boolean spoils = i % 2 == 0;
      long start = System.nanoTime();
      editor.viewer().getDocument().replace(place, spoils ? 0 : 1, spoils ? "x" : "");
      Bench.until("the markers follow", () -> Bench.markers(file).isEmpty() != spoils);
      times.add(System.nanoTime() - start);
    }
    report("a keystroke to its markers", times);
    settle(2);
  }

  /** Returns how long it takes from an action until a view has painted its outcome. */
  private static long untilPainted(PictureView view, Runnable action) {
    AtomicBoolean painted = new AtomicBoolean();
    Listener listener = event -> painted.set(view.isCurrent());
    view.canvas().control().addListener(SWT.Paint, listener);
    long start = System.nanoTime();
    action.run();
    Bench.until("the view has painted", painted::get);
    view.canvas().control().removeListener(SWT.Paint, listener);
    return System.nanoTime() - start;
  }

  private static void orbiting(String what) {
    ModelView view = Bench.view(ModelView.ID, ModelView.class);
    report(
        what,
        IntStream.range(0, FRAMES)
            .mapToObj(
                i -> untilPainted(view, () -> view.canvas().steer(camera -> camera.orbited(5, 0))))
            .toList());
  }

  /** The window is as late for a timer as it would be for a key. */
  private static void running(IFile file) {
    List<Long> delays = new ArrayList<>();
    RunJob.start(RunRequest.asWritten(WorkbenchFiles.path(file)));
    while (!RunJob.running().isEmpty()) {
      AtomicBoolean rang = new AtomicBoolean();
      long due = System.nanoTime() + 20_000_000;
      Display.getCurrent().timerExec(20, () -> rang.set(true));
      Bench.until("the timer rings", rang::get);
      delays.add(Math.max(0, System.nanoTime() - due));
    }
    Bench.finishRuns();
    report("the window's delay during the run", delays);
  }

  private static void stepping() {
    Bench.view(StoreysView.ID, StoreysView.class);
    Bench.view(TablesView.ID, TablesView.class).fields().prefer("member-forces");
    DeformedView view = Bench.view(DeformedView.ID, DeformedView.class);
    Random random = new Random(1);
    for (String content : List.of("Hinges", "My")) {
      view.contents().prefer(content);
      Bench.view(DeformedView.ID, DeformedView.class);
      settle(1);
      report(
          "a random step, with " + content,
          random
              .ints(STEPS, 0, Focus.INSTANCE.lastStep())
              .mapToObj(step -> untilPainted(view, () -> Focus.INSTANCE.goTo(step)))
              .toList());
    }
  }
}
