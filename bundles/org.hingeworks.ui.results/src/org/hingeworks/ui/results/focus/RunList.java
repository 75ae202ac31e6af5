package org.hingeworks.ui.results.focus;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.hingeworks.scenes.runs.RunResults;
import org.hingeworks.scenes.runs.SavedRun;
import org.hingeworks.ui.editor.Windows;
import org.hingeworks.ui.editor.WorkbenchFiles;

/** The run folders of the workspace, newest first, and whether their models have changed. */
public final class RunList {
  public static final RunList INSTANCE = new RunList();

  /** A run, with the files that are no longer as they were. */
  public record Listed(SavedRun run, List<Path> changed) {}

  private final Job scan = Job.createSystem("Listing runs", (ICoreRunnable) monitor -> scan());
  private final Set<Path> outside = ConcurrentHashMap.newKeySet();
  private final Map<Path, SavedRun> open = new HashMap<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private List<Listed> runs = List.of();
  private List<String> unreadable = List.of();

  private RunList() {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(
            event -> {
              if (changesFiles(event.getDelta())) {
                scan.schedule(200);
              }
            },
            IResourceChangeEvent.POST_CHANGE);
    scan.schedule();
  }

  private static boolean changesFiles(IResourceDelta delta) {
    return delta.getKind() != IResourceDelta.CHANGED
        || (delta.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.OPEN)) != 0
        || Stream.of(delta.getAffectedChildren()).anyMatch(RunList::changesFiles);
  }

  /** Returns the live list of those who are told of a change, on the window's thread. */
  public List<Runnable> listeners() {
    return listeners;
  }

  public List<Listed> runs() {
    return runs;
  }

  /** Returns a message for each run folder that cannot be read. */
  public List<String> unreadable() {
    return unreadable;
  }

  /** Lists a folder wherever it is, and shows its most telling analysis. It may take a while. */
  public void add(Path folder) {
    outside.add(folder);
    scan().stream()
        .map(Listed::run)
        .filter(run -> run.folder().equals(folder))
        .forEach(run -> Windows.later(() -> Focus.INSTANCE.show(mostTelling(run))));
  }

  /** Returns the analysis that did not complete, or else the last one. */
  public static Optional<RunResults> mostTelling(SavedRun run) {
    List<RunResults> all = run.analyses();
    return all.stream()
        .filter(results -> !results.ending().isCompleted())
        .findFirst()
        .or(() -> all.stream().reduce((first, second) -> second));
  }

  /** Lets go of all runs and reads them again, as a restart does. It may take a while. */
  public synchronized void reopen() {
    List<SavedRun> old = List.copyOf(open.values());
    open.clear();
    scan();
    Windows.later(() -> old.forEach(SavedRun::close));
  }

  private synchronized List<Listed> scan() {
    Set<Path> folders = new HashSet<>(outside);
    WorkbenchFiles.find(
            ResourcesPlugin.getWorkspace().getRoot(),
            file -> file.getName().equals(SavedRun.DATABASE))
        .forEach(file -> folders.add(WorkbenchFiles.path(file.getParent())));
    folders.removeIf(folder -> !Files.isRegularFile(folder.resolve(SavedRun.DATABASE)));
    List<SavedRun> gone =
        open.values().stream()
            .filter(
                run ->
                    !folders.contains(run.folder())
                        || !run.written().equals(SavedRun.writtenAt(run.folder())))
            .toList();
    open.values().removeAll(gone);
    List<Listed> found = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    for (Path folder : folders) {
      try {
        SavedRun run = open.computeIfAbsent(folder, SavedRun::new);
        found.add(new Listed(run, run.changedFiles()));
      } catch (RuntimeException e) {
        faults.add(folder + " is not a run that can be read. " + e.getMessage());
      }
    }
    found.sort(Comparator.comparing((Listed listed) -> listed.run.written()).reversed());
    Windows.later(
        () -> {
          publish(found, faults);
          gone.forEach(SavedRun::close);
        });
    return found;
  }

  private void publish(List<Listed> found, List<String> faults) {
    if (found.equals(runs) && faults.equals(unreadable)) {
      return;
    }
    runs = found;
    unreadable = faults;
    Predicate<RunResults> isListed =
        results -> found.stream().anyMatch(listed -> listed.run == results.run());
    Focus focus = Focus.INSTANCE;
    if (focus.now().analysis().filter(isListed).isEmpty()) {
      focus.show(found.stream().findFirst().flatMap(listed -> mostTelling(listed.run)));
    }
    focus.overlay(focus.overlaid().stream().filter(isListed).toList());
    List.copyOf(listeners).forEach(Runnable::run);
  }
}
