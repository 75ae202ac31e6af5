package org.hingeworks.solver.analyses.modal;

import java.util.List;
import java.util.Optional;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.kinds.AbstractKind;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Units;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.results.Schema;
import org.hingeworks.results.Table;
import org.hingeworks.solver.Analysis;
import org.hingeworks.solver.AnalysisRun;
import org.hingeworks.solver.analyses.CommonParameters;
import org.hingeworks.solver.linear.Linearisation;
import org.hingeworks.solver.linear.Modes;
import org.hingeworks.solver.structure.Structure;

/** Periods, shapes and participation of the lowest modes. */
public final class ModalKind extends AbstractKind<Analysis> {
  private static final int MAX_REPORTED = 6;
  private static final Parameter<Integer> MODES =
      Parameter.count("modes", "How many, if there are that many").between(1, 1000).orElse(6);
  private static final Parameter<String> STIFFNESS =
      Parameter.choice(
              "stiffness",
              "Whether what was yielding goes on yielding, or unloads",
              "tangent",
              "unloading")
          .orElse("tangent");

  public ModalKind() {
    super(
        "modal",
        "Finds the modes of small vibration about the present state, and leaves that unchanged",
        MODES,
        STIFFNESS);
  }

  @Override
  public Analysis create(Arguments arguments) {
    return new Modal(arguments);
  }

  private record Modal(Arguments arguments) implements Analysis {
    @Override
    public void check(PreparedModel model, Problems problems) {
      CommonParameters.requireMass(model, arguments);
    }

    @Override
    public void check(Structure structure) {
      if (!CommonParameters.hasFreeMass(structure, -1)) {
        throw new InputException(arguments.source(), "no mass can move. Put some on a free node.");
      }
    }

    @Override
    public void run(AnalysisRun run) {
      boolean yielding = arguments.get(STIFFNESS).equals("tangent");
      var linear = Linearisation.nearest(run.structure(), run.tangent(), !yielding);
      Optional<Modes> found = Modes.of(linear, arguments.get(MODES));
      run.structure().revert();
      if (found.isEmpty()) {
        run.stop("without modes: their iteration does not converge. Ask for fewer.");
        return;
      }
      Modes modes = found.get();
      tabulate(run, modes);
      for (int mode = 0; mode < Math.min(MAX_REPORTED, modes.count()); mode++) {
        run.report(describe(modes, mode));
      }
      linear.assumptions().ifPresent(run::report);
      SpanVibration.caution(run.structure(), modes).ifPresent(run::warn);
      if (arguments.has(MODES) && modes.count() < arguments.get(MODES)) {
        run.warn("The masses allow only " + Words.count(modes.count(), "mode") + ".");
      }
      if (run.tangent().negativePivots() > 0) {
        run.warn("This state is unstable. A mode of negative stiffness has no period.");
      } else {
        reportOtherSense(run, linear, modes);
      }
    }
  }

  /** One-way bars may give a sway in the other sense another period. */
  private static void reportOtherSense(AnalysisRun run, Linearisation first, Modes modes) {
    if (first.bars().exist() && modes.count() > 0) {
      var other = first.reversed();
      Optional<Modes> found = other.isStable() ? Modes.of(other, 1) : Optional.empty();
      run.structure().revert();
      if (found.isEmpty()) {
        run.warn("No one-way bar holds the frame against a sway in the other sense.");
      } else if (Math.abs(found.get().circularFrequency(0) / modes.circularFrequency(0) - 1)
          > 0.01) {
        run.report("with the bars of the other sense, " + describe(found.get(), 0));
      }
    }
  }

  private static String describe(Modes modes, int mode) {
    double period = 2 * Math.PI / modes.circularFrequency(mode);
    StringBuilder text = new StringBuilder("mode " + (mode + 1) + ": ");
    text.append(Double.isNaN(period) ? "unstable" : Units.of("s").format(period));
    for (Direction direction : Direction.TRANSLATIONS) {
      long percent = Math.round(100 * modes.massShare(mode, direction.ordinal()));
      text.append(percent > 0 ? ", " + percent + " % of the mass in " + direction.word() : "");
    }
    return text.toString();
  }

  private static void tabulate(AnalysisRun run, Modes modes) {
    Table.Builder list = Schema.MODES.table(run.units());
    ModeShapes shapes = new ModeShapes(run);
    for (int mode = 0; mode < modes.count(); mode++) {
      String number = String.valueOf(mode + 1);
      double size = shapes.add(mode, modes.shape(mode));
      double frequency = modes.circularFrequency(mode) / (2 * Math.PI);
      double[] row = {1 / frequency, frequency, 0, 0, 0, 0, 0, 0};
      for (int axis = 0; axis < 3; axis++) {
        row[2 + axis] = modes.massShare(mode, axis);
        row[5 + axis] = modes.participation(mode, axis) * size;
      }
      list.add(List.of(number), row);
    }
    run.table(list.build());
    run.table(shapes.table());
  }
}
