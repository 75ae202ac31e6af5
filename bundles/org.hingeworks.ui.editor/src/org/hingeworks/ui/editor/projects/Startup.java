package org.hingeworks.ui.editor.projects;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.hingeworks.core.extensions.PlugIns;
import org.hingeworks.dsl.ide.FollowingElements;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/** The work at start. It also has all projects checked when one comes or goes, as no builder is. */
@NonNullByDefault({})
public final class Startup implements IStartup {
  @Override
  public void earlyStartup() {
    noteUnresolvedPlugIns();
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    org.eclipse.core.runtime.jobs.Job rebuild =
        org.eclipse.core.runtime.jobs.Job.create(
            "Checking models",
            (ICoreRunnable)
                monitor -> {
                  for (IProject project : workspace.getRoot().getProjects()) {
                    if (project.isOpen() && project.hasNature(Nature.ID)) {
                      project.touch(monitor);
                    }
                  }
                });
    workspace.addResourceChangeListener(
        event -> {
          if (event
                  .getDelta()
                  .getAffectedChildren(IResourceDelta.ADDED | IResourceDelta.REMOVED)
                  .length
              > 0) {
            rebuild.schedule(500);
          }
        },
        IResourceChangeEvent.POST_CHANGE);
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(() -> Display.getCurrent().disposeExec(ModelChecks.INSTANCE::cancel));
    // The plug-ins may have changed since the markers were made.
    rebuild.schedule(3000);
    // The parser for completion takes a second to wire, which the first request should not wait
    // for.
    org.eclipse.core.runtime.jobs.Job.createSystem(
            "Preparing completion", (ICoreRunnable) monitor -> new FollowingElements("node "))
        .schedule(2000);
  }

  /** Equinox passes over a plug-in whose manifest it cannot satisfy. Starting it tells why. */
  private static void noteUnresolvedPlugIns() {
    for (Bundle bundle : FrameworkUtil.getBundle(Platform.class).getBundleContext().getBundles()) {
      try {
        if (bundle.getState() == Bundle.INSTALLED && bundle.getEntry("plugin.xml") != null) {
          bundle.start(Bundle.START_TRANSIENT);
        }
      } catch (BundleException e) {
        PlugIns.noteFault(
            "The plug-in "
                + bundle.getSymbolicName()
                + " cannot be loaded: "
                + e.getMessage().replaceAll("\\s+", " ").strip()
                + ".");
      }
    }
  }
}
