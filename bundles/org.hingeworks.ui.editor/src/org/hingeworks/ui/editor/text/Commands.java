package org.hingeworks.ui.editor.text;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.dsl.ide.document.Document;
import org.hingeworks.dsl.ide.layout.Formatter;
import org.hingeworks.dsl.ide.names.Index;
import org.hingeworks.dsl.ide.names.Navigation;
import org.hingeworks.dsl.ide.names.Renaming;
import org.hingeworks.ui.editor.Edits;
import org.hingeworks.ui.editor.Windows;

/** The commands of the editor, told apart by the last word of their ids. */
@NonNullByDefault({})
public final class Commands extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws org.eclipse.core.commands.ExecutionException {
    if (HandlerUtil.getActiveEditor(event) instanceof FrameEditor editor) {
      Document document = editor.document();
      switch (event.getCommand().getId().replaceFirst(".*\\.", "")) {
        case "format" -> {
          if (editor.validateEditorInputState()) {
            Edits.apply(editor.viewer(), document, Formatter.format(document));
          }
        }
        case "comment" -> toggleComment(editor);
        case "definition" ->
            Navigation.definition(document, editor.caret())
                .ifPresent(place -> Windows.show(place, true));
        case "references" ->
            ((ReferencesView) Windows.view(ReferencesView.ID, IWorkbenchPage.VIEW_VISIBLE))
                .show(Navigation.references(document, editor.caret()));
        case "rename" -> rename(editor);
        default ->
            throw new org.eclipse.core.commands.ExecutionException(
                "Unknown command " + event.getCommand());
      }
    }
    return null;
  }

  private static void toggleComment(FrameEditor editor) {
    ITextSelection selection = (ITextSelection) editor.getSelectionProvider().getSelection();
    boolean commented =
        editor
            .document()
            .text()
            .lines()
            .limit(selection.getEndLine() + 1)
            .skip(selection.getStartLine())
            .allMatch(line -> line.stripLeading().startsWith("//"));
    if (editor.validateEditorInputState()) {
      editor
          .viewer()
          .doOperation(commented ? ITextOperationTarget.STRIP_PREFIX : ITextOperationTarget.PREFIX);
    }
  }

  private static void rename(FrameEditor editor) {
    Document document = editor.document();
    int offset = editor.caret();
    String name = new Index(document).at(offset).map(found -> found.symbol().name()).orElse("");
    try {
      Renaming.rename(document, offset, name);
      InputDialog dialog =
          new InputDialog(
              editor.getSite().getShell(),
              "Rename",
              "New name for " + name + ". Every file that uses it is changed and saved.",
              name,
              null);
      if (dialog.open() == Window.OK) {
        Edits.applyAndSave(Renaming.rename(document, offset, dialog.getValue().strip()));
      }
    } catch (InputException e) {
      Windows.complain("Cannot rename", e.text());
    } catch (CoreException e) {
      Windows.complain("Cannot rename", e.getStatus().getMessage());
    }
  }
}
