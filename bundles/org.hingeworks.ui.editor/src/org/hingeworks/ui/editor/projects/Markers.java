package org.hingeworks.ui.editor.projects;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problem;
import org.hingeworks.dsl.ide.document.Checked;
import org.hingeworks.dsl.ide.document.Document;
import org.hingeworks.ui.editor.WorkbenchFiles;

/** Shows the problems of a file as markers. */
public final class Markers {
  public static final String TYPE = "org.hingeworks.ui.editor.problem";

  /** The attribute of a marker that holds the code of its problem. */
  public static final String CODE = "code";

  private Markers() {}

  /** Replaces the file's markers, unless the user has changed the text since it was checked. */
  public static void set(IFile file, Checked checked) {
    Document document = checked.document();
    List<Map<String, Object>> wanted =
        checked.marks().stream().map(problem -> attributes(document, problem)).toList();
    try {
      file.getWorkspace()
          .run(
              monitor -> {
                if (file.exists()
                    && document
                        .workspace()
                        .openText(document.path())
                        .filter(text -> !text.equals(document.text()))
                        .isEmpty()) {
                  file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
                  for (Map<String, Object> attributes : wanted) {
                    file.createMarker(TYPE, attributes);
                  }
                }
              },
              null,
              IWorkspace.AVOID_UPDATE,
              null);
    } catch (CoreException e) {
      ILog.of(Markers.class).log(e.getStatus());
    }
  }

  private static Map<String, Object> attributes(Document document, Problem problem) {
    int start = document.offset(problem.location());
    return Map.of(
        IMarker.MESSAGE,
        problem.message(),
        CODE,
        problem.code().id(),
        IMarker.SEVERITY,
        problem.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
        IMarker.LINE_NUMBER,
        problem.location().line(),
        IMarker.CHAR_START,
        start,
        IMarker.CHAR_END,
        start + problem.location().length());
  }

  /** Checks a file in full, and marks it. Returns nothing if it cannot be read, which is marked. */
  public static Optional<Checked> check(IFile file) {
    Path path = WorkbenchFiles.path(file);
    try {
      Checked checked =
          Checked.of(
                  withOwnLineEnds(
                      file, WorkbenchFiles.INSTANCE.read(path, Location.of(path.toString()))))
              .withStructure();
      set(file, checked);
      return Optional.of(checked);
    } catch (InputException e) {
      set(
          file,
          new Checked(
              new Document(path, "", WorkbenchFiles.INSTANCE),
              Optional.empty(),
              List.of(e.toProblem(true))));
      return Optional.empty();
    }
  }

  /** Markers count characters, so the text must be the one that an editor would show. */
  private static Document withOwnLineEnds(IFile file, Document read) {
    try {
      String raw = file.readString();
      return raw.contains("\r\n") && raw.replace("\r\n", "\n").equals(read.text())
          ? new Document(read.path(), raw, read.workspace())
          : read;
    } catch (CoreException e) {
      return read;
    }
  }
}
