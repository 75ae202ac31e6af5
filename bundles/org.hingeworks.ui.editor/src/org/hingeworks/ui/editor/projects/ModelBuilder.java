package org.hingeworks.ui.editor.projects;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hingeworks.dsl.ide.document.Checked;
import org.hingeworks.dsl.ide.names.Navigation;
import org.hingeworks.model.ModelFile;
import org.hingeworks.model.frame.RecordDefinition;
import org.hingeworks.ui.editor.WorkbenchFiles;

/** Checks the models of a project, open or not, when they or the files that they read change. */
@NonNullByDefault({})
public final class ModelBuilder extends IncrementalProjectBuilder {
  static final String ID = "org.hingeworks.ui.editor.builder";

  /**
   * The files that each sound model read. One with errors is absent, since any file may mend it.
   */
  private final Map<IResource, Set<Path>> inputs = new HashMap<>();

  @Override
  protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
      throws CoreException {
    Set<Path> changed = new HashSet<>();
    if (kind == FULL_BUILD || !collectChanges(changed)) {
      inputs.clear();
      changed.add(WorkbenchFiles.path(getProject()));
    }
    List<IResource> models = WorkbenchFiles.find(getProject(), WorkbenchFiles::isModel);
    inputs.keySet().retainAll(models);
    inputs.values().removeIf(read -> !Collections.disjoint(read, changed));
    SubMonitor progress = SubMonitor.convert(monitor, "Checking models", models.size());
    for (IResource model : changed.isEmpty() ? List.<IResource>of() : models) {
      if (progress.isCanceled() || isInterrupted()) {
        forgetLastBuiltState();
        break;
      }
      if (!inputs.containsKey(model)) {
        Markers.check((IFile) model)
            .filter(checked -> !checked.hasErrors())
            .ifPresent(checked -> inputs.put(model, read(checked)));
      }
      progress.worked(1);
    }
    return watched();
  }

  /** An import by path can reach any project, so all are watched. */
  private IProject[] watched() {
    return Stream.of(getProject().getWorkspace().getRoot().getProjects())
        .filter(project -> project.isOpen() && !project.equals(getProject()))
        .toArray(IProject[]::new);
  }

  /** Returns false if a change may lead imports to other files, so that all must be checked. */
  private boolean collectChanges(Set<Path> changed) {
    for (IProject project : Stream.concat(Stream.of(getProject()), Stream.of(watched())).toList()) {
      IResourceDelta delta = getDelta(project);
      if (delta == null
          || project.equals(getProject()) && (delta.getFlags() & IResourceDelta.DESCRIPTION) != 0) {
        return false;
      }
      for (IResourceDelta file : WorkbenchFiles.changedFiles(delta)) {
        IResource resource = file.getResource();
        if (resource.getName().equals(".project")
            || WorkbenchFiles.isModel(resource) && file.getKind() != IResourceDelta.CHANGED) {
          return false;
        }
        Optional.ofNullable(resource.getLocation())
            .ifPresent(known -> changed.add(WorkbenchFiles.path(resource)));
      }
    }
    return true;
  }

  private static Set<Path> read(Checked checked) {
    Set<Path> files = new HashSet<>();
    for (ModelFile file : checked.model().orElseThrow().files()) {
      Path path = file.path().toAbsolutePath().normalize();
      files.add(path);
      file.model()
          .eAllContents()
          .forEachRemaining(
              object -> {
                if (object instanceof RecordDefinition record) {
                  Navigation.recordFile(path, record).ifPresent(files::add);
                }
              });
    }
    return files;
  }

  @Override
  protected void clean(IProgressMonitor monitor) throws CoreException {
    inputs.clear();
    getProject().deleteMarkers(Markers.TYPE, false, IResource.DEPTH_INFINITE);
  }
}
