package org.hingeworks.ui.editor.projects;

import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Has the models of a project checked after a change. A build locks the workspace, which holds up
 * every save; so {@link ModelChecks} does the work.
 */
@NonNullByDefault({})
public final class ProjectBuilder extends IncrementalProjectBuilder {
  static final String ID = "org.hingeworks.ui.editor.builder";

  @Override
  protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) {
    if (kind == FULL_BUILD) {
      ModelChecks.INSTANCE.forget(getProject());
    }
    ModelChecks.INSTANCE.request(getProject());
    // An import by path can reach any project, so all are watched.
    return Stream.of(getProject().getWorkspace().getRoot().getProjects())
        .filter(project -> project.isOpen() && !project.equals(getProject()))
        .toArray(IProject[]::new);
  }

  @Override
  protected void clean(IProgressMonitor monitor) throws CoreException {
    ModelChecks.INSTANCE.forget(getProject());
    getProject().deleteMarkers(Markers.TYPE, false, IResource.DEPTH_INFINITE);
  }
}
