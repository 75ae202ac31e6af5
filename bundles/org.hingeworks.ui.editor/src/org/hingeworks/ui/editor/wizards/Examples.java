package org.hingeworks.ui.editor.wizards;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.hingeworks.core.text.TextFiles;
import org.hingeworks.dsl.ide.document.Workspace;
import org.hingeworks.ui.editor.WorkbenchFiles;
import org.hingeworks.ui.editor.projects.Nature;

/** The examples that come with the product. */
public final class Examples {
  private static final String PROJECT = "examples";

  private Examples() {}

  /** Copies them into a project. Files that are there already are left as they are. */
  public static IProject install() throws CoreException {
    Path source = Path.of(System.getProperty("hingeworks.root", ""), "examples");
    if (!Files.isDirectory(source)) {
      throw new CoreException(
          Status.error("The installation has no folder " + source.toAbsolutePath() + "."));
    }
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(PROJECT);
    project
        .getWorkspace()
        .run(
            monitor -> {
              if (project.exists()) {
                project.open(null);
              } else {
                Nature.create(PROJECT, null);
              }
              try {
                for (Path file : Workspace.filesUnder(source, 4)) {
                  Path target = WorkbenchFiles.path(project).resolve(source.relativize(file));
                  if (!file.startsWith(source.resolve("plugin")) && !Files.exists(target)) {
                    Files.createDirectories(target.getParent());
                    Files.write(target, Files.readAllBytes(file));
                  }
                }
              } catch (IOException e) {
                throw new CoreException(
                    Status.error("The examples cannot be copied: " + TextFiles.reason(e) + ".", e));
              }
              project.refreshLocal(IResource.DEPTH_INFINITE, null);
            },
            null);
    return project;
  }

  /** Installs the examples, and opens the first. */
  public static IFile openFirst() throws CoreException {
    IFile first = install().getFile("two-storey.frame");
    Beginning.reveal(first);
    return first;
  }
}
