package org.hingeworks.ui.editor.wizards;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Copies the examples into the workspace. */
@NonNullByDefault({})
public final class ExamplesWizard extends Beginning {
  /** Made by the workbench. */
  public ExamplesWizard() {
    super("Hingeworks Examples");
  }

  @Override
  public void addPages() {
    addPage(
        new WizardPage("examples", "Examples", null) {
          @Override
          public void createControl(Composite parent) {
            Label text = new Label(parent, SWT.WRAP);
            text.setText(
                "Finish copies the example models, decks and records into a project named"
                    + " examples.\n"
                    + "Files that are there already stay as they are.");
            setControl(text);
          }
        });
  }

  @Override
  void finish() throws CoreException {
    Examples.openFirst();
  }
}
