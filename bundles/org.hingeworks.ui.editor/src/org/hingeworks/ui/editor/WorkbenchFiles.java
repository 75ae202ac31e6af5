package org.hingeworks.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.hingeworks.dsl.ide.document.Workspace;

/** The workspace and its open texts, as the editor services see them. */
public final class WorkbenchFiles implements Workspace {
  public static final WorkbenchFiles INSTANCE = new WorkbenchFiles();

  private WorkbenchFiles() {}

  public static Path path(IResource resource) {
    return resource.getLocation().toPath().toAbsolutePath().normalize();
  }

  /** Returns the file of an open project that lies at a path. */
  public static Optional<IFile> file(Path path) {
    return Optional.ofNullable(
            ResourcesPlugin.getWorkspace()
                .getRoot()
                .getFileForLocation(IPath.fromPath(path.toAbsolutePath().normalize())))
        .filter(file -> file.getProject().isOpen());
  }

  /** Returns the buffer of a file that is open. */
  public static Optional<ITextFileBuffer> buffer(Path path) {
    ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
    return file(path)
        .map(file -> buffers.getTextFileBuffer(file.getFullPath(), LocationKind.IFILE))
        .or(
            () ->
                Optional.ofNullable(
                    buffers.getFileStoreTextFileBuffer(
                        EFS.getLocalFileSystem().fromLocalFile(path.toFile()))));
  }

  @Override
  public Optional<String> openText(Path file) {
    return buffer(file).map(buffer -> buffer.getDocument().get());
  }

  @Override
  public Collection<Path> models() {
    return find(ResourcesPlugin.getWorkspace().getRoot(), WorkbenchFiles::isModel).stream()
        .map(WorkbenchFiles::path)
        .toList();
  }

  public static boolean isModel(IResource resource) {
    return resource.getType() == IResource.FILE
        && "frame".equalsIgnoreCase(resource.getFileExtension());
  }

  /** Lists the resources of open projects that pass a test, but for hidden ones. */
  public static List<IResource> find(IResource within, Predicate<IResource> test) {
    List<IResource> found = new ArrayList<>();
    try {
      within.accept(
          resource -> {
            if (test.test(resource) && resource.getLocation() != null) {
              found.add(resource);
            }
            return !resource.getName().startsWith(".");
          });
    } catch (CoreException e) {
      ILog.of(WorkbenchFiles.class).log(e.getStatus());
    }
    return found;
  }

  /** Returns the files that a change adds, removes or rewrites, but for the results of runs. */
  public static List<IResourceDelta> changedFiles(IResourceDelta delta) {
    IResource resource = delta.getResource();
    if (resource.getType() == IResource.FILE) {
      return delta.getKind() != IResourceDelta.CHANGED
              || (delta.getFlags() & IResourceDelta.CONTENT) != 0
          ? List.of(delta)
          : List.of();
    }
    return resource.getType() == IResource.FOLDER && resource.getName().endsWith(".run")
        ? List.of()
        : Arrays.stream(delta.getAffectedChildren())
            .flatMap(child -> changedFiles(child).stream())
            .toList();
  }
}
