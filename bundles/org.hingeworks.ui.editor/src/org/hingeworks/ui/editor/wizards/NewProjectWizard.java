package org.hingeworks.ui.editor.wizards;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.dialogs.WizardNewProjectReferencePage;
import org.hingeworks.ui.editor.projects.Nature;

/** Makes a project, which may reference libraries. */
@NonNullByDefault({})
public final class NewProjectWizard extends Beginning {
  private final WizardNewProjectCreationPage place = new WizardNewProjectCreationPage("place");
  private final WizardNewProjectReferencePage references =
      new WizardNewProjectReferencePage("references");

  /** Made by the workbench. */
  public NewProjectWizard() {
    super("New Hingeworks Project");
  }

  @Override
  public void addPages() {
    place.setTitle("Project");
    place.setDescription("A project holds models, libraries, records and runs.");
    references.setTitle("Libraries");
    references.setDescription(
        "Models can import from the projects that are ticked, if their folders lie beside this"
            + " one's.");
    addPage(place);
    addPage(references);
  }

  @Override
  void finish() throws CoreException {
    reveal(
        Nature.create(
            place.getProjectName(),
            place.useDefaults() ? null : place.getLocationURI(),
            references.getReferencedProjects()));
  }
}
