package org.hingeworks.solver;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.text.Words;
import org.hingeworks.numerics.Workers;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.PreparedModel.AnalysisCase;
import org.hingeworks.results.Attachment;
import org.hingeworks.results.Outcome;
import org.hingeworks.results.OutputException;
import org.hingeworks.results.RunFolder;
import org.hingeworks.results.RunReader;
import org.hingeworks.results.RunWriter;
import org.hingeworks.solver.linear.Tangent;
import org.hingeworks.solver.recorders.Assessment;
import org.hingeworks.solver.recorders.CutRecorder;
import org.hingeworks.solver.structure.Freedoms;
import org.hingeworks.solver.structure.Structure;

/** A model that has passed every check, with its structure. It runs once. */
public final class Job implements AutoCloseable {
  /** A mode this soft, as a share of its freedoms' own stiffness, is lost in rounding. */
  private static final double MECHANISM = 1e-12;

  private final PreparedModel model;
  private final Workers workers;
  private final Structure structure;
  private final Tangent tangent;

  private Job(PreparedModel model, int threads, Problems problems) {
    this.model = model;
    workers = new Workers(threads);
    try {
      structure = new Structure(model, workers, problems);

      tangent = new Tangent(structure);
    } catch (InputException e) {
      workers.close();
      throw e;
    }
  }

  /** Refuses a model that has nothing to run. */
  public static void requireWork(PreparedModel model, Source blame) {
    if (model.members().isEmpty() || model.analyses().isEmpty()) {
      throw new InputException(
          blame, "There is nothing to run. A model needs members, and an analysis.");
    }
  }

  /** Returns the job, or nothing if there are errors or the model has no members. */
  public static Optional<Job> prepare(PreparedModel model, int threads, Problems problems) {
    List<Job> made = new ArrayList<>();
    if (!problems.hasErrors() && !model.members().isEmpty()) {
      problems.attempt(() -> made.add(new Job(model, threads, problems)));
    }
    for (Job job : made) {
      job.check(problems);
      if (!problems.hasErrors()) {
        return Optional.of(job);
      }
      job.close();
    }
    return Optional.empty();
  }

  private void check(Problems problems) {
    problems.attempt(structure::storeys);
    problems.attempt(() -> new CutRecorder(structure));
    if (!problems.hasErrors()) {
      Assessment.check(structure, problems);
    }
    problems.attempt(this::leaveOutLateMembers);
    if (structure.constraints().size() > 0) {
      Tangent.Softest softest = tangent.softest();
      if (!(softest.stiffness() > MECHANISM)) {
        Freedoms freedoms = structure.freedoms();
        boolean afloat =
            model.restraints().supports().isEmpty() && model.restraints().skews().isEmpty();
        problems.error(
            ProblemCode.MECHANISM,
            freedoms.source(softest.freedom()),
            "The frame is a mechanism: nothing holds "
                + freedoms.describe(softest.freedom())
                + (afloat
                    ? ". It has no support. Add some, as in 'support N[*, 0] fixed'."
                    : ". Add a support, a plane or a member, or remove a release."));
      }
    }
    for (AnalysisCase analysis : model.analyses()) {
      try {
        ((Analysis) analysis.design()).check(structure);
      } catch (InputException e) {
        problems.add(e.about("Analysis " + analysis.name()));
      }
    }
  }

  /** A member is not there at first if an analysis adds it, and none before that removes it. */
  private void leaveOutLateMembers() {
    Map<String, Map<String, Boolean>> activation = new HashMap<>();
    Set<String> late = new HashSet<>();
    for (AnalysisCase analysis : model.analyses()) {
      Map<String, Boolean> known =
          new HashMap<>(activation.getOrDefault(analysis.after().orElse(""), Map.of()));
      Analysis design = (Analysis) analysis.design();
      design.removes().forEach(name -> known.put(name, false));
      for (String name : design.adds()) {
        if (known.containsKey(name)) {
          throw new InputException(
              analysis.source(),
              "Analysis "
                  + analysis.name()
                  + ": "
                  + name
                  + " has been added or removed before. Define another member to add.");
        }
        late.add(name);
        known.put(name, true);
      }
      activation.put(analysis.name(), known);
    }
    if (!late.isEmpty()) {
      structure.activation().remove(model.members(late));
      tangent.factorAtRest();
    }
  }

  /** Returns words such as "12 nodes, 15 members, 54 equations". */
  public String size() {
    return Words.count(model.nodes().size(), "node")
        + ", "
        + Words.count(model.members().size(), "member")
        + ", "
        + Words.count(structure.constraints().size(), "equation");
  }

  /**
   * Returns the named analyses with those that they follow, or all if none is named. A name without
   * indices stands for its whole family.
   */
  public List<AnalysisCase> select(List<String> names, Source blame) {
    return select(model, names, blame);
  }

  /** Does the same for a model that has no job yet. */
  public static List<AnalysisCase> select(PreparedModel model, List<String> names, Source blame) {
    List<String> known = model.analyses().stream().map(AnalysisCase::name).toList();
    Set<String> wanted = new HashSet<>(names.isEmpty() ? known : List.of());
    for (String name : names) {
      String plain = name.replace(" ", "").replace(",", ", ");
      List<String> found =
          known.stream().filter(k -> k.equals(plain) || k.startsWith(plain + "[")).toList();
      if (found.isEmpty()) {
        throw Words.unknown(
            ProblemCode.UNKNOWN_NAME, blame, "There is no analysis " + name + ".", name, known);
      }
      wanted.addAll(found);
    }
    for (int i = known.size() - 1; i >= 0; i--) {
      if (wanted.contains(known.get(i))) {
        model.analyses().get(i).after().ifPresent(wanted::add);
      }
    }
    return model.analyses().stream().filter(analysis -> wanted.contains(analysis.name())).toList();
  }

  /** Runs the analyses into a run folder. One that stops early leaves its followers skipped. */
  public List<Outcome> run(List<AnalysisCase> analyses, Path folder, Monitor monitor) {
    return run(analyses, folder, monitor, false);
  }

  /** To resume, it keeps the unchanged analyses in the folder, and goes on from a checkpoint. */
  public List<Outcome> run(
      List<AnalysisCase> analyses, Path folder, Monitor monitor, boolean resumes) {
    try (RunFolder target = RunFolder.claim(folder, resumes);
        RunWriter writer = new RunWriter(target.staging())) {
      List<Outcome> outcomes =
          new Sequence(structure, tangent, writer, monitor, resumes).run(analyses, folder);
      if (resumes && monitor.isCancelled() && OlderRun.isShownBy(target, folder)) {
        return outcomes;
      }
      if (model.files().get(0) instanceof Attachment attachment) {
        try (RunReader reader = new RunReader(target.staging())) {
          attachment.write(reader, target.staging());
        } catch (IOException e) {
          throw new OutputException(folder, e);
        }
      }
      target.publish();
      return outcomes;
    }
  }

  /** Returns the means to run analyses without a run folder, in place of {@link #run}. */
  public Repeats repeats(Monitor monitor) {
    return new Repeats(structure, tangent, monitor);
  }

  @Override
  public void close() {
    workers.close();
  }
}
