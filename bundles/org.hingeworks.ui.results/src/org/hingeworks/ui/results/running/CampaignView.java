package org.hingeworks.ui.results.running;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.hingeworks.campaign.store.Listing;
import org.hingeworks.campaign.store.SavedCampaign;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.report.CampaignCharts;
import org.hingeworks.scenes.api.Chart;
import org.hingeworks.scenes.charts.Plot;
import org.hingeworks.scenes.draw.Notice;
import org.hingeworks.scenes.draw.Picture;
import org.hingeworks.ui.editor.WorkbenchFiles;
import org.hingeworks.ui.results.focus.Focus;
import org.hingeworks.ui.results.focus.Moment;
import org.hingeworks.ui.results.views.FocusView;
import org.hingeworks.ui.results.views.PictureView;
import org.hingeworks.ui.results.widgets.LazyTable;
import org.hingeworks.ui.results.widgets.PictureCanvas;
import org.hingeworks.ui.results.widgets.Selector;

/** The charts and the cases of a campaign. A case opens as an ordinary run. */
@NonNullByDefault({})
public final class CampaignView extends FocusView<CampaignView.Content> {
  public static final String ID = "org.hingeworks.ui.results.campaign";
  private static final int DIGITS = 4;
  private final Set<Path> outside = ConcurrentHashMap.newKeySet();
  private Selector campaigns;
  private Selector charts;
  private PictureCanvas canvas;
  private LazyTable cases;
  private Optional<Opened> shown = Optional.empty();

  private record Opened(Path folder, SavedCampaign campaign, Listing cases) {}

  record Content(Picture picture, Optional<Opened> opened) {}

  @Override
  protected void create(Composite controls, Composite parent) {
    campaigns = new Selector(controls, "A campaign of the workspace", 180, this::refresh);
    charts = new Selector(controls, "The chart to draw", 240, this::refresh);
    Button open = new Button(controls, SWT.PUSH);
    open.setText("Open Case");
    open.setToolTipText("Run the selected case again, with all its results");
    open.addListener(SWT.Selection, event -> openCase(cases.table().getSelectionIndex() + 1));
    SashForm sash = new SashForm(parent, SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    Composite top = new Composite(sash, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(top);
    canvas = new PictureCanvas(top, spot -> {});
    cases = new LazyTable(sash, SWT.SINGLE, this::setUp);
    sash.setWeights(2, 1);
    PictureView.addExport(this, canvas);
  }

  /** Shows the campaign of a folder, wherever that is. */
  public void open(Path folder) {
    outside.add(folder);
    campaigns.prefer(nameOf(folder));
    refresh();
  }

  /** Opens the case with a number of the table, from 1. */
  public void openCase(int number) {
    shown
        .filter(opened -> number > 0)
        .ifPresent(opened -> CampaignJob.open(opened.folder, opened.campaign, number));
  }

  /** Shows a line above the view. */
  public void tell(String text) {
    setContentDescription(text);
  }

  public PictureCanvas canvas() {
    return canvas;
  }

  private static String nameOf(Path folder) {
    return ModelFiles.stem(folder)
        + WorkbenchFiles.file(folder.resolve(SavedCampaign.DATABASE))
            .map(file -> " in " + file.getProject().getName())
            .orElse("");
  }

  @Override
  protected boolean follows(Focus.Change change) {
    return false;
  }

  @Override
  protected Content compute(Moment moment) {
    Set<Path> folders = new TreeSet<>(outside);
    WorkbenchFiles.find(
            ResourcesPlugin.getWorkspace().getRoot(),
            file -> file.getName().equals(SavedCampaign.DATABASE))
        .forEach(file -> folders.add(WorkbenchFiles.path(file.getParent())));
    folders.removeIf(folder -> !Files.exists(folder.resolve(SavedCampaign.DATABASE)));
    Path folder =
        campaigns
            .offer(List.copyOf(folders), CampaignView::nameOf)
            .orElseThrow(
                () -> lacking("Open a model that has a campaign, and choose Run > Run Campaigns."));
    SavedCampaign campaign = SavedCampaign.read(folder);
    Picture picture =
        charts
            .offer(new CampaignCharts(campaign).all(), Chart::title)
            .<Picture>map(Plot::new)
            .orElse(new Notice("No result changes from case to case."));
    return new Content(
        picture,
        Optional.of(new Opened(folder, campaign, campaign.listing("cases").orElseThrow())));
  }

  @Override
  protected Content excuse(String message) {
    return new Content(new Notice(message), Optional.empty());
  }

  @Override
  protected void show(Content content) {
    canvas.show(content.picture);
    shown = content.opened;
    tell(shown.map(opened -> opened.campaign.about("tally")).orElse(""));
    // Another campaign's cases must not take over the selection.
    cases.table().deselectAll();
    var rows = shown.map(opened -> opened.cases.rows()).orElse(List.of());
    cases.show(
        headers(),
        rows.size(),
        row ->
            rows.get(row).stream().map(cell -> Listing.text(cell, DIGITS)).toArray(String[]::new));
  }

  private List<String> headers() {
    return shown.map(opened -> opened.cases.headers()).orElse(List.of());
  }

  private void setUp(Table table) {
    table.addListener(SWT.DefaultSelection, event -> openCase(table.getSelectionIndex() + 1));
    for (String header : headers()) {
      TableColumn column = new TableColumn(table, SWT.LEFT);
      column.setText(header);
      column.setWidth(
          header.equals("message")
              ? 600
              : Math.max(header.equals("case") ? 50 : 95, 8 * header.length() + 20));
    }
  }

  @Override
  public void setFocus() {
    cases.table().setFocus();
  }
}
