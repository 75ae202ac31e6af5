package org.hingeworks.ui.editor.text;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.AbstractTreeViewer;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.hingeworks.dsl.ide.layout.Outline;
import org.hingeworks.ui.editor.Windows;

/** The statements of a model as a tree. */
@NonNullByDefault({})
final class OutlinePage extends ContentOutlinePage implements ITreeContentProvider {
  /** A deck of thousands of lines would make the tree slow, and no easier to read. */
  private static final int MOST = 500;

  private List<Outline> entries = List.of();

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setContentProvider(this);
    tree.setDisplayIncrementally(MOST);
    tree.setAutoExpandLevel(AbstractTreeViewer.ALL_LEVELS);
    tree.setLabelProvider(
        new StyledCellLabelProvider() {
          @Override
          public void update(ViewerCell cell) {
            Outline entry = (Outline) cell.getElement();
            StyledString label =
                new StyledString(entry.label())
                    .append("  " + entry.detail(), StyledString.QUALIFIER_STYLER);
            cell.setText(label.getString());
            cell.setStyleRanges(label.getStyleRanges());
          }
        });
    tree.addSelectionChangedListener(
        event -> {
          if (tree.getControl().isFocusControl()
              && event.getStructuredSelection().getFirstElement() instanceof Outline entry) {
            Windows.show(entry.name(), false);
          }
        });
    tree.setInput(entries);
  }

  void show(List<Outline> latest) {
    boolean changed = !latest.equals(entries);
    entries = latest;
    if (changed && getControl() != null && !getControl().isDisposed()) {
      getTreeViewer().setInput(entries);
    }
  }

  @Override
  public Object[] getElements(Object input) {
    return entries.toArray();
  }

  @Override
  public Object[] getChildren(Object entry) {
    return ((Outline) entry).children().toArray();
  }

  @Override
  public Object getParent(Object entry) {
    return null;
  }

  @Override
  public boolean hasChildren(Object entry) {
    return !((Outline) entry).children().isEmpty();
  }
}
