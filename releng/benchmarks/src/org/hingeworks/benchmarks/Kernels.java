package org.hingeworks.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.interfaces.decomposition.CholeskySparseDecomposition_F64;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.factory.DecompositionFactory_DSCC;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.Folders;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.dsl.text.FrameImporter;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.numerics.Workers;
import org.hingeworks.numerics.sparse.Elimination;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.steps.Preparation;
import org.hingeworks.results.Columns;
import org.hingeworks.results.RunWriter;
import org.hingeworks.solver.algorithm.SolverContext;
import org.hingeworks.solver.algorithm.Strategy;
import org.hingeworks.solver.convergence.Tolerance;
import org.hingeworks.solver.integrator.LoadControl;
import org.hingeworks.solver.linear.Tangent;
import org.hingeworks.solver.recorders.AnalysisRecorder;
import org.hingeworks.solver.stepping.Stepper;
import org.hingeworks.solver.strategy.StrategyPhrase;
import org.hingeworks.solver.structure.Structure;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;

/** The parts of a run on one thread, for the 9-storey frame and one of ten times its members. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class Kernels {
  private static final Path FILE = Path.of("examples/benchmarks/9-storey.frame");
  private static final String SMALL = "bays=4 storeys=9";
  private static final String LARGE = "bays=9 storeys=21";

  /** The larger frame has this many times the members: 5880 over 585. */
  private static final double GROWTH = 5880.0 / 585;

  @Param({SMALL, LARGE})
  public String size = SMALL;

  private Structure structure;
  private Tangent tangent;
  private Path scratch;
  private RunWriter writer;
  private AnalysisRecorder recorder;
  private DMatrixSparseCSC forEjml;
  private final CholeskySparseDecomposition_F64<DMatrixSparseCSC> ejml =
      DecompositionFactory_DSCC.cholesky();
  private double[] forces;
  private double[] motion;
  private double sense = 1;

  public static void main(String[] arguments) throws RunnerException, CommandLineOptionException {
    Map<String, Double> logarithms = new TreeMap<>();
    for (RunResult result : new Runner(new CommandLineOptions(arguments)).run()) {
      double sign = result.getParams().getParam("size").equals(LARGE) ? 1 : -1;
      logarithms.merge(
          result.getPrimaryResult().getLabel(),
          sign * Math.log(result.getPrimaryResult().getScore()),
          Double::sum);
    }
    logarithms.forEach(
        (name, value) ->
            System.out.printf(
                Locale.ROOT, "%s grows with the power %.2f%n", name, value / Math.log(GROWTH)));
  }

  @Setup
  public void build() {
    structure = new Structure(parse(), new Workers(1), new Problems());
    tangent = new Tangent(structure);
    forces = new double[structure.constraints().size()];
    motion = new double[forces.length];
    Arrays.fill(forces, 1);
    tangent.solve(forces, motion);
    int[] positions = new Elimination(tangent.matrix().pattern()).positions();
    DMatrixSparseTriplet entries = new DMatrixSparseTriplet(forces.length, forces.length, 0);
    tangent
        .matrix()
        .forEach((row, column, value) -> entries.addItem(positions[row], positions[column], value));
    forEjml = DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null);
  }

  @Setup(Level.Iteration)
  public void openFolder() throws IOException {
    scratch = Files.createTempDirectory("hinge-benchmark");
    writer = new RunWriter(scratch);
    Strategy strategy = StrategyPhrase.read(new Arguments(Location.of("")), Tolerance.RELATIVE);
    Stepper stepper =
        new Stepper(
            new SolverContext(structure, tangent, strategy, () -> false),
            new LoadControl(structure, new double[0]),
            0,
            Stepper.Instability.NOTE);
    recorder =
        new AnalysisRecorder(
            stepper,
            "A",
            new Columns(structure.model().units()).add("time", Dimension.TIME),
            writer,
            false);
  }

  @TearDown(Level.Iteration)
  public void closeFolder() throws IOException {
    writer.close();
    Folders.delete(scratch);
  }

  @Benchmark
  public PreparedModel parse() {
    Problems problems = new Problems();
    return Preparation.prepare(
        ModelFiles.open(FILE, Location.of(""), problems),
        Arrays.stream(size.split(" ")).map(FrameImporter::parameter).toList(),
        problems);
  }

  @Benchmark
  public boolean elements() {
    sense = -sense;
    structure.move(sense, motion);
    return structure.evaluate();
  }

  /** Moves first, since a step that equals the last is not stored. */
  @Benchmark
  public double[] elementsAndOutput() {
    elements();
    return recorder.record(new double[] {sense});
  }

  @Benchmark
  public void factor() {
    tangent.factor(true);
  }

  /** EJML is given our order, and keeps its symbolic work. */
  @Benchmark
  public boolean factorByEjml() {
    boolean done = ejml.decompose(forEjml);
    ejml.setStructureLocked(true);
    return done;
  }

  @Benchmark
  public double[] solve() {
    tangent.solve(forces, motion);
    return motion;
  }
}
