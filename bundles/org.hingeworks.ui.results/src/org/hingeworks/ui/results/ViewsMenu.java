package org.hingeworks.ui.results;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.hingeworks.ui.editor.Windows;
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
import org.hingeworks.ui.results.widgets.Actions;

/** Lists the views of results, ours and those of plug-ins. */
@NonNullByDefault({})
public final class ViewsMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    List<IContributionItem> items = new ArrayList<>();
    for (String id :
        List.of(
            RunsView.ID,
            ModelView.ID,
            DeformedView.ID,
            CurvesView.ID,
            StoreysView.ID,
            SectionView.ID,
            RecordView.ID,
            CampaignView.ID,
            TablesView.ID)) {
      items.add(item(PlatformUI.getWorkbench().getViewRegistry().find(id).getLabel(), id));
    }
    items.add(new Separator());
    PlugInView.installed().forEach((id, view) -> items.add(item(PlugInView.titleOf(view), id)));
    return items.toArray(new IContributionItem[0]);
  }

  private static IContributionItem item(String title, String id) {
    return new ActionContributionItem(
        Actions.of(
            LegacyActionTools.escapeMnemonics(title),
            "",
            () -> Windows.view(id, IWorkbenchPage.VIEW_ACTIVATE)));
  }
}
