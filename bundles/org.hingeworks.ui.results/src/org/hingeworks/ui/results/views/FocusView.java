package org.hingeworks.ui.results.views;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.dsl.ide.document.Checked;
import org.hingeworks.results.OutputException;
import org.hingeworks.scenes.runs.RunResults;
import org.hingeworks.ui.editor.Windows;
import org.hingeworks.ui.results.focus.EditorLink;
import org.hingeworks.ui.results.focus.Focus;
import org.hingeworks.ui.results.focus.Moment;
import org.hingeworks.ui.results.focus.RunList;

/**
 * A view that follows the {@link Focus}. What it shows is worked out in the background, and only
 * while it can be seen.
 *
 * @param <T> what it shows
 */
@NonNullByDefault({})
public abstract class FocusView<T> extends ViewPart {
  static final String NO_RUN = "Run a model (Ctrl+F11), or choose an analysis in the Runs view.";
  private final Job job = Job.createSystem("Drawing", (ICoreRunnable) monitor -> work());
  private final Consumer<Focus.Change> listener =
      change -> {
        if (follows(change)) {
          refresh();
        }
      };
  private final IPartListener2 shown =
      new IPartListener2() {
        @Override
        public void partVisible(IWorkbenchPartReference part) {
          if (part.getPart(false) == FocusView.this) {
            refresh();
          }
        }
      };
  private final Set<String> logged = new HashSet<>();
  private Composite root;
  private volatile Moment wanted;
  private Moment showing;

  @Override
  public final void createPartControl(Composite parent) {
    root = parent;
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    Composite controls = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults().center(true).margins(2, 2).spacing(3).applyTo(controls);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(controls);
    create(controls, parent);
    job.setPriority(Job.INTERACTIVE);
    EditorLink.install(getSite().getPage());
    RunList.INSTANCE.runs();
    Focus.INSTANCE.listeners().add(listener);
    getSite().getPage().addPartListener(shown);
    Windows.later(this::refresh);
  }

  /** Fills the row of controls, and adds the rest below it. */
  protected abstract void create(Composite controls, Composite parent);

  /** Works out what to show. It runs in the background. */
  protected abstract T compute(Moment moment);

  /** Returns what to show in place of that, after a failure. */
  protected abstract T excuse(String message);

  protected abstract void show(T content);

  protected boolean follows(Focus.Change change) {
    return change != Focus.Change.MODEL && change != Focus.Change.LIVE;
  }

  /** Draws again. Requests that come faster than they are met are passed over. */
  public final void refresh() {
    if (!root.isDisposed() && getSite().getPage().isPartVisible(this)) {
      wanted = Focus.INSTANCE.now();
      job.schedule();
    }
  }

  /** Returns whether the last request has been met. */
  public final boolean isCurrent() {
    return wanted != null && showing == wanted;
  }

  private void work() {
    Moment moment = wanted;
    T content = computeOrExcuse(moment);
    Windows.later(
        () -> {
          if (!root.isDisposed()) {
            showing = moment;
            show(content);
          }
        });
  }

  private T computeOrExcuse(Moment moment) {
    try {
      return compute(moment);
    } catch (InputException | OutputException e) {
      return excuse(e.getMessage());
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      String message = Checked.describe(e);
      if (logged.add(message)) {
        ILog.of(FocusView.class).error("The view " + getPartName() + " failed", e);
      }
      return excuse(message);
    }
  }

  /** Returns the error that a view shows as it is, in place of its content. */
  protected static InputException lacking(String message) {
    return new InputException(Location.of(""), message);
  }

  static RunResults analysisOf(Moment moment) {
    return moment.analysis().orElseThrow(() -> lacking(NO_RUN));
  }

  @Override
  public void dispose() {
    Focus.INSTANCE.listeners().remove(listener);
    getSite().getPage().removePartListener(shown);
    super.dispose();
  }
}
