package org.hingeworks.ui.results.running;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problem;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.Folders;
import org.hingeworks.dsl.ide.document.Checked;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.results.Field;
import org.hingeworks.results.Outcome;
import org.hingeworks.results.OutputException;
import org.hingeworks.scenes.charts.LiveCurve;
import org.hingeworks.scenes.runs.SavedRun;
import org.hingeworks.solver.Monitor;
import org.hingeworks.ui.editor.Windows;
import org.hingeworks.ui.editor.WorkbenchFiles;
import org.hingeworks.ui.editor.text.FrameEditor;
import org.hingeworks.ui.results.focus.Focus;
import org.hingeworks.ui.results.focus.RunList;
import org.hingeworks.ui.results.views.CurvesView;
import org.hingeworks.ui.results.views.DeformedView;

/** One run in the background. Cancelling it keeps the steps that have converged. */
public class RunJob extends Job {
  private static final long UPDATE_NANOS = 250_000_000L;
  private static final int TICKS = 1000;
  private final RunRequest request;
  private volatile String progress = "checking";

  static {
    PlatformUI.getWorkbench().addWorkbenchListener(new Closing());
  }

  RunJob(RunRequest request) {
    super("Running " + request.file().getFileName());
    this.request = request;
    setPriority(LONG);
  }

  public static RunJob start(RunRequest request) {
    Windows.view(RunsView.ID, IWorkbenchPage.VIEW_VISIBLE);
    Windows.view(CurvesView.ID, IWorkbenchPage.VIEW_VISIBLE);
    return new RunJob(request).launch();
  }

  /** Saves the open models and the file itself, so that the run is of what is on the disk. */
  final RunJob launch() {
    IWorkbenchPage page = Windows.page();
    for (IEditorPart editor : page.getDirtyEditors()) {
      if (editor instanceof FrameEditor || editor == page.getActiveEditor()) {
        page.saveEditor(editor, false);
      }
    }
    schedule();
    return this;
  }

  /** Returns the runs that have not ended. */
  public static List<RunJob> running() {
    return Stream.of(getJobManager().find(RunJob.class)).map(RunJob.class::cast).toList();
  }

  /** Returns words such as "portal.frame: Push, 40 %". */
  public String progress() {
    return request.file().getFileName() + ": " + progress;
  }

  @Override
  @NonNullByDefault({})
  public boolean belongsTo(Object family) {
    return family == RunJob.class;
  }

  @Override
  @NonNullByDefault({})
  protected IStatus run(IProgressMonitor monitor) {
    Problems problems = new Problems();
    List<String> messages = new ArrayList<>();
    try {
      problems.attempt(() -> prepareAndRun(problems, monitor));
    } catch (OutputException e) {
      messages.add(e.getMessage());
    } catch (OutOfMemoryError e) {
      messages.add("Out of memory. Start with more, as in HINGEWORKS_JAVA_OPTS=-Xmx8g.");
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      messages.add(Checked.describe(e));
      ILog.of(RunJob.class).error(getName(), e);
    }
    problems.list().stream()
        .filter(Problem::isError)
        .forEach(problem -> messages.add(problem.toString()));
    Windows.later(
        () -> {
          Focus.INSTANCE.follow(Optional.empty());
          if (!messages.isEmpty()) {
            ((RunsView) Windows.view(RunsView.ID, IWorkbenchPage.VIEW_VISIBLE))
                .tell(
                    request.file().getFileName()
                        + " was not run.\n\n"
                        + String.join("\n\n", messages));
          }
        });
    return Status.OK_STATUS;
  }

  private void prepareAndRun(Problems problems, IProgressMonitor monitor) {
    Location whole = Location.of(request.file().toString());
    Checked checked =
        Checked.of(WorkbenchFiles.INSTANCE.read(request.file(), whole), request.values());
    checked.problems().stream()
        .filter(Problem::isError)
        .forEach(problem -> problems.error(problem.location(), problem.message()));
    PreparedModel model =
        checked
            .model()
            .filter(sound -> !checked.hasErrors())
            .orElseThrow(InputException::consequence);
    org.hingeworks.solver.Job.requireWork(model, whole);
    perform(model, problems, monitor);
  }

  /** One core is left to the window. */
  static int threads() {
    return Math.max(1, Runtime.getRuntime().availableProcessors() - 1);
  }

  void perform(PreparedModel model, Problems problems, IProgressMonitor monitor) {
    Location whole = Location.of(request.file().toString());
    model.watched().strained().addAll(request.strains() ? model.members() : List.of());
    try (var job =
        org.hingeworks.solver.Job.prepare(model, Math.min(8, threads()), problems)
            .orElseThrow(InputException::consequence)) {
      List<PreparedModel.AnalysisCase> chosen = job.select(request.analyses(), whole);
      Path folder = request.newFolder();
      monitor.beginTask(getName(), TICKS * chosen.size());
      try {
        job.run(chosen, folder, new Follower(monitor));
      } finally {
        if (!Files.exists(folder.resolve(SavedRun.DATABASE))) {
          Folders.delete(folder);
        }
      }
      show(folder);
    } catch (IOException e) {
      throw new OutputException(request.file().resolveSibling(SavedRun.RUNS), e);
    }
  }

  static void show(Path folder) {
    refresh(folder);
    RunList.INSTANCE.add(folder);
    Windows.later(() -> Windows.view(DeformedView.ID, IWorkbenchPage.VIEW_VISIBLE));
  }

  static void refresh(Path folder) {
    Optional<IFile> database = WorkbenchFiles.file(folder.resolve(SavedRun.DATABASE));
    try {
      if (database.isPresent()) {
        database.get().getParent().getParent().refreshLocal(IResource.DEPTH_INFINITE, null);
      }
    } catch (CoreException e) {
      ILog.of(RunJob.class).log(e.getStatus());
    }
  }

  /** Passes the steps on to the window, a few times a second. */
  final class Follower implements Monitor {
    private final IProgressMonitor monitor;
    private Optional<LiveCurve> live = Optional.empty();
    private long next = System.nanoTime();
    private int ticks;

    Follower(IProgressMonitor monitor) {
      this.monitor = monitor;
    }

    @Override
    public void step(String analysis, double share, Field curve, double[] row) {
      if (live.isEmpty()) {
        live = Optional.of(new LiveCurve(analysis, curve));
      }
      live.get().add(row);
      if (System.nanoTime() - next >= 0) {
        next = System.nanoTime() + UPDATE_NANOS;
        progress = analysis + ", " + (int) (100 * share) + " %";
        monitor.subTask(progress);
        int reached = Math.max(ticks, (int) (share * TICKS));
        monitor.worked(reached - ticks);
        ticks = reached;
        Optional<LiveCurve> shown = live;
        Windows.later(() -> Focus.INSTANCE.follow(shown));
      }
    }

    @Override
    public void finished(Outcome outcome) {
      monitor.worked(TICKS - ticks);
      ticks = 0;
      live = Optional.empty();
    }

    @Override
    public boolean isCancelled() {
      return monitor.isCanceled();
    }
  }
}
