package org.hingeworks.ui.results;

import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.hingeworks.ui.editor.text.ReferencesView;
import org.hingeworks.ui.results.running.CampaignView;
import org.hingeworks.ui.results.running.RunsView;
import org.hingeworks.ui.results.views.CurvesView;
import org.hingeworks.ui.results.views.DeformedView;
import org.hingeworks.ui.results.views.ModelView;
import org.hingeworks.ui.results.views.PlugInView;
import org.hingeworks.ui.results.views.RecordView;
import org.hingeworks.ui.results.views.SectionView;
import org.hingeworks.ui.results.views.StoreysView;
import org.hingeworks.ui.results.views.TablesView;

/** Files and runs on the left, the text in the middle, pictures on the right. */
@NonNullByDefault({})
public final class Perspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    IFolderLayout files = layout.createFolder("files", IPageLayout.LEFT, 0.19f, editors);
    files.addView(IPageLayout.ID_PROJECT_EXPLORER);
    files.addView(IPageLayout.ID_OUTLINE);
    layout.addView(RunsView.ID, IPageLayout.BOTTOM, 0.38f, "files");
    IFolderLayout frames = layout.createFolder("frames", IPageLayout.RIGHT, 0.5f, editors);
    frames.addView(ModelView.ID);
    frames.addView(DeformedView.ID);
    frames.addView(CampaignView.ID);
    IFolderLayout charts = layout.createFolder("charts", IPageLayout.BOTTOM, 0.54f, "frames");
    charts.addView(CurvesView.ID);
    charts.addView(StoreysView.ID);
    charts.addView(SectionView.ID);
    charts.addView(RecordView.ID);
    charts.addPlaceholder(PlugInView.ID + ":*");
    IFolderLayout lists = layout.createFolder("lists", IPageLayout.BOTTOM, 0.66f, editors);
    lists.addView(IPageLayout.ID_PROBLEM_VIEW);
    lists.addView(TablesView.ID);
    lists.addPlaceholder(ReferencesView.ID);
    lists.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    Stream.of("newProject", "newModel", "importDeck", "examples")
        .forEach(wizard -> layout.addNewWizardShortcut("org.hingeworks.ui.editor." + wizard));
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.file");
    Stream.of(
            IPageLayout.ID_PROJECT_EXPLORER,
            IPageLayout.ID_OUTLINE,
            IPageLayout.ID_PROBLEM_VIEW,
            IPageLayout.ID_PROGRESS_VIEW)
        .forEach(layout::addShowViewShortcut);
  }
}
