package org.hingeworks.solver;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.PreparedModel.AnalysisCase;
import org.hingeworks.results.Outcome;
import org.hingeworks.results.Progress;
import org.hingeworks.results.RunWriter;
import org.hingeworks.solver.linear.Tangent;
import org.hingeworks.solver.recorders.ModelTables;
import org.hingeworks.solver.structure.Snapshot;
import org.hingeworks.solver.structure.Structure;

/** Runs analyses in turn into a run folder, and passes over what an earlier try has finished. */
final class Sequence {
  private final Structure structure;
  private final Tangent tangent;
  private final RunWriter writer;
  private final Monitor monitor;
  private final boolean resumes;
  private final Map<String, String> fingerprints = new HashMap<>();
  private final Map<String, Outcome.Status> ended = new HashMap<>();

  Sequence(
      Structure structure, Tangent tangent, RunWriter writer, Monitor monitor, boolean resumes) {
    this.structure = structure;
    this.tangent = tangent;
    this.writer = writer;
    this.monitor = monitor;
    this.resumes = resumes;
  }

  List<Outcome> run(List<AnalysisCase> wanted, Path folder) {
    PreparedModel model = structure.model();
    boolean older = resumes && OlderRun.isIn(writer.progress());
    List<AnalysisCase> analyses =
        older ? OlderRun.toRepeat(writer.progress(), model, wanted) : wanted;
    fingerprints.putAll(Fingerprints.ofAnalyses(model.analyses()));
    fingerprints.putAll(Fingerprints.ofAnalyses(analyses));
    Snapshot unloaded = Snapshot.of(structure);
    String frame =
        Fingerprints.ofFrame(model, unloaded.values().length)
            + Arrays.hashCode(
                structure.elements().stream()
                    .mapToInt(element -> element.isPresent() ? 1 : 0)
                    .toArray());
    if (resumes) {
      dropOutdated(frame, folder, older);
    }
    Map<String, String> sources = new LinkedHashMap<>();
    model.files().forEach(file -> sources.put(file.path().toString(), file.text()));
    writer.model(frame, Fingerprints.STATE_FORMAT, sources, ModelTables.of(structure));
    States states =
        new States(resumes ? Optional.of(writer.progress()) : Optional.empty(), analyses, unloaded);
    List<Outcome> outcomes = new ArrayList<>();
    for (AnalysisCase analysis : analyses) {
      Outcome outcome = finished(analysis, states).orElseGet(() -> run(analysis, states));
      states.begun(analysis);
      ended.put(analysis.name(), outcome.status());
      outcomes.add(outcome);
      monitor.finished(outcome);
    }
    writer.finish(model.name(), model.analyses().stream().map(AnalysisCase::name).toList());
    return outcomes;
  }

  private void dropOutdated(String frame, Path folder, boolean older) {
    if (older
        ? !OlderRun.hasSameFrame(writer.progress(), structure.model())
        : !writer.progress().fits(frame)) {
      throw new InputException(
          Location.of(folder.toString()),
          "The frame, its loads or its parameters have changed since this run, or another version"
              + " made it. Only analyses and records may change. Run without --resume.");
    }
    if (older) {
      monitor.note(OlderRun.NOTE);
    }
    writer
        .progress()
        .analyses()
        .forEach(
            (name, print) -> {
              if (older || !print.equals(fingerprints.get(name))) {
                writer.discard(name);
              }
            });
  }

  /** Returns the earlier outcome, if that and the states that others want of it are all there. */
  private Optional<Outcome> finished(AnalysisCase analysis, States states) {
    return !resumes
        ? Optional.empty()
        : writer
            .progress()
            .outcome(analysis.name())
            .filter(
                outcome ->
                    outcome.status().isResult()
                        && hasWanted(analysis, outcome.effort().steps(), states));
  }

  private boolean hasWanted(AnalysisCase analysis, int upTo, States states) {
    Set<Integer> saved = writer.progress().savedSteps(analysis.name());
    return states.wantedOf(analysis.name()).stream()
        .allMatch(step -> step < 0 || step > upTo || saved.contains(step));
  }

  private Outcome run(AnalysisCase analysis, States states) {
    int checkpoint = resumes ? writer.progress().lastCheckpoint(analysis.name()) : -1;
    checkpoint = checkpoint >= 0 && hasWanted(analysis, checkpoint, states) ? checkpoint : -1;
    writer.start(analysis.name(), fingerprints.getOrDefault(analysis.name(), ""), checkpoint);
    Optional<Snapshot> start = monitor.isCancelled() ? Optional.empty() : states.startOf(analysis);
    Outcome outcome = skipped(analysis);
    if (start.isPresent()) {
      start.get().restore(structure);
      Checkpoints checkpoints = new Checkpoints(analysis.name(), writer, states, checkpoint);
      outcome =
          new AnalysisRun(analysis, structure, tangent, writer, monitor, checkpoints)
              .execute(new ConcurrentHashMap<>());
    }
    if (outcome.status() == Outcome.Status.COMPLETED) {
      Snapshot end = Snapshot.of(structure);
      states.hold(analysis.name(), AnalysisCase.AT_END, end);
      writer.state(analysis.name(), Progress.FINAL, end.values());
    }
    writer.outcome(outcome);
    return outcome;
  }

  /** What comes after a collapse has nothing to stand on, and shares its result. */
  private Outcome skipped(AnalysisCase analysis) {
    String earlier = analysis.after().orElse("");
    boolean collapsed = ended.get(earlier) == Outcome.Status.COLLAPSED && !monitor.isCancelled();
    String shortfall =
        analysis.afterStep() < 0
            ? " did not complete"
            : " did not reach step " + analysis.afterStep();
    String reason =
        monitor.isCancelled()
            ? "the run was cancelled"
            : earlier + (collapsed ? " ended in collapse" : shortfall);
    return new Outcome(
        analysis.name(),
        analysis.kind(),
        analysis.after(),
        collapsed ? Outcome.Status.COLLAPSED : Outcome.Status.SKIPPED,
        analysis.name() + " was not run, because " + reason + ".",
        Outcome.Effort.NONE,
        List.of(),
        List.of(),
        List.of());
  }
}
