package org.hingeworks.ui.results.running;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.handlers.HandlerUtil;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.ui.editor.Windows;
import org.hingeworks.ui.editor.WorkbenchFiles;

/** The commands of the Run menu, told apart by the last word of their ids. */
@NonNullByDefault({})
public final class RunCommands extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    String command = event.getCommand().getId().replaceFirst(".*\\.", "");
    Optional<Path> file = chosenFile(event);
    if (command.equals("cancel")) {
      RunJob.running().forEach(RunJob::cancel);
    } else if (file.isEmpty()) {
      Windows.complain("Run", "Open a model or a deck, or select one in the Project Explorer.");
    } else if (command.equals("campaign")) {
      CampaignJob.start(file.get());
    } else if (command.equals("run")) {
      RunJob.start(RunRequest.asWritten(file.get()));
    } else {
      try {
        new RunDialog(
                HandlerUtil.getActiveShell(event),
                WorkbenchFiles.INSTANCE.read(file.get(), Location.of(file.get().toString())))
            .open();
      } catch (InputException e) {
        Windows.complain("Run", e.text());
      }
    }
    return null;
  }

  /** A file that is selected in the active view comes before that of the editor. */
  private static Optional<Path> chosenFile(ExecutionEvent event) {
    if (HandlerUtil.getCurrentStructuredSelection(event).getFirstElement() instanceof IFile file) {
      return Optional.of(WorkbenchFiles.path(file));
    }
    IEditorPart editor = Windows.page().getActiveEditor();
    return editor != null && editor.getEditorInput() instanceof IURIEditorInput input
        ? Optional.of(Path.of(input.getURI()).normalize())
        : Optional.empty();
  }
}
