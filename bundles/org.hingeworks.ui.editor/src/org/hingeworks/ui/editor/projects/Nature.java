package org.hingeworks.ui.editor.projects;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Marks a project as one of models, and gives it the builder. */
@NonNullByDefault({})
public final class Nature implements IProjectNature {
  public static final String ID = "org.hingeworks.ui.editor.nature";
  private IProject project;

  /** Makes and opens a project. Takes its folder, or null for one in the workspace. */
  public static IProject create(String name, URI folder, IProject... referenced)
      throws CoreException {
    IProject created = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
    created
        .getWorkspace()
        .run(
            monitor -> {
              IProjectDescription description = created.getWorkspace().newProjectDescription(name);
              description.setLocationURI(folder);
              created.create(description, null);
              created.open(null);
              description = created.getDescription();
              description.setNatureIds(new String[] {ID});
              description.setReferencedProjects(referenced);
              created.setDescription(description, null);
              created.setDefaultCharset("UTF-8", null);
            },
            null);
    return created;
  }

  @Override
  public void configure() throws CoreException {
    setBuilder(true);
  }

  @Override
  public void deconfigure() throws CoreException {
    setBuilder(false);
  }

  private void setBuilder(boolean present) throws CoreException {
    IProjectDescription description = project.getDescription();
    List<ICommand> commands = new ArrayList<>(List.of(description.getBuildSpec()));
    commands.removeIf(command -> command.getBuilderName().equals(ProjectBuilder.ID));
    if (present) {
      ICommand command = description.newCommand();
      command.setBuilderName(ProjectBuilder.ID);
      commands.add(command);
    }
    description.setBuildSpec(commands.toArray(new ICommand[0]));
    project.setDescription(description, null);
  }

  @Override
  public IProject getProject() {
    return project;
  }

  @Override
  public void setProject(IProject newProject) {
    project = newProject;
  }
}
