package org.hingeworks.solver.analyses.modal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.hingeworks.core.kinds.AbstractKind;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.frame.guards.BucklingGuard;
import org.hingeworks.numerics.Eigenpairs;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.results.Schema;
import org.hingeworks.results.Table;
import org.hingeworks.solver.Analysis;
import org.hingeworks.solver.AnalysisRun;
import org.hingeworks.solver.analyses.CommonParameters;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Structure;

/** Linear buckling factors and shapes, and imperfections made of those. */
public final class BucklingKind extends AbstractKind<Analysis> {
  /** At this share of its own Euler load, a cubic element is about 1 % too stiff. */
  private static final double COARSE = 0.3;

  private static final Parameter<Integer> MODES =
      Parameter.count("modes", "How many, if there are that many").between(1, 100).orElse(3);
  private static final Parameter<List<Double>> IMPERFECTION =
      Parameter.quantity(
              "imperfection",
              Dimension.LENGTH,
              "The largest translation of each of the first modes, left in the frame free of"
                  + " stress")
          .optional()
          .list();

  public BucklingKind() {
    super(
        "buckling",
        "Finds the factors on some loads at which the elastic frame would buckle",
        CommonParameters.APPLY,
        MODES,
        IMPERFECTION);
  }

  @Override
  public Analysis create(Arguments arguments) {
    return new Search(arguments);
  }

  private record Search(Arguments arguments) implements Analysis {
    @Override
    public void check(PreparedModel model, Problems problems) {
      CommonParameters.pattern(arguments, model);
      if (arguments.get(CommonParameters.APPLY).stream()
          .anyMatch(name -> !model.load(name).followers().isEmpty())) {
        problems.warning(
            arguments.source(CommonParameters.APPLY),
            "Follower forces can cause flutter, which this analysis cannot find. Try a history.");
      }
      if (arguments.has(IMPERFECTION)
          && model.analyses().stream().anyMatch(a -> a.design() == this && a.after().isPresent())) {
        throw arguments.refuse(
            IMPERFECTION, "an imperfection is put into the unloaded frame. Remove the after.");
      }
    }

    @Override
    public void run(AnalysisRun run) {
      Structure structure = run.structure();
      Buckling buckling =
          Buckling.of(
              structure, run.tangent(), CommonParameters.pattern(arguments, structure.model()));
      if (!buckling.isStable()) {
        run.stop("at its start: the frame is unstable already.");
        return;
      }
      List<Double> amplitudes = arguments.get(IMPERFECTION);
      Eigenpairs modes = buckling.lowest(Math.max(amplitudes.size(), arguments.get(MODES)));
      double[] factors = modes.values();
      if (factors.length < Math.max(1, amplitudes.size())) {
        run.stop(
            "with "
                + Words.count(factors.length, "mode")
                + ". Check that the loads compress something, that no geometry is linear, and"
                + " divide the members.");
      } else if (buckling.isSpurious(factors[0])) {
        run.stop(
            "without modes: the smallest load cracks or yields something. Make those members"
                + " elastic.");
      } else {
        report(run, modes, amplitudes);
        buckling.assumptions().ifPresent(run::report);
        warnIfCoarse(run, buckling.compressions(), factors[0]);
      }
    }

    private static void report(AnalysisRun run, Eigenpairs modes, List<Double> amplitudes) {
      Table.Builder list = Schema.BUCKLING.table(run.units());
      ModeShapes shapes = new ModeShapes(run);
      double[] flaw = new double[run.structure().constraints().size()];
      for (int mode = 0; mode < modes.values().length; mode++) {
        list.add(List.of(String.valueOf(mode + 1)), modes.values()[mode]);
        double size = shapes.add(mode, modes.vectors()[mode]);
        Vectors.addScaled(
            mode < amplitudes.size() ? amplitudes.get(mode) / size : 0,
            modes.vectors()[mode],
            flaw);
      }
      run.table(list.build());
      run.table(shapes.table());
      run.report(
          "buckling factors: "
              + Arrays.stream(modes.values())
                  .limit(6)
                  .mapToObj(Numbers::brief)
                  .collect(Collectors.joining(", ")));
      if (!amplitudes.isEmpty()) {
        distort(run, flaw);
      }
    }

    private static void distort(AnalysisRun run, double[] flaw) {
      Structure structure = run.structure();
      structure.move(1, flaw);
      List<String> straight = new ArrayList<>();
      for (ElementInstance element : structure.elements()) {
        if (element.isPresent() && !element.relax()) {
          straight.add(element.member().name());
        }
      }
      structure.evaluate();
      structure.commit();
      run.report("the imperfection is part of all later displacements");
      straight.stream()
          .findFirst()
          .ifPresent(name -> run.warn(name + " is of a kind that keeps its perfect geometry."));
    }

    private static void warnIfCoarse(AnalysisRun run, double[] compressions, double factor) {
      Structure structure = run.structure();
      for (int p = 0; p < compressions.length; p++) {
        ElementInstance element = structure.elements().get(p);
        MemberDesign design = element.member().design();
        double length =
            design.length() / structure.activation().elementsOf(element.member()).size();
        var guard =
            design
                .crossSection()
                .map(
                    section ->
                        new BucklingGuard(
                            section,
                            design.axes(),
                            structure.model().planeNormal(),
                            length,
                            COARSE,
                            "x"));
        double compression = factor * compressions[p];
        guard.ifPresent(own -> own.observe(-compression));
        if (guard.flatMap(BucklingGuard::caution).isPresent()) {
          run.warn(
              "The elements of "
                  + element.member().name()
                  + " are too long for this load, so the factors may be too high. Give it"
                  + " divisions.");
          return;
        }
      }
    }
  }
}
