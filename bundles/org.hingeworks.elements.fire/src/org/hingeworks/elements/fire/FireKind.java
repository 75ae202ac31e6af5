package org.hingeworks.elements.fire;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.model.flat.FlatModel;
import org.hingeworks.solver.Analysis;
import org.hingeworks.solver.AnalysisRun;
import org.hingeworks.solver.Controls;
import org.hingeworks.solver.strategy.LoadControl;
import org.hingeworks.solver.strategy.Stepper;
import org.hingeworks.solver.strategy.Strategy;
import org.hingeworks.solver.structure.Structure;

/** Heating under load, up to a critical temperature. */
public final class FireKind implements Kind<Analysis> {
  private static final Parameter<String> APPLY =
      Parameter.name("apply", Category.LOAD, "A load of temperatures, which rise together");
  private static final Parameter<Double> STEP =
      Parameter.quantity("step", Dimension.TEMPERATURE, "The longest step of the hottest member")
          .between(0.1, 1000)
          .orElse(20.0);

  @Override
  public String name() {
    return "fire";
  }

  @Override
  public String help() {
    return "Heats members under the loads that are on the frame, until it fails at a critical"
        + " temperature";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Controls.after(APPLY, STEP);
  }

  @Override
  public Analysis create(Arguments arguments) {
    return new Fire(arguments, new Controls(arguments, Strategy.TOLERANCE, true));
  }

  /** Returns the rise that a load gives the centroid of a member. */
  private static double rise(FlatModel.LoadCase load, FlatModel.Member member) {
    return load.strains().stream()
        .filter(strain -> strain.member() == member)
        .mapToDouble(strain -> strain.heat().rise())
        .sum();
  }

  private static FlatModel.Member hottest(FlatModel.LoadCase load) {
    return Collections.max(
        load.strains().stream().map(FlatModel.MemberStrain::member).toList(),
        Comparator.comparingDouble(member -> rise(load, member)));
  }

  private record Fire(Arguments arguments, Controls controls) implements Analysis {
    @Override
    public void check(FlatModel model, Problems problems) {
      FlatModel.LoadCase load = model.load(arguments.get(APPLY));
      if (!Stream.of(load.nodal(), load.spans(), load.settlements(), load.followers())
              .allMatch(List::isEmpty)
          || load.strains().isEmpty()
          || rise(load, hottest(load)) <= 0) {
        throw arguments.refuse(
            APPLY,
            load.name()
                + " must heat something, and do nothing else. Apply the other loads before.");
      }
      for (FlatModel.MemberStrain strain : load.strains()) {
        if (!strain.member().design().followsHeat()) {
          throw new InputException(
              strain.source(),
              strain.member().name()
                  + " would keep its cold strength. Give it a material of the kind hot.");
        }
      }
    }

    @Override
    public void run(AnalysisRun run) {
      if (!run.comeToRest(controls)) {
        return;
      }
      Structure structure = run.structure();
      FlatModel.LoadCase load = structure.model().load(arguments.get(APPLY));
      FlatModel.Member hottest = hottest(load);
      double[] pattern = new double[structure.loads().factors().length];
      pattern[load.index()] = 1 / rise(load, hottest);
      double start =
          Reductions.ROOM
              + structure.model().loads().stream()
                  .mapToDouble(
                      other -> structure.loads().factors()[other.index()] * rise(other, hottest))
                  .sum();
      LoadControl loading = new LoadControl(structure, pattern);
      Stepper stepper =
          run.stepper(
              (from, to) -> loading.apply(to - start), controls, start, Stepper.Instability.REFUSE);
      run.seekLimit();
      run.follow(
          stepper,
          controls,
          new AnalysisRun.Course(
              new HeatSteps(structure, start, start + rise(load, hottest), arguments.get(STEP)),
              run.columns().add("temperature", Dimension.TEMPERATURE),
              position -> new double[] {position},
              ""));
      run.report(
          (run.hasCollapsed() ? "critical temperature " : "the frame stands at ")
              + Numbers.brief(stepper.position())
              + " degC in "
              + hottest.name());
    }
  }
}
