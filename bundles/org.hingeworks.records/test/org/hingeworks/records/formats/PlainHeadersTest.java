package org.hingeworks.records.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.records.RecordReader.Channel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What stands above the samples of a plain file is never a sample, nor changes one. */
class PlainHeadersTest {
  private static final double[] SAMPLES = {0.012, 0.02, -0.15, 0.03, 0};
  private static final String COLUMN = "0.012\n0.02\n-0.15\n0.03\n0.0\n";

  private final Problems problems = new Problems();

  private Channel read(String text, OptionalInt skip) {
    return new PlainReader("", false, skip, OptionalDouble.empty())
        .read(Line.split("r", text), problems)
        .get(0);
  }

  private Channel read(String text) {
    return read(text, OptionalInt.empty());
  }

  @ParameterizedTest(name = "{index}")
  @ValueSource(
      strings = {
        "1\n0.005",
        "1 0.005",
        "5\n0.005",
        "0.005\n5",
        "5 0.005",
        "0.005 5",
        "1\n0.005\n5"
      })
  void aFactorACountAndAStepExplainThemselves(String header) {
    Channel channel = read("A title\n" + header + "\n" + COLUMN);
    assertArrayEquals(SAMPLES, channel.values());
    assertEquals(0.005, channel.step().orElseThrow());
    assertTrue(problems.list().get(0).message().contains("0.005 as the step"));
  }

  @ParameterizedTest(name = "{index}")
  @ValueSource(strings = {"6000", "6000\n0.005", "9.81\n0.005", "386.4 0.005", "1995 1 17", "2\n1"})
  void otherNumbersThatStandApartAreAskedAbout(String header) {
    String text = header + "\n" + COLUMN;
    int lines = (int) header.lines().count();
    String message = assertThrows(InputException.class, () -> read(text)).text();
    assertTrue(message.contains("{ skip " + lines + " }"), message);
    assertArrayEquals(SAMPLES, read(text, OptionalInt.of(lines)).values());
    assertEquals(List.of(), problems.list());
  }

  @Test
  void theUserMayKeepEveryNumber() {
    assertEquals(7, read("1\n0.005\n" + COLUMN, OptionalInt.of(0)).values().length);
  }

  @ParameterizedTest(name = "{index}")
  @ValueSource(
      strings = {
        "1\n0\n0\n0",
        "1\n0.5\n0.25\n0.125",
        "1\n-1\n1\n-1",
        "0.01\n0.02\n0.01\n0",
        "5\n4\n3"
      })
  void aMotionWrittenByHandIsNoHeader(String text) {
    assertEquals(text.lines().count(), read(text).values().length);
    assertEquals(List.of(), problems.list());
  }

  /** Waves of any size and phase, printed to three or six decimals, start with a sample. */
  @Test
  void noWaveLosesItsStart() {
    Random random = new Random(1);
    for (int wave = 0; wave < 2000; wave++) {
      double size = Math.pow(10, random.nextInt(4) - 1);
      double phase = random.nextBoolean() ? 0 : 7 * random.nextDouble();
      double turn = 0.02 + random.nextDouble();
      double digits = random.nextBoolean() ? 1e3 : 1e6;
      double[] values =
          IntStream.range(0, 60)
              .mapToDouble(i -> Math.rint(digits * size * Math.cos(phase + turn * i)) / digits)
              .toArray();
      String text =
          Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining("\n"));
      assertArrayEquals(values, read(text).values());
    }
  }

  @ParameterizedTest(name = "{index}")
  @ValueSource(
      strings = {"Somewhere, 1995, Station", "Magnitude 6,9", "# 1,5", "1995 Kobe", "A, B; 2,5"})
  void aTitleDoesNotDecideTheDecimalMark(String title) {
    double[] values = {0.052, 12.276, -0.098};
    String points = "\n0.00 0.052\n0.01 12.276\n0.02 -0.098";
    assertArrayEquals(values, read(title + points).values());
    assertArrayEquals(values, read(title.replace(',', '.') + points.replace('.', ',')).values());
  }

  @Test
  void aTitleDoesNotSettleADoubtfulMark() {
    String message =
        assertThrows(InputException.class, () -> read("Magnitude 6,9\n1,250\n2,500\n-1,750"))
            .text();
    assertTrue(message.contains("between thousands"), message);
  }

  @Test
  void timesInAnyColumnShowThatTheFirstLineIsASample() {
    assertArrayEquals(
        new double[] {0.5, 1250.5, -50, 25},
        read("acc,time\n0.5,0\n1250.5,0.02\n-50,0.04\n25,0.06").values());
  }

  @Test
  void aDashMayStandForNoUnit() {
    Channel channel = read("No,time,acc\n-,ms,gal\n1,0,3\n2,20,-4\n3,40,5");
    assertEquals("acc gal", channel.name());
    assertEquals(0.02, channel.step().orElseThrow());
  }
}
