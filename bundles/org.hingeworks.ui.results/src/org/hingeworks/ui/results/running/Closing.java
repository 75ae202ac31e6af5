package org.hingeworks.ui.results.running;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;

/** Asks before the workbench closes on a run, and lets the run finish its files. */
@NonNullByDefault({})
final class Closing implements IWorkbenchListener {
  private static final long PATIENCE_MILLIS = 30_000;

  @Override
  public boolean preShutdown(IWorkbench workbench, boolean forced) {
    if (!RunJob.running().isEmpty()
        && !forced
        && !MessageDialog.openConfirm(
            null, "Hingeworks", "Cancel the run and close? The steps so far are kept.")) {
      return false;
    }
    try {
      for (RunJob job : RunJob.running()) {
        job.cancel();
        job.join(PATIENCE_MILLIS, null);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return true;
  }

  @Override
  public void postShutdown(IWorkbench workbench) {
    // The runs have ended by now.
  }
}
