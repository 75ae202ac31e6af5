package org.hingeworks.ui.results.focus;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.hingeworks.dsl.ide.document.Checked;
import org.hingeworks.scenes.draw.Selectable;
import org.hingeworks.ui.editor.Windows;
import org.hingeworks.ui.editor.text.FrameEditor;

/** Follows the editor: its model as it is typed, and the line of its cursor. */
@NonNullByDefault({})
public final class EditorLink implements IPartListener2, ISelectionListener {
  private static final Set<IWorkbenchPage> LINKED = Collections.newSetFromMap(new WeakHashMap<>());
  private final Consumer<Checked> onCheck =
      checked -> Focus.INSTANCE.edit(EditedModel.after(Focus.INSTANCE.now().edited(), checked));
  private FrameEditor editor;

  private EditorLink() {}

  /** Starts to follow the editors of a page, unless that has been done. */
  public static void install(IWorkbenchPage page) {
    if (LINKED.add(page)) {
      EditorLink link = new EditorLink();
      page.addPartListener(link);
      page.addPostSelectionListener(link);
      Windows.later(() -> link.follow(page.getActiveEditor()));
    }
  }

  private void follow(IWorkbenchPart part) {
    if (part instanceof FrameEditor next && next != editor) {
      if (editor != null) {
        editor.listeners().remove(onCheck);
      }
      editor = next;
      next.listeners().add(onCheck);
      next.lastCheck().ifPresent(onCheck);
    }
  }

  @Override
  public void partVisible(IWorkbenchPartReference part) {
    follow(part.getPart(false));
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    follow(part.getPart(false));
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    if (editor != null && part.getPart(false) == editor) {
      editor = null;
      Focus.INSTANCE.edit(Optional.empty());
    }
  }

  /** A line in a loop selects all that it makes, unless one of those is selected already. */
  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection selection) {
    if (part == editor && selection instanceof ITextSelection text) {
      Focus.INSTANCE
          .now()
          .edited()
          .ifPresent(
              edited -> {
                Set<Selectable> items = new LinkedHashSet<>();
                edited
                    .sources()
                    .forEach(
                        (item, source) -> {
                          if (source.location().line() == text.getStartLine() + 1) {
                            items.add(item);
                          }
                        });
                Moment now = Focus.INSTANCE.now();
                Set<Selectable> selected =
                    now.selectedIn().equals(Optional.of(edited.file())) ? now.selected() : Set.of();
                if (!items.isEmpty() && (selected.isEmpty() || !items.containsAll(selected))) {
                  Focus.INSTANCE.select(items, edited.file());
                }
              });
    }
  }

  /** Selects an item in the views, and its line if it is of the model in the editor. */
  public static void pick(Selectable item, Path modelFile) {
    Focus.INSTANCE.select(Set.of(item), modelFile);
    Focus.INSTANCE
        .now()
        .edited()
        .filter(edited -> edited.file().equals(modelFile))
        .map(edited -> edited.sources().get(item))
        .ifPresent(source -> Windows.show(source.location(), false));
  }
}
