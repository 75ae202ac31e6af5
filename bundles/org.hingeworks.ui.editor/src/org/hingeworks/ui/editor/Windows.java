package org.hingeworks.ui.editor;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.hingeworks.core.problems.Location;
import org.hingeworks.dsl.ide.document.Document;
import org.hingeworks.model.files.ModelFiles;

/** The active window, and what is shown in it. All of this runs on the window's thread. */
public final class Windows {
  /** The id of the editor of .frame files. */
  public static final String FRAME_EDITOR = "org.hingeworks.ui.editor.frame";

  private Windows() {}

  public static IWorkbenchPage page() {
    IWorkbenchWindow active = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    return (active == null ? PlatformUI.getWorkbench().getWorkbenchWindows()[0] : active)
        .getActivePage();
  }

  /** Runs something on the window's thread, from any thread, unless the workbench has closed. */
  public static void later(Runnable work) {
    if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().getDisplay().isDisposed()) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(work);
    }
  }

  public static void complain(String title, String message) {
    MessageDialog.openError(page().getWorkbenchWindow().getShell(), title, message);
  }

  /** Opens a file, in or outside the workspace, and selects a place in it. */
  public static void show(Location place, boolean activate) {
    Path path = Path.of(place.file());
    try {
      Optional<IFile> file = WorkbenchFiles.file(path).filter(IFile::exists);
      String editor =
          ModelFiles.hasExtension(path, "frame") ? FRAME_EDITOR : EditorsUI.DEFAULT_TEXT_EDITOR_ID;
      IEditorInput input =
          file.isPresent()
              ? new FileEditorInput(file.get())
              : new FileStoreEditorInput(EFS.getLocalFileSystem().fromLocalFile(path.toFile()));
      if (page().openEditor(input, editor, activate) instanceof ITextEditor text
          && place.line() > 0) {
        IDocument content = text.getDocumentProvider().getDocument(input);
        int offset = new Document(path, content.get(), WorkbenchFiles.INSTANCE).offset(place);
        text.selectAndReveal(offset, Math.min(place.length(), content.getLength() - offset));
      }
    } catch (PartInitException e) {
      complain("Cannot open " + path.getFileName(), e.getStatus().getMessage());
    }
  }

  /** Opens a view in one of the VIEW modes of {@link IWorkbenchPage}. */
  public static IViewPart view(String id, int mode) {
    String[] parts = id.split(":", 2);
    try {
      return page().showView(parts[0], parts.length > 1 ? parts[1] : null, mode);
    } catch (PartInitException e) {
      throw new IllegalStateException("The view " + id + " cannot be opened", e);
    }
  }
}
