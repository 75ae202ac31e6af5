package org.hingeworks.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.campaign.design.ExperimentDesign;
import org.hingeworks.campaign.design.Ladder;
import org.hingeworks.campaign.design.Variants;
import org.hingeworks.campaign.store.Case;
import org.hingeworks.campaign.store.Journal;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problem;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.Words;
import org.hingeworks.dsl.text.FrameImporter;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.steps.Preparation;
import org.hingeworks.solver.Fingerprints;
import org.hingeworks.solver.Job;

/**
 * A campaign of a checked model, as chains of cases. Chains can be run in any order and anywhere.
 */
public final class Plan {
  /** The cases of one variant and one earthquake on one ladder. */
  public record Chain(int variant, int earthquake, Ladder ladder) {}

  private final PreparedModel model;
  private final List<String> settings;
  private final PreparedModel.Study study;
  private final ExperimentDesign design;
  private final List<String> prints = new ArrayList<>();

  /**
   * Plans the campaign of a name, which may be empty if the model has only one.
   *
   * @param settings the values that the model was given, as NAME=VALUE
   */
  public Plan(PreparedModel model, List<String> settings, String name) {
    this.model = model;
    this.settings = List.copyOf(settings);
    study = choose(model, name);
    design = (ExperimentDesign) study.design();
    for (Variants.Factor factor : design.variants().factors()) {
      if (settings.stream()
          .anyMatch(
              setting -> setting.replaceFirst("(?s)\\s*=.*", "").strip().equals(factor.name()))) {
        throw new InputException(
            study.source(), "The campaign varies " + factor.name() + ". Remove its --set.");
      }
    }
    String frame = Fingerprints.ofRuns(model, design.chain(model)) + design.measure();
    design.suite().forEach(earthquake -> prints.add(frame + earthquake.components()));
    prints.addAll(prints.isEmpty() ? List.of(frame) : List.of());
  }

  private static PreparedModel.Study choose(PreparedModel model, String name) {
    List<String> known = model.campaigns().stream().map(PreparedModel.Study::name).toList();
    int index =
        name.isEmpty() && known.size() == 1
            ? 0
            : known.indexOf(name.replace(" ", "").replace(",", ", "));
    if (index >= 0) {
      return model.campaigns().get(index);
    }
    throw new InputException(
        Location.of(model.files().get(0).path().toString()),
        known.isEmpty()
            ? "The model has no campaign. Add one, as in campaign Study ida { run Quake  x NS }."
            : name.isEmpty()
                ? "The model has several campaigns. Choose " + Words.either(known) + " with --name."
                : "There is no campaign " + name + "." + Words.hint(name, known));
  }

  /**
   * A fault that both the first and the last variant have is taken for one of the whole campaign.
   */
  public void check(Problems problems) {
    Problems first = new Problems();
    Problems last = new Problems();
    Job.prepare(variant(0, first), 1, first).ifPresent(Job::close);
    if (first.hasErrors()) {
      Job.prepare(variant(design.variants().count() - 1, last), 1, last).ifPresent(Job::close);
    }
    if (last.hasErrors()) {
      String where =
          design.variants().factors().isEmpty()
              ? ""
              : "With " + String.join(", ", settingsOf(0)) + ": ";
      first.list().stream()
          .filter(Problem::isError)
          .forEach(problem -> problems.error(problem.location(), where + problem.message()));
    }
  }

  public PreparedModel model() {
    return model;
  }

  public List<String> settings() {
    return settings;
  }

  public PreparedModel.Study study() {
    return study;
  }

  public ExperimentDesign design() {
    return design;
  }

  public int size() {
    return design.variants().count() * design.earthquakes() * design.ladders().size();
  }

  public Chain chain(int index) {
    int ladders = design.ladders().size();
    return new Chain(
        index / ladders / design.earthquakes(),
        index / ladders % design.earthquakes(),
        design.ladders().get(index % ladders));
  }

  List<String> settingsOf(int variant) {
    return design.variants().settings(variant, model.units());
  }

  /** Expands the model with a variant's values. EMF serves one thread at a time. */
  synchronized PreparedModel variant(int variant, Problems problems) {
    return design.variants().factors().isEmpty()
        ? model
        : Preparation.prepare(
            model.files().get(0),
            Stream.concat(settings.stream(), settingsOf(variant).stream())
                .map(FrameImporter::parameter)
                .toList(),
            problems);
  }

  /**
   * Returns what a case is known by. It follows all that the result depends on, and nothing else.
   */
  String key(Chain chain, double level) {
    return Fingerprints.digest(
        prints.get(chain.earthquake) + settingsOf(chain.variant) + Double.toHexString(level));
  }

  /** Returns a digest that changes if the chains do. */
  public String fingerprint() {
    return Fingerprints.digest(
        prints
            + " "
            + design.ladders()
            + size()
            + settingsOf(0)
            + settingsOf(design.variants().count() - 1));
  }

  /** Returns the cases of a chain that a journal has, in the order in which they were run. */
  public List<Case> finished(Chain chain, Journal journal) {
    List<Case> cases = new ArrayList<>();
    for (OptionalDouble level = chain.ladder.next(cases);
        level.isPresent();
        level = chain.ladder.next(cases)) {
      Optional<Case> known = journal.find(key(chain, level.getAsDouble()));
      if (known.isEmpty()) {
        break;
      }
      cases.add(known.get());
    }
    return cases;
  }

  /** Returns how many cases of a chain are still to be run, at most. */
  public int lacking(int index, Journal journal) {
    Chain chain = chain(index);
    List<Case> cases = finished(chain, journal);
    return chain.ladder.next(cases).isEmpty() ? 0 : chain.ladder.runs() - cases.size();
  }

  /** Returns the chains that are not finished. */
  public List<Integer> pending(Journal journal) {
    return IntStream.range(0, size()).filter(index -> lacking(index, journal) > 0).boxed().toList();
  }
}
