package org.hingeworks.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.hingeworks.dsl.ide.assist.Snippet;
import org.hingeworks.dsl.ide.document.Document;
import org.hingeworks.dsl.ide.document.Edit;

/** Makes the edits that the services propose. */
public final class Edits {
  private Edits() {}

  /** Edits an open text as one step to undo, and lets the user fill in any fields. */
  public static void apply(ITextViewer viewer, Document document, List<Edit> edits) {
    IRewriteTarget target = ((ITextViewerExtension) viewer).getRewriteTarget();
    target.beginCompoundChange();
    try {
      replace(viewer.getDocument(), document, edits);
      if (edits.size() == 1) {
        fillIn(viewer, document.offset(edits.get(0).place()), new Snippet(edits.get(0).text()));
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException("The text changed under an edit", e);
    } finally {
      target.endCompoundChange();
    }
  }

  private static void replace(IDocument content, Document document, List<Edit> edits)
      throws BadLocationException {
    for (Edit edit : Edit.lastFirst(edits)) {
      content.replace(
          document.offset(edit.place()), edit.place().length(), new Snippet(edit.text()).text());
    }
  }

  private static void fillIn(ITextViewer viewer, int start, Snippet snippet)
      throws BadLocationException {
    Map<Integer, LinkedPositionGroup> groups = new LinkedHashMap<>();
    for (Snippet.Blank blank : snippet.blanks()) {
      groups
          .computeIfAbsent(blank.number(), number -> new LinkedPositionGroup())
          .addPosition(
              new LinkedPosition(viewer.getDocument(), start + blank.offset(), blank.length()));
    }
    if (!groups.isEmpty()) {
      LinkedModeModel.closeAllModels(viewer.getDocument());
      LinkedModeModel model = new LinkedModeModel();
      for (LinkedPositionGroup group : groups.values()) {
        model.addGroup(group);
      }
      model.forceInstall();
      LinkedModeUI fields = new EditorLinkedModeUI(model, viewer);
      fields.setExitPosition(viewer, start + snippet.text().length(), 0, Integer.MAX_VALUE);
      fields.enter();
    }
  }

  /** Edits files, open or closed, and saves them. If one is read-only, none is changed. */
  public static void applyAndSave(List<Edit> edits) throws CoreException {
    Map<Path, List<Edit>> byFile =
        edits.stream().collect(Collectors.groupingBy(edit -> Path.of(edit.place().file())));
    for (Path path : byFile.keySet()) {
      if (!Files.isWritable(path)) {
        throw new CoreException(Status.error(path + " is read-only, so nothing was changed."));
      }
    }
    ResourcesPlugin.getWorkspace()
        .run(
            monitor -> {
              for (var entry : byFile.entrySet()) {
                applyAndSave(entry.getKey(), entry.getValue());
              }
            },
            null);
  }

  private static void applyAndSave(Path path, List<Edit> edits) throws CoreException {
    Optional<IFile> file = WorkbenchFiles.file(path);
    IPath place = file.map(IFile::getFullPath).orElse(IPath.fromPath(path));
    LocationKind kind = file.isPresent() ? LocationKind.IFILE : LocationKind.LOCATION;
    ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
    buffers.connect(place, kind, null);
    try {
      ITextFileBuffer buffer =
          WorkbenchFiles.buffer(path).orElseGet(() -> buffers.getTextFileBuffer(place, kind));
      replace(
          buffer.getDocument(),
          new Document(path, buffer.getDocument().get(), WorkbenchFiles.INSTANCE),
          edits);
      buffer.commit(null, true);
    } catch (BadLocationException e) {
      throw new CoreException(Status.error(path + " changed under the edit.", e));
    } finally {
      buffers.disconnect(place, kind, null);
    }
  }
}
