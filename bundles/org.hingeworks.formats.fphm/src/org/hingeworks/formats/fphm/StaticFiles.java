package org.hingeworks.formats.fphm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hingeworks.results.Attachment;
import org.hingeworks.results.RunReader;
import org.hingeworks.results.Schema;
import org.hingeworks.results.Variable;

/** Writes s6.txt to s9.txt, in the deck's units. */
record StaticFiles(StaticDeck deck) implements Attachment {
  private static final String PAIRS =
      "STEP LOAD-1 DISP-1 LOAD-2 DISP-2 LOAD-3 DISP-3 LOAD-4 DISP-4 LOAD-5 DISP-5";

  @Override
  public void write(RunReader run, Path folder) throws IOException {
    try (OutputListing echo = new OutputListing(folder, "s6.txt");
        OutputListing curves = new OutputListing(folder, "s7.txt");
        OutputListing yielded = new OutputListing(folder, "s8.txt");
        OutputListing forces = new OutputListing(folder, "s9.txt")) {
      writeEcho(echo, run);
      curves.headings(
          IntStream.range(0, 10)
              .mapToObj(i -> (i % 2 == 0 ? "L(" : "D(") + deck.outputs.get(i).number() + ")")
              .collect(Collectors.joining(" ")));
      curves.row(new double[10]);
      boolean incremental = run.lastStep(StaticDeck.INCREMENTAL) >= 0;
      String analysis = incremental ? StaticDeck.INCREMENTAL : FrameBuilder.INITIAL;
      if (run.lastStep(analysis) < 0) {
        return;
      }
      FrameStates states = new FrameStates(run, analysis, deck.builder.frame);
      IntFunction<double[]> pairs =
          pairs(run.find(analysis, Schema.CURVE.id()).orElseThrow(), states, incremental);
      IntStream.rangeClosed(incremental ? 0 : states.lastStep(), states.lastStep())
          .forEach(step -> curves.row(pairs.apply(step)));
      for (int step : states.eventSteps()) {
        for (OutputListing out : List.of(yielded, forces)) {
          out.headings(PAIRS);
          out.row(step, pairs.apply(step));
          states.writeYielded(out, step, out == yielded);
        }
        states.writeForces(forces, step);
      }
      states.writeSenses(echo);
    }
  }

  private void writeEcho(OutputListing out, RunReader run) {
    FrameEcho echo = new FrameEcho(out, deck.builder.frame);
    out.line("Hingeworks, reading a deck of FPHM v5.10");
    echo.write(deck.builder.expand());
    echo.writeLoads("INCREMENTAL LOADS (RELATIVE VALUES)", deck.increments);
    out.title("DIRECTION AND VALUE OF CONTROL-DISPLACEMENT");
    out.named("IDISP DINC", deck.control.toArray());
    out.title("DISPLACEMENTS AT UNLOADING POINTS");
    out.row(deck.targets);
    out.title("DIRECTIONS OF LOAD AND DISPLACEMENT FOR OUTPUT");
    out.named(
        "L1 D1 L2 D2 L3 D3 L4 D4 L5 D5", deck.outputs.stream().map(Flexibility::number).toArray());
    FrameStates.writeInitial(out, run, deck.builder.frame);
    out.title(FrameStates.ending(run));
  }

  /** Returns the five pairs of total load and displacement, by step. */
  private IntFunction<double[]> pairs(
      RunReader.Stored curve, FrameStates states, boolean incremental) {
    List<Flexibility> outputs = deck.outputs;
    List<DeckFrame.Force> initial = deck.builder.frame.initialLoads;
    double[] constant =
        outputs.stream()
            .mapToDouble(output -> incremental ? output.loadAmong(initial) : 0)
            .toArray();
    double[] growing =
        outputs.stream()
            .mapToDouble(output -> output.loadAmong(incremental ? deck.increments : initial))
            .toArray();
    int factorAt = curve.field().indexOf(Variable.LOAD_FACTOR.id());
    return step -> {
      double factor = curve.at(step)[factorAt];
      var moved = states.motionAt(step);
      return IntStream.range(0, outputs.size())
          .mapToDouble(
              i ->
                  Math.signum(outputs.get(i).number())
                      * (i % 2 == 0
                          ? constant[i] + factor * growing[i]
                          : moved.applyAsDouble(outputs.get(i).node(), outputs.get(i).direction())))
          .toArray();
    };
  }
}
