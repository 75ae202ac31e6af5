package org.hingeworks.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Explorer on the left, problems below. */
@NonNullByDefault({})
public final class Perspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout.addView(IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.LEFT, 0.2f, editors);
    var bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.7f, editors);
    bottom.addView(IPageLayout.ID_PROBLEM_VIEW);
  }
}
