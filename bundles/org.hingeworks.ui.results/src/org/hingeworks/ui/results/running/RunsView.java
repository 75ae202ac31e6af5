package org.hingeworks.ui.results.running;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.CheckboxTreeViewer;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.hingeworks.core.text.Folders;
import org.hingeworks.core.text.TextFiles;
import org.hingeworks.scenes.runs.RunResults;
import org.hingeworks.scenes.runs.SavedRun;
import org.hingeworks.ui.editor.Windows;
import org.hingeworks.ui.results.focus.Focus;
import org.hingeworks.ui.results.focus.RunList;
import org.hingeworks.ui.results.widgets.Actions;
import org.hingeworks.ui.results.widgets.LinkedText;

/** Lists the runs and their analyses, and tells how the chosen one went. */
@NonNullByDefault({})
public final class RunsView extends ViewPart {
  public static final String ID = "org.hingeworks.ui.results.runs";

  /** A click on a tick selects its line too, just before. Within this time that is taken back. */
  private static final int TICK_MILLIS = 60;

  private final Runnable listChanged = this::showRuns;
  private final Consumer<Focus.Change> focusChanged =
      change -> {
        if (change == Focus.Change.ANALYSIS) {
          showCurrent();
        } else if (change == Focus.Change.LIVE) {
          showProgress();
        }
      };
  private final Runnable choose = this::chosen;
  private CheckboxTreeViewer tree;
  private LinkedText details;

  @Override
  public void createPartControl(Composite parent) {
    SashForm sash = new SashForm(parent, SWT.VERTICAL);
    tree = new CheckboxTreeViewer(sash, SWT.SINGLE);
    RunTree content = new RunTree();
    tree.setContentProvider(content);
    tree.setLabelProvider(new DelegatingStyledCellLabelProvider(content));
    tree.setCheckStateProvider(content);

    tree.addCheckStateListener(event -> overlay(event.getElement(), event.getChecked()));
    tree.addPostSelectionChangedListener(
        event -> parent.getDisplay().timerExec(TICK_MILLIS, choose));
    details = new LinkedText(sash);
    sash.setWeights(1, 1);
    IToolBarManager bar = getViewSite().getActionBars().getToolBarManager();
    bar.add(Actions.of("Read the Runs Again", "refresh", RunsView::refreshAll));
    bar.add(Actions.of("Delete the Run...", "delete", this::delete));
    RunList.INSTANCE.listeners().add(listChanged);
    Focus.INSTANCE.listeners().add(focusChanged);
    showRuns();
  }

  /** Returns the words under the list. */
  public LinkedText details() {
    return details;
  }

  /** Shows a message in place of the summary, until another analysis is chosen or a run ends. */
  public void tell(String message) {
    details.show(message, UnaryOperator.identity());
  }

  private void chosen() {
    Object element =
        tree.getControl().isDisposed() ? null : tree.getStructuredSelection().getFirstElement();
    if (element instanceof RunResults results) {
      Focus.INSTANCE.show(Optional.of(results));
    } else if (element instanceof SavedRun run) {
      Focus.INSTANCE.show(RunList.mostTelling(run));
    }
  }

  private void overlay(Object element, boolean ticked) {
    Set<RunResults> all = new LinkedHashSet<>(Focus.INSTANCE.overlaid());
    List<RunResults> meant =
        element instanceof SavedRun run ? run.analyses() : List.of((RunResults) element);
    if (ticked) {
      all.addAll(meant);
    } else {
      meant.forEach(all::remove);
    }
    Focus.INSTANCE.overlay(all);
    tree.refresh();
  }

  private void showRuns() {
    Object[] expanded = tree.getExpandedElements();
    tree.setInput(RunList.INSTANCE.runs().stream().map(RunList.Listed::run).toList());
    tree.setExpandedElements(expanded);
    showCurrent();
  }

  private void showCurrent() {
    Focus.INSTANCE
        .now()
        .analysis()
        .filter(results -> results != tree.getStructuredSelection().getFirstElement())
        .ifPresent(
            results -> {
              tree.setSelection(new StructuredSelection(results), true);
              tree.reveal(results.run());
              tree.reveal(results);
            });
    showDetails();
  }

  private void showProgress() {
    String text =
        Focus.INSTANCE.now().live().isEmpty()
            ? ""
            : RunJob.running().stream().map(RunJob::progress).collect(Collectors.joining("; "));
    setContentDescription(text);
  }

  private void showDetails() {
    Optional<RunResults> current = Focus.INSTANCE.now().analysis();
    List<String> parts = new ArrayList<>();
    current.ifPresentOrElse(
        results -> {
          SavedRun.Ending ending = results.ending();
          List<Path> changed = RunTree.changed(results.run());
          if (!changed.isEmpty()) {
            parts.add(
                "Changed since this run: "
                    + changed.stream()
                        .map(file -> String.valueOf(file.getFileName()))
                        .collect(Collectors.joining(", ")));
          }
          parts.add(results.label() + ": " + ending.status());
          parts.add(ending.message());
          ending.warnings().forEach(warning -> parts.add("Warning: " + warning));
          ending.findings().forEach(finding -> parts.add("\u2022 " + finding));
        },
        () -> parts.add("No runs yet. Open a model and press Ctrl+F11."));
    parts.addAll(RunList.INSTANCE.unreadable());
    parts.removeIf(String::isEmpty);
    details.show(
        String.join("\n", parts),
        file -> current.map(results -> results.run().locate(file).toString()).orElse(file));
  }

  private static void refreshAll() {
    Job.create(
            "Reading runs",
            (ICoreRunnable)
                monitor -> {
                  ResourcesPlugin.getWorkspace()
                      .getRoot()
                      .refreshLocal(IResource.DEPTH_INFINITE, monitor);
                  RunList.INSTANCE.reopen();
                })
        .schedule();
  }

  private void delete() {
    Focus.INSTANCE
        .now()
        .analysis()
        .map(RunResults::run)
        .filter(
            run ->
                MessageDialog.openConfirm(
                    getSite().getShell(),
                    "Delete the Run",
                    "Delete " + run.folder() + " with all that is in it?"))
        .ifPresent(
            run -> {
              try {

                if (!Files.exists(run.folder().resolve("summary.json"))
                    || run.modelFile().startsWith(run.folder())) {
                  throw new IOException("it holds more than a run");
                }
                Focus.INSTANCE.show(Optional.empty());
                run.close();
                Folders.delete(run.folder());
              } catch (IOException e) {
                Windows.complain(
                    "Delete the Run",
                    "Cannot delete " + run.folder() + ": " + TextFiles.reason(e) + ".");
              }
              refreshAll();
            });
  }

  @Override
  public void setFocus() {
    tree.getControl().setFocus();
  }

  @Override
  public void dispose() {
    RunList.INSTANCE.listeners().remove(listChanged);
    Focus.INSTANCE.listeners().remove(focusChanged);
    super.dispose();
  }
}
