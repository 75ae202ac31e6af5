package org.hingeworks.ui.editor.wizards;

import java.util.function.Consumer;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;

/** Asks for the folder and the name of a new model, and for whatever else a wizard adds. */
@NonNullByDefault({})
final class ModelFilePage extends WizardNewFileCreationPage {
  private final Consumer<Composite> more;

  ModelFilePage(IStructuredSelection selection, String description, Consumer<Composite> more) {
    super("file", selection);
    this.more = more;
    setTitle("Model");
    setDescription(description);
    setFileExtension("frame");
  }

  /** The wizard's own controls take the place of those for linked files. */
  @Override
  protected void createAdvancedControls(Composite parent) {
    more.accept(parent);
  }

  @Override
  protected IStatus validateLinkedResource() {
    return Status.OK_STATUS;
  }
}
