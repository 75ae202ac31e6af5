package org.hingeworks.formats.fphm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.records.study.Fourier;
import org.hingeworks.results.Attachment;
import org.hingeworks.results.RunReader;
import org.hingeworks.results.Schema;

/** Writes d6.txt to d10.txt, and the spectra fsx.txt, fsy.txt and fsz.txt, in mm, N and s. */
record DynamicFiles(DynamicDeck deck) implements Attachment {
  /** The state of the whole frame is written once in this many steps. */
  private static final int INTERVAL = 200;

  private static final double HIGHEST_FREQUENCY = 50;

  @Override
  public void write(RunReader run, Path folder) throws IOException {
    try (OutputListing out = new OutputListing(folder, "d6.txt")) {
      new DynamicEcho(out, deck).write(run);
    }
    int samples = run.lastStep(DynamicDeck.RESPONSE) + 1;
    double[][] histories = new double[3][samples];
    try (OutputListing first = new OutputListing(folder, "d7.txt");
        OutputListing rest = new OutputListing(folder, "d10.txt");
        OutputListing yielded = new OutputListing(folder, "d8.txt");
        OutputListing forces = new OutputListing(folder, "d9.txt")) {
      first.headings(StoreyResponse.headings(deck.printed.subList(0, 2)));
      rest.headings(StoreyResponse.headings(deck.printed.subList(2, 5)));
      if (samples > 0) {
        writeSteps(run, List.of(first, yielded, forces, rest), histories);
      }
    }
    for (Direction axis : Direction.TRANSLATIONS) {
      try (OutputListing out = new OutputListing(folder, "fs" + axis.word() + ".txt")) {
        writeSpectrum(out, histories[axis.ordinal()]);
      }
    }
  }

  /**
   * Writes the steps to d7.txt to d10.txt, and fills in the displacements of the first storey for
   * output.
   */
  private void writeSteps(RunReader run, List<OutputListing> files, double[][] histories) {
    RunReader.Stored curve = run.find(DynamicDeck.RESPONSE, Schema.CURVE.id()).orElseThrow();
    FrameStates states = new FrameStates(run, DynamicDeck.RESPONSE, deck.builder.frame);
    StoreyResponse storeys = new StoreyResponse(deck, run, states);
    List<Integer> firstTwo = deck.printed.subList(0, 2);
    int last = histories[0].length - 1;
    for (int step = 0; step <= last; step++) {
      double time = curve.at(step)[0];
      storeys.moveTo(step);
      files.get(0).row(time, storeys.columns(firstTwo));
      files.get(3).row(time, storeys.columns(deck.printed.subList(2, 5)));
      for (int axis = 0; axis < 3; axis++) {
        histories[axis][step] = storeys.relative(axis, firstTwo.get(0) - 1);
      }
      if (step % INTERVAL == 0 || step == last) {
        for (OutputListing out : files.subList(1, 3)) {
          out.headings(StoreyResponse.headings(firstTwo));
          out.row(time, storeys.columns(firstTwo));
          states.writeYielded(out, step, out == files.get(1));
        }
        writeSoFar(files.get(1), states.motionAt(step), storeys);
        states.writeForces(files.get(2), step);
      }
    }
  }

  private void writeSoFar(
      OutputListing out, ToDoubleBiFunction<Integer, Direction> moved, StoreyResponse storeys) {
    out.line("NODE AND (X, Y, Z) COORDINATES AT THE PRESENT TIME");
    for (int mass = 1; mass <= deck.masses.size(); mass++) {
      int node = deck.nodeOf(mass);
      out.row(
          node,
          Direction.TRANSLATIONS.stream()
              .mapToDouble(
                  axis ->
                      deck.builder.frame.position(node).get(axis.ordinal())
                          + moved.applyAsDouble(node, axis))
              .toArray());
    }
    out.line("OBSERVED MAXIMUM VALUES AT THE 1ST TO N-TH STORY");
    for (int i = 0; i < 2 * StoreyResponse.QUANTITIES.size(); i++) {
      out.line(
          StoreyResponse.QUANTITIES.get(i / 2) + " IN " + Direction.ALL.get(i % 2) + "-DIRECTION");
      out.row(storeys.peaks[i / 2][i % 2]);
    }
  }

  private void writeSpectrum(OutputListing out, double[] history) {
    out.headings("FREQUENCY AMPLITUDE");
    double[] amplitudes = history.length > 1 ? Fourier.amplitudes(history) : new double[0];
    double spacing = 1 / (Fourier.points(history.length) * deck.motion.get(3).number());
    for (int k = 0; k < amplitudes.length && k * spacing <= HIGHEST_FREQUENCY; k++) {
      out.row(k * spacing, amplitudes[k]);
    }
  }
}
