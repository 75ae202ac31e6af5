package org.hingeworks.ui.editor.wizards;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.ContainerGenerator;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.ui.editor.Windows;
import org.hingeworks.ui.editor.WorkbenchFiles;
import org.hingeworks.ui.editor.projects.Nature;

/** What the wizards share: their selection, and how they end. */
@NonNullByDefault({})
abstract class Beginning extends Wizard implements INewWizard, IImportWizard {
  IStructuredSelection selection = StructuredSelection.EMPTY;

  Beginning(String title) {
    setWindowTitle(title);
  }

  /** With nothing selected, the project of the active editor or the only project is meant. */
  @Override
  public void init(IWorkbench workbench, IStructuredSelection selected) {
    IEditorPart editor = Windows.page().getActiveEditor();
    IResource edited = editor == null ? null : editor.getEditorInput().getAdapter(IResource.class);
    List<IProject> projects = List.of(ResourcesPlugin.getWorkspace().getRoot().getProjects());
    selection =
        Adapters.adapt(selected.getFirstElement(), IResource.class) != null
            ? selected
            : edited != null
                ? new StructuredSelection(edited)
                : new StructuredSelection(projects.stream().limit(1).toList());
  }

  abstract void finish() throws CoreException;

  @Override
  public final boolean performFinish() {
    try {
      finish();
      return true;
    } catch (InputException e) {
      return refuse(e.source().location() + ": " + e.text());
    } catch (CoreException e) {
      return refuse(e.getStatus().getMessage());
    }
  }

  private boolean refuse(String message) {
    MessageDialog.openError(getShell(), getWindowTitle(), message);
    return false;
  }

  /** A file needs a project, so an empty workspace gets one. */
  static IStructuredSelection orFirstProject(IStructuredSelection selected) {
    try {
      return selected.isEmpty() ? new StructuredSelection(Nature.create("models", null)) : selected;
    } catch (CoreException e) {
      return selected;
    }
  }

  /** Writes the file that a page names, and opens it. */
  static void create(WizardNewFileCreationPage page, Function<Path, String> text)
      throws CoreException {
    IFile file =
        ResourcesPlugin.getWorkspace()
            .getRoot()
            .getFile(page.getContainerFullPath().append(page.getFileName()));
    byte[] content = text.apply(WorkbenchFiles.path(file)).getBytes(StandardCharsets.UTF_8);
    new ContainerGenerator(page.getContainerFullPath()).generateContainer(null);
    file.create(content, IResource.NONE, null);
    reveal(file);
  }

  static void reveal(IResource resource) {
    BasicNewResourceWizard.selectAndReveal(resource, Windows.page().getWorkbenchWindow());
    if (resource instanceof IFile) {
      Windows.show(Location.of(WorkbenchFiles.path(resource).toString()), true);
    }
  }
}
