package org.hingeworks.ui.results.running;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.IWorkbenchPage;
import org.hingeworks.campaign.Plan;
import org.hingeworks.campaign.Runner;
import org.hingeworks.campaign.Summary;
import org.hingeworks.campaign.Watcher;
import org.hingeworks.campaign.slurm.Cluster;
import org.hingeworks.campaign.store.CampaignFolder;
import org.hingeworks.campaign.store.Journal;
import org.hingeworks.campaign.store.SavedCampaign;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.scenes.runs.SavedRun;
import org.hingeworks.ui.editor.Windows;

/** The campaigns of a model in the background. They always go on from the cases that they have. */
public final class CampaignJob extends RunJob {
  private static final long UPDATE_NANOS = 500_000_000L;
  private final Path file;

  private CampaignJob(Path file) {
    super(RunRequest.asWritten(file));
    this.file = file;
  }

  public static void start(Path file) {
    Windows.view(CampaignView.ID, IWorkbenchPage.VIEW_VISIBLE);
    new CampaignJob(file).launch();
  }

  /** Runs a case again as an ordinary run, and shows that. */
  public static void open(Path folder, SavedCampaign campaign, int number) {
    new RunJob(new RunRequest(campaign.modelFile(), List.of(), campaign.settings(), false)) {
      @Override
      void perform(PreparedModel model, Problems problems, IProgressMonitor monitor) {
        Path run = folder.resolve("case-" + number + ".run");
        try (Journal journal = CampaignFolder.journal(folder)) {
          Runner.open(
              new Plan(model, campaign.settings(), campaign.about("name")),
              journal,
              number,
              run,
              new Follower(monitor));
        }
        show(run);
      }
    }.launch();
  }

  @Override
  void perform(PreparedModel model, Problems problems, IProgressMonitor monitor) {
    for (String name :
        model.campaigns().isEmpty()
            ? List.of("")
            : model.campaigns().stream().map(PreparedModel.Study::name).toList()) {
      Plan plan = new Plan(model, List.of(), name);
      plan.check(problems);
      if (problems.hasErrors() || monitor.isCanceled()) {
        return;
      }
      Path folder =
          file.resolveSibling(SavedRun.RUNS)
              .resolve(ModelFiles.stem(file) + "-" + name.replace(" ", "") + ".campaign");
      try (CampaignFolder owned = CampaignFolder.claim(folder);
          Journal journal = CampaignFolder.journal(folder)) {
        Watcher watcher = watcher(name, monitor);
        new Cluster(folder, watcher).requireIdle();
        journal.forgetFailed();
        new Runner(plan, journal, watcher).run(plan.pending(journal), threads());
        owned.publish(new Summary(plan, journal).results());
      }
      refresh(folder);
      Windows.later(() -> view().open(folder));
    }
  }

  private static CampaignView view() {
    return (CampaignView) Windows.view(CampaignView.ID, IWorkbenchPage.VIEW_CREATE);
  }

  private static Watcher watcher(String name, IProgressMonitor monitor) {
    long started = System.nanoTime();
    return new Watcher() {
      private long next = started;

      @Override
      public void progress(int done, int left) {
        if (System.nanoTime() - next >= 0) {
          next = System.nanoTime() + UPDATE_NANOS;
          String text =
              name + ": " + Watcher.describe(done, left, (System.nanoTime() - started) / 1e9);
          monitor.subTask(text);
          Windows.later(() -> view().tell(text));
        }
      }

      @Override
      public boolean isCancelled() {
        return monitor.isCanceled();
      }
    };
  }
}
