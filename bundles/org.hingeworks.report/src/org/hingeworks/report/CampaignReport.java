package org.hingeworks.report;

import java.util.Optional;
import org.hingeworks.campaign.store.Listing;
import org.hingeworks.campaign.store.SavedCampaign;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.dsl.text.FrameImporter;
import org.hingeworks.model.expansion.LibraryTexts;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.prepare.steps.Inspection;
import org.hingeworks.prepare.steps.Preparation;
import org.hingeworks.scenes.api.Chart;
import org.hingeworks.scenes.charts.Plot;

/** The page about a campaign. */
public final class CampaignReport {
  private static final int MOST_ROWS = 500;
  private static final int MOST_NOTES = 20;
  private static final int MOST_CHARTS = 24;

  private CampaignReport() {}

  public static String of(SavedCampaign campaign) {
    Page page =
        new Page(
            campaign.about("model") + ": " + campaign.about("name"),
            "A campaign of the kind "
                + campaign.about("kind")
                + " on "
                + campaign.about("analysis")
                + ", run by "
                + campaign.about("program")
                + (campaign.settings().isEmpty()
                    ? ""
                    : ", with " + String.join(", ", campaign.settings()))
                + ".");
    Listing cases = campaign.listing("cases").orElseThrow();
    page.chapter("Summary");
    page.paragraph(campaign.about("tally") + ".");
    campaign.notes().stream().limit(MOST_NOTES).forEach(page::note);
    Problems problems = new Problems();
    Inspection model = inspect(campaign, problems);
    ModelChapters.addWarnings(page, problems);
    for (Chart chart : new CampaignCharts(campaign).all().stream().limit(MOST_CHARTS).toList()) {
      if (campaign.listing("fragility").isPresent()) {
        page.figure(new Plot(chart), 380);
      } else {
        page.halfFigure(new Plot(chart), 280);
      }
    }
    campaign
        .listing("fragility")
        .ifPresent(
            fits -> {
              page.heading("Fragility");
              page.paragraph(
                  "Lognormal curves of the largest likelihood. A collapse exceeds every limit."
                      + " Cases that neither completed nor collapsed are left out. An empty fit"
                      + " means that the cases do not determine one.");
              page.table(fits.headers(), fits.rows(), MOST_ROWS);
            });
    campaign
        .listing("statistics")
        .ifPresent(
            means -> {
              page.heading("Means and maxima of the completed cases");
              page.table(means.headers(), means.rows(), MOST_ROWS);
            });
    page.chapter("Cases");
    int message = cases.indexOf("message");
    page.table(
        cases.headers().subList(0, message),
        cases.rows().stream().map(row -> row.subList(0, message)).toList(),
        MOST_ROWS);
    new ModelChapters(page, model).add();
    page.input(campaign.sources());
    return page.html();
  }

  private static Inspection inspect(SavedCampaign campaign, Problems problems) {
    LibraryTexts texts =
        (path, blame) ->
            Optional.ofNullable(
                    campaign.sources().get(path.toAbsolutePath().normalize().toString()))
                .orElseThrow(
                    () -> new InputException(blame, "The campaign did not read " + path + "."));
    return Preparation.inspect(
        ModelFiles.read(
            campaign.modelFile(), campaign.sources().values().iterator().next(), problems),
        campaign.settings().stream().map(FrameImporter::parameter).toList(),
        texts,
        problems);
  }
}
