package org.hingeworks.formats.opensees;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hingeworks.core.kinds.NodeFreedom;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.records.GroundMotion;

/** Writes a model and its analyses for OpenSeesPy, and refuses by name what it cannot express. */
public final class OpenSeesScript {
  private static final String IMPORTS =
      """
      try:
          import openseespy.opensees as ops
      except ImportError:
          import opensees as ops  # as conda-forge and a build from the source name it
      """;

  private final PreparedModel model;
  private final List<Masses.Mass> lumped = new ArrayList<>();
  private final Script script;
  private final Members members;

  private OpenSeesScript(PreparedModel model, Problems problems) {
    this.model = model;
    script = new Script(model.units(), problems);
    members = new Members(script, model);
  }

  /**
   * Returns the script, which is of use if there are no errors among the problems.
   *
   * @param wanted the names of analyses, to which those that they come after are added; none for
   *     all
   */
  public static String write(PreparedModel model, List<String> wanted, Problems problems) {
    return new OpenSeesScript(model, problems).write(wanted);
  }

  private String write(List<String> wanted) {
    List<PreparedModel.AnalysisCase> chosen = choose(wanted);
    Restraints restraints =
        new Restraints(
            script,
            model,
            chosen.stream()
                .filter(analysis -> analysis.kind().equals("pushover"))
                .map(Analyses::settings)
                .filter(settings -> settings.has("control"))
                .map(settings -> settings.get("control", NodeFreedom.class).node())
                .collect(Collectors.toSet()));
    writeFrame(restraints);
    Analyses analyses = new Analyses(script, model, restraints, lumped);
    List<Object> table = new ArrayList<>();
    for (PreparedModel.AnalysisCase analysis : chosen) {
      String function = "analysis_" + (table.size() + 1);
      script.define(function);
      script.comment(analysis.name());
      script.problems.attempt(() -> analyses.write(analysis));
      script.problems.attempt(() -> requireStart(analysis, chosen));
      table.add(List.of(analysis.name(), analysis.after().orElse(""), new Script.Code(function)));
    }
    analyses.loads.forEach(
        index -> new LoadPatterns(script, members).write(model.loads().get(index)));
    script.assign("ANALYSES", table);
    writeFacts(restraints);
    for (int i = 0; i < analyses.records.size(); i++) {
      writeRecord("RECORD_" + (i + 1), analyses.records.get(i));
    }
    return head() + script + "\n\n" + procedures();
  }

  private List<PreparedModel.AnalysisCase> choose(List<String> wanted) {
    List<String> known = model.analyses().stream().map(PreparedModel.AnalysisCase::name).toList();
    Set<String> names = new HashSet<>(wanted.isEmpty() ? known : wanted);
    for (String name : names) {
      if (!known.contains(name)) {
        script.problems.error(
            Location.of(model.files().get(0).path().toString()),
            "There is no analysis " + name + "." + Words.hint(name, known));
      }
    }
    for (int i = known.size() - 1; i >= 0; i--) {
      if (names.contains(known.get(i))) {
        model.analyses().get(i).after().ifPresent(names::add);
      }
    }
    return model.analyses().stream().filter(analysis -> names.contains(analysis.name())).toList();
  }

  private static void requireStart(
      PreparedModel.AnalysisCase analysis, List<PreparedModel.AnalysisCase> all) {
    boolean moving =
        all.stream()
            .anyMatch(
                other ->
                    other.kind().equals("history")
                        && analysis.after().equals(Optional.of(other.name())));
    if (moving || analysis.afterStep() != PreparedModel.AnalysisCase.AT_END) {
      throw Script.cannot(
          analysis.source(),
          "the start of analysis " + analysis.name() + (moving ? " after a history" : " at a step"),
          "Choose others with --analysis.");
    }
  }

  private void writeFrame(Restraints restraints) {
    script.define("build");
    script.ops("wipe");
    script.ops("model", "basic", "-ndm", 3, "-ndf", 6);
    model
        .nodes()
        .forEach(
            node ->
                script.ops(
                    "node", script.tag("node"), script.in(Dimension.LENGTH, node.position())));
    model.members().forEach(member -> script.problems.attempt(() -> members.write(member)));
    script.comment("Supports, constraints and masses");
    restraints.write(members);
    Map<Integer, double[]> masses = new TreeMap<>();
    lumped.addAll(Masses.of(model, members, restraints));
    for (Masses.Mass mass : lumped) {
      masses.computeIfAbsent(mass.tag(), key -> new double[6])[mass.direction().ordinal()] +=
          script.in(
              mass.direction().isTranslation() ? Dimension.MASS : Dimension.ROTARY_MASS,
              mass.value());
    }
    masses.forEach((node, values) -> script.ops("mass", node, values));
  }

  /** Without a watch, the first of the highest nodes is followed. */
  private void writeFacts(Restraints restraints) {
    PreparedModel.Watched watched = model.watched();
    Stream<PreparedModel.Node> followed =
        watched.nodes().isEmpty()
            ? model.nodes().stream()
                .max(Comparator.comparingDouble(node -> node.position().z()))
                .stream()
            : watched.nodes().stream();
    script.assign("NODES", model.nodes().stream().map(PreparedModel.Node::name).toList());
    script.assign("WATCHED", followed.map(Members::tag).toList());
    script.assign("SUPPORTS", restraints.supports());
    script.assign("FREE_MASSES", lumped.stream().filter(Masses.Mass::free).count());
    script.assign("CONSTRAINTS", restraints.hasConstraints() ? "Transformation" : "Plain");
    script.assign("TOLERANCE", script.in(Dimension.LENGTH, 1e-8 * model.size()));
    script.assign("LENGTH", script.symbol(Dimension.LENGTH));
    script.assign("FORCE", script.symbol(Dimension.FORCE));
    Stream.of(
            watched.members().stream().map(PreparedModel.Member::source),
            watched.measures().stream().map(PreparedModel.Measure::source),
            watched.cuts().stream().map(PreparedModel.Cut::source))
        .flatMap(sources -> sources)
        .findFirst()
        .ifPresent(
            source ->
                script.differs(
                    source,
                    "The script records nodes and base shears, and no members, measures or cuts."));
  }

  private void writeRecord(String name, GroundMotion motion) {
    double[] times = motion.times();
    List<Double> values =
        Arrays.stream(motion.samples())
            .mapToObj(value -> script.in(motion.dimension(), value))
            .toList();
    Script.Code spacing =
        motion.isEven() && times[0] == 0
            ? new Script.Code("")
            : new Script.Code(
                ", " + Script.keyword("times", Arrays.stream(times).boxed().toList()).text());
    script.assign(
        name,
        new Script.Code(
            "dict("
                + Script.keyword("step", motion.step()).text()
                + ", "
                + Script.keyword("values", values).text()
                + spacing.text()
                + ")"));
  }

  private String head() {
    Script head = new Script(model.units(), script.problems);
    head.comment("Written by Hingeworks for OpenSeesPy 3.8. Usage: python THIS.py [ANALYSIS ...]");
    head.comment("Results go into a folder beside this file. Node n is the n-th name in NODES.");
    head.comment(
        "Model "
            + model.name()
            + ", in "
            + script.symbol(Dimension.LENGTH)
            + ", "
            + script.symbol(Dimension.FORCE)
            + " and s.");
    script.differences().forEach(head::comment);
    return head + IMPORTS;
  }

  private static String procedures() {
    try (InputStream stream =
        Objects.requireNonNull(OpenSeesScript.class.getResourceAsStream("procedures.py"))) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
