package org.hingeworks.ui.editor.projects;

import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hingeworks.dsl.ide.document.Inputs;
import org.hingeworks.ui.editor.WorkbenchFiles;

/** Checks the models whose inputs have changed, open or not, without locking the workspace. */
@NonNullByDefault({})
public final class ModelChecks extends Job {
  public static final ModelChecks INSTANCE = new ModelChecks();

  private final Queue<IProject> waiting = new ConcurrentLinkedQueue<>();
  private final Map<IResource, Inputs> checked = new ConcurrentHashMap<>();

  private ModelChecks() {
    super("Checking models");
    setPriority(BUILD);
  }

  /** Has those models of the project checked that need it. */
  void request(IProject project) {
    if (!waiting.contains(project)) {
      waiting.add(project);
    }
    schedule();
  }

  /** Makes all models of the project need a check. */
  void forget(IProject project) {
    checked.keySet().removeIf(model -> model.getProject().equals(project));
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    checked.keySet().removeIf(model -> !model.exists());
    monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
    for (IProject project = waiting.poll(); project != null; project = waiting.poll()) {
      if (project.isOpen()) {
        for (IResource model : WorkbenchFiles.find(project, WorkbenchFiles::isModel)) {
          if (monitor.isCanceled()) {
            waiting.add(project);
            return Status.CANCEL_STATUS;
          }
          checkIfStale((IFile) model, monitor);
        }
      }
    }
    return Status.OK_STATUS;
  }

  /** The inputs are noted first, so that a change during the check leads to another. */
  private void checkIfStale(IFile model, IProgressMonitor monitor) {
    Inputs last = checked.get(model);
    if (model.exists() && (last == null || last.haveChanged())) {
      monitor.subTask(model.getName());
      checked.put(model, Inputs.of(WorkbenchFiles.path(model), WorkbenchFiles.INSTANCE));
      if (model.exists()) {
        Markers.check(model);
      }
    }
  }
}
