package org.hingeworks.ui.editor.text;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.hingeworks.dsl.ide.document.Checked;
import org.hingeworks.dsl.ide.document.Document;

/** Checks a text in the background, soon after each keystroke. */
final class LiveCheck {
  private static final int PAUSE_MILLIS = 80;
  private static final int STRUCTURE_PAUSE_MILLIS = 400;
  private final Job quick =
      Job.createSystem("Checking the model", (ICoreRunnable) monitor -> checkQuickly());
  private final Job full =
      Job.createSystem("Checking the structure", (ICoreRunnable) monitor -> checkStructure());
  private final Supplier<Optional<Document>> source;
  private final Consumer<Checked> listener;
  private volatile Optional<Checked> latest = Optional.empty();

  /** The listener is told on a background thread. */
  LiveCheck(Supplier<Optional<Document>> source, Consumer<Checked> listener) {
    this.source = source;
    this.listener = listener;
    quick.setPriority(Job.INTERACTIVE);
  }

  void request() {
    cancel();
    quick.schedule(PAUSE_MILLIS);
  }

  void cancel() {
    quick.cancel();
    full.cancel();
  }

  Optional<Checked> latest() {
    return latest;
  }

  private void checkQuickly() {
    source
        .get()
        .map(Checked::of)
        .filter(this::isCurrent)
        .ifPresent(
            checked -> {
              publish(checked);
              full.schedule(STRUCTURE_PAUSE_MILLIS);
            });
  }

  private void checkStructure() {
    latest.ifPresent(
        before -> {
          Checked after = before.withStructure();
          if (after.problems().size() > before.problems().size()
              && latest.orElseThrow() == before
              && isCurrent(after)) {
            publish(after);
          }
        });
  }

  private boolean isCurrent(Checked checked) {
    return source.get().filter(now -> now.text().equals(checked.document().text())).isPresent();
  }

  private void publish(Checked checked) {
    latest = Optional.of(checked);
    listener.accept(checked);
  }
}
