package org.hingeworks.verification.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Units;
import org.hingeworks.records.GroundMotion;
import org.hingeworks.records.reading.Processing;
import org.hingeworks.records.reading.Records;
import org.hingeworks.records.study.Intensity;
import org.hingeworks.verification.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each file is written here from its format's description, and holds 0, 1.5, -0.5, 0.25 m/s2. */
class RecordsTest {
  private static final String PEER =
      "PEER NGA RECORD\nSomewhere, 090\nACCELERATION TIME SERIES IN UNITS OF CM/S/S\n";
  private static final String KNET =
      """
      Origin Time       2001/01/01 00:00:00
      Sampling Freq(Hz) 50Hz
      Duration Time(s)  0.1
      Dir.              N-S
      Scale Factor      100(gal)/4000
      Max. Acc. (gal)   150.000
      Memo.
           700     6700    -1300     1700    -4300
      """;
  private static final String ESM =
      """
      EVENT_NAME: TEST
      SAMPLING_INTERVAL_S: 0.020000
      NDATA: 4
      UNITS: cm/s^2
      PGA_CM/S^2: 150.0
      DATA_TYPE: ACCELERATION
      USER5:
      0.0
      150.0
      -50.0
      25.0
      """;
  private static final String CSMIP =
      """
      Corrected accelerogram   1-2-3       Chan  1: 360 Deg     from
      Chan  1: 360 Deg
      Peak acceleration =   150.000    cm/sec/sec  at     .020   sec.
          1    1    1
           4 points of accel data equally spaced at  .020 sec, in cm/sec2. (8f10.6)
         .000000150.000000-50.000000 25.000000
           4 points of veloc data equally spaced at  .020 sec, in cm/sec.  (8f10.6)
         .000000  1.500000  2.500000  2.250000
      /&  ----------  End of data for channel  1  ----------
      """;
  private static final String COSMOS =
      "Corrected acceleration    (Format v01.20 with 13 text lines)\n"
          + "  64 Real-header values follow on  1 lines, Format= (5F15.6)\n"
          + " -999.0".repeat(61)
          + " 20.0 0.08 150.0\n"
          + "   1 Comment line(s) follow:\n| Sensor: none\n       4 acceleration pts, approx "
          + "   0 secs, units=cm/sec2(04),Format=(2E15.6)\n"
          + "   0.000000e+00   1.500000e+02\n  -5.000000e+01   2.500000e+01\nEnd-of-data for"
          + " acceleration\n";

  private final Problems problems = new Problems();
  private final Arguments arguments = new Arguments(Location.of("model"));

  private static String smc(String rate, int count, String values) {
    return "2 CORRECTED ACCELEROGRAM\n"
        + "*\n".repeat(10)
        + ("    -32768".repeat(8) + "\n").repeat(2)
        + "         "
        + count
        + "    -32768".repeat(7)
        + "\n"
        + ("    -32768".repeat(8) + "\n").repeat(3)
        + "  0.1700000E+39  "
        + rate
        + "  0.1700000E+39".repeat(48)
        + "\n| A remark\n"
        + values;
  }

  static Stream<String> files() {
    return Stream.of(
        PEER + "NPTS=     4, DT=   .0200 SEC\n  .0000E+00  .1500E+03-.5000E+02\n  .2500E+02\n",
        PEER + "4    0.0200    NPTS, DT\n0 150 -50 25 0\n",
        "# acceleration in units of gal\n# npts = 4, dt = 0,02\n0\n150,0\n-50,0\n25,0",
        PEER + "NPTS=4, DT=0.02\n0.00,0\n0.02,150\n0.04,-50\n0.06,25",
        KNET,
        ESM,
        CSMIP,
        COSMOS,
        "A title\n\n" + ESM,
        smc("0.5000000E+02", 4, " 0.0000E+0 1.5000E+2-5.0000E+1 2.5000E+1\n"),
        smc(
            "0.1700000E+39",
            8,
            " 0.0000E+0 0.0000E+0 2.0000E-2 1.5000E+2 4.0000E-2-5.0000E+1 6.0000E-2 2.5000E+1\n"),
        "Time Increment (s) : 0.02\nNumber of Data : 4\n"
            + "Accelaration time series in m/s/s\n"
            + " 0.00E+00 1.50E+00-5.00E-01\n 2.50E-01",
        "'dt', 0.02\n'unit', 'mm'\n0 1.5D3\n-500, 250",
        "A title\n\u2018dt\u2019; 0,02\n'unit'; 'cm'\n0;150,0\n\u221250;25",
        "time_s,acc_cm_s2\n0,0\n0.02,150\n0.04,-50\n0.06,25",
        "sep=;\nt (s);a (m/s\u00b2);;\n0;0\n0,02;1,5\n;;\n0,04;-0,5\n0,06;0,25\n",
        "# note\nt [ms]\ta [gal]\n20\t150\n40\t-50\n60\t25",
        "\"time\",\"acc\"\n\"s\",\"mm/s2\"\n\"0\",\"0\"\n\"0,02\",\"1.500,0\"\n"
            + "\"0,04\",\"-500\"\n\"0,06\",\"250\"",
        "Time(s) Acc(m/s2) Vel(m/s)\n0,00 0,0 0,0\n0,02 1,5 0,015\n0,04 -0,5 0,025\n0,06 0,25"
            + " 0,0225\n*** End ***",
        "No,\u6642\u523b(s),\u52a0\u901f\u5ea6\uff08gal\uff09\n"
            + "1,0,0\n2,0.02,150\n3,0.04,\u221250\n4,0.06,25",
        "1940 El Centro, roughly\nUnits: m/s^2\nSampling rate: 50 Hz\n0\n1.5D0\n\n-.5\n.25\n",
        "a (gal),Time (s)\n0,0\n150,0.02\n-50,0.04\n25,0.06",
        "t (s),spare,a (gal),Remarks\n0,,0,starts here\n0.02,,150,\n0.04,,-50,ok\n0.06,,25",
        "```\ntime acc(gal) note\n0 0 at rest\n0.02 150\n0.04 -50\n0.06 25\n```",
        "unit: m/s2\n0.0 0.0 0.02 1.5\n0.04 -0.5 0.06 0.25");
  }

  private GroundMotion read(String text) {
    return Records.read("r", text, arguments, problems).motion();
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("files")
  void everyFormatGivesOneMotion(String text) {
    GroundMotion motion = read(text);
    assertEquals(0.02, motion.step(), 1e-12);
    assertArrayEquals(
        new double[] {0, 1.5, 0.5, -0.5, 0.25},
        DoubleStream.of(0, 0.02, 0.03, 0.04, 0.06).map(motion::at).toArray(),
        1e-12);
    assertEquals(List.of(), problems.list());
  }

  static Stream<List<String>> faults() {
    return Stream.of(
        List.of("0,0\n0.02,1", "does not give its unit"),
        List.of("acc_g\n0\n1", "does not give its step"),
        List.of("n,acc_g\n1,0.5\n2,0.1\n3,0.2", "does not give its step"),
        List.of("t,acc_g\n0,0.5\n10,0.1\n20,0.2", "does not give its step"),
        List.of("t,acc_g\n0,0\n0.02,1\n0.01,1", "must rise"),
        List.of("t,acc_g\n0,0\n0.02,NaN", "not a number"),
        List.of("acc_g\nNaN\n0.1\n0.2", "not a number"),
        List.of("acc_g\n0.1\n#N/A\n0.2", "not a number"),
        List.of("acc_g\n1e999\n0.1\n0.2", "not a number"),
        List.of("t,acc_g\n0,0\n0.02,\n0.04,1", "This line has 1 value"),
        List.of("t,acc_g\nabout 0,0.1\n0.02,1\n0.04,0", "not a number"),
        List.of("time_s,acc_g\n0,\n0.02,\n0.04,", "not an acceleration"),
        List.of("t (s)\ta (g)\n0\n0.02\n0.04", "not an acceleration"),
        List.of(",t,acc_g\n,about 0,0.1\n,0.02,1\n,0.04,0", "not a number"),
        List.of("t,velocity\n0,0\n0.02,1", "not an acceleration"),
        List.of("Period (s),Sa (g)\n0.1,1\n0.2,2", "spectrum"),
        List.of("t;acc_gal\n0;1.500\n0,02;3", "between thousands"),
        List.of("dt=0.01\nt,acc_g\n0,0\n0.02,1", "step that the header gives"),
        List.of(PEER + "NPTS=5, DT=.02\n0 150 -50\n25", "gives 5 values, and the file has 4"),
        List.of(PEER + "NPTS=3, DT=.02\n0 150 -50\n25", "gives 3 values"),
        List.of(PEER + "NPTS=2, DT=0\n0 150", "above 0"),
        List.of(PEER + "NPTS=2000000000, DT=.02\n0 150", "the file has 2"),
        List.of(ESM.replace("25.0\n", ""), "gives 4 values"),
        List.of(KNET.replace("Time(s)  0.1", "Time(s)  1"), "gives 50 values"),
        List.of(COSMOS.replace("cm/sec2(04)", "counts (50)"), "processed file"),
        List.of(CSMIP + CSMIP.replace("360 Deg", "Up"), "2 channels (360 Deg; Up)"),
        List.of(
            "0.1 5.0 -3.0\n0.2 5.1 -3.1\n0.1 5.2 -3.2\n0.0 5.1 -3.3",
            "These 3 columns have no times"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("faults")
  void nothingIsGuessed(List<String> fault) {
    String message = assertThrows(InputException.class, () -> read(fault.get(0))).text();
    assertTrue(message.contains(fault.get(1)), message);
  }

  @Test
  void aPeakThatDisagreesIsReported() {
    Stream.of(KNET, ESM, CSMIP, COSMOS)
        .forEach(
            text ->
                Records.read(
                    "r" + text.length(),
                    text.replaceFirst("150\\.0", "170.0"),
                    arguments,
                    problems));
    assertEquals(
        4,
        problems.list().stream()
            .filter(problem -> problem.message().contains("peak of 170"))
            .count());
  }

  @Test
  void aVelocityIsNeverTakenForAnAcceleration() {
    String text = "VELOCITY TIME SERIES IN UNITS OF CM/S\nNPTS=2, DT=.02\n0 1";
    assertEquals(Dimension.VELOCITY, read(text).dimension());
    arguments.with(Records.UNIT, Units.of("g"));
    assertThrows(InputException.class, () -> read(text));
    assertThrows(InputException.class, () -> read(text.replace(" IN UNITS OF CM/S", "")));
  }

  private static String sine(int perLine, double hertz, int count) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                String.format(Locale.ROOT, "%.9f", Math.sin(2 * Math.PI * hertz * i * 0.01))
                    + (i % perLine == perLine - 1 ? "\n" : " "))
        .collect(Collectors.joining());
  }

  private GroundMotion readSine(int perLine, double hertz, int count) {
    arguments.with(Records.UNIT, Units.of("m/s2")).with(Records.STEP, 0.01);
    return read(sine(perLine, hertz, count));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 7, 8})
  void valuesMayRunAlongTheLines(int perLine) {
    GroundMotion motion = readSine(perLine, 1, 400);
    assertEquals(400, motion.points());
    assertEquals(-1, motion.at(2.75), 1e-9);
  }

  @Test
  void aChannelIsOneOfSeveralColumns() {
    arguments
        .with(Records.UNIT, Units.of("m/s2"))
        .with(Records.STEP, 0.01)
        .with(Records.CHANNEL, 2);
    assertArrayEquals(
        new double[] {5, 5.1, 5.2, 5.1},
        read("0.1 5.0 -3.0\n0.2 5.1 -3.1\n0.1 5.2 -3.2\n0.0 5.1 -3.3").samples());
  }

  /** For A sin(w t) over whole cycles: 2 A / w, A T / w, pi A^2 T / 4g, and 0.9 T. */
  @Test
  void theMeasuresOfASineFollowFromItsIntegrals() {
    Intensity intensity = Intensity.of(readSine(1, 1, 1001));
    assertEquals(
        1 / Math.PI, intensity.velocities()[Intensity.peakOf(intensity.velocities())], 2e-4);
    assertEquals(10 / (2 * Math.PI), intensity.displacements()[1000], 1e-3);
    assertEquals(Math.PI * 10 / (4 * 9.80665), intensity.totalArias(), 1e-6);
    assertEquals(9, intensity.significantDuration(0.95), 0.02);
  }

  /** A constant 1 m/s2 moves the ground by t^2 / 2. */
  @Test
  void theCommandCautionsAgainstDrift() {
    Path file = Run.file("steady.csv", "t (s),a (m/s2)\n0,1\n0.5,1\n1,1\n1.5,1\n2,1");
    Run run = Run.command("record", file, "--json").expect(0);
    assertTrue(run.out().contains("\"pgd\":2,") && run.err().contains("drifts"), run.out());
  }

  /** At resonance the steady response is 1 / (2 x 5 %) times the input. */
  @Test
  void scalingMeetsASpectralAcceleration() {
    arguments.with(Processing.SPECTRAL, 5.0).with(Processing.PERIOD, 1.0);
    assertEquals(0.5, readSine(1, 1, 4000).peak(), 0.002);
  }

  @Test
  void trimmingComesBeforeScaling() {
    arguments.with(Processing.FROM, 0.04).with(Processing.TO, 0.06).with(Processing.PEAK, 2.0);
    GroundMotion motion = read(ESM);
    assertArrayEquals(new double[] {-2, 1}, motion.samples(), 1e-12);
    assertEquals(0.02, motion.duration(), 1e-12);
  }

  /** What is orthogonal to 1 and to t has no velocity and no displacement at its end. */
  @Test
  void aLinearBaselineBringsTheGroundBack() {
    arguments.with(Processing.BASELINE, "linear");
    Intensity intensity = Intensity.of(readSine(1, 0.37, 500));
    assertEquals(0, intensity.velocities()[499], 1e-12);
    assertEquals(0, intensity.displacements()[499], 1e-12);
  }

  /** At 25 samples a second, 23 Hz would pass for 2 Hz. */
  @Test
  void aLongerStepKeepsSlowWavesAndDoesNotAliasFastOnes() {
    arguments.with(Processing.RESAMPLE, 0.04);
    assertEquals(Math.sin(2 * Math.PI * 2 * 2.12), readSine(1, 2, 500).at(2.12), 0.002);
    assertEquals(0, readSine(1, 23, 500).at(2.12), 0.002);
  }
}
