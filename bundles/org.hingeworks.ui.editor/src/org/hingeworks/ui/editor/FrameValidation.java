package org.hingeworks.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.reconciler.DirtyRegion;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.reconciler.IReconcilingStrategyExtension;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problem;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.model.ModelFiles;
import org.hingeworks.model.expansion.Expansion;

/** Turns the problems of an open document into markers while the user types. */
public final class FrameValidation implements IReconcilingStrategy, IReconcilingStrategyExtension {
  private static final String MARKER = "org.hingeworks.ui.editor.problem";

  private IDocument document;

  @Override
  public void setDocument(IDocument newDocument) {
    document = newDocument;
  }

  @Override
  public void setProgressMonitor(IProgressMonitor monitor) {}

  @Override
  public void reconcile(DirtyRegion dirtyRegion, IRegion subRegion) {
    initialReconcile();
  }

  @Override
  public void reconcile(IRegion partition) {
    initialReconcile();
  }

  @Override
  public void initialReconcile() {
    var buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
    IFile file =
        buffer == null ? null : FileBuffers.getWorkspaceFileAtLocation(buffer.getLocation());
    if (file == null) {
      return;
    }
    String text = document.get();
    Path path = file.getLocation().toPath();
    Problems problems = new Problems();
    problems.attempt(
        () -> Expansion.expand(ModelFiles.read(path, text, problems), List.of(), problems));
    try {
      file.getWorkspace()
          .run(monitor -> mark(file, path, problems), null, IWorkspace.AVOID_UPDATE, null);
    } catch (CoreException e) {
      ILog.of(getClass()).log(e.getStatus());
    }
  }

  /** A problem in a library or a record is shown at the top, with its own place. */
  private void mark(IFile file, Path path, Problems problems) throws CoreException {
    file.deleteMarkers(MARKER, false, IResource.DEPTH_ZERO);
    for (Problem problem : problems.list()) {
      Location place = problem.location();
      boolean own = place.file().equals(path.toString());
      int line = own ? Math.max(1, place.line()) : 1;
      int start = own ? offset(line) + Math.max(0, place.column() - 1) : 0;
      file.createMarker(
          MARKER,
          Map.of(
              IMarker.MESSAGE,
              own ? problem.message() : place + ": " + problem.message(),
              IMarker.SEVERITY,
              problem.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
              IMarker.LINE_NUMBER,
              line,
              IMarker.CHAR_START,
              start,
              IMarker.CHAR_END,
              start + (own ? place.length() : 1)));
    }
  }

  private int offset(int line) {
    try {
      return document.getLineOffset(line - 1);
    } catch (BadLocationException e) {
      // The text has changed since, and will be checked again.
      return 0;
    }
  }
}
