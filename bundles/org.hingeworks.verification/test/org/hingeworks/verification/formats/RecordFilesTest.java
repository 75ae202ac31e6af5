package org.hingeworks.verification.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.units.Units;
import org.hingeworks.records.reading.Recording;
import org.hingeworks.records.reading.Records;
import org.hingeworks.verification.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Agencies' records, SAC and workbooks, which all hold 0, 1.5, -0.5 and 0.25 m/s2. */
class RecordFilesTest {
  static final String SHEET =
      "Kobe, 1995; station 1.500\n\n|time (s)| t='s'><v>0</v>\n|0|0\n"
          + "|0.02| ><f>3*50</f><v>150</v>\n"
          + "|4.0000000000000001E-2| s='3'><v>-50</v>\n|0.06|25";

  private final Problems problems = new Problems();
  private final Arguments arguments = new Arguments(Location.of("model"));

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  private Recording read(byte[] content) throws IOException {
    return Records.read(Files.write(Run.scratch().resolve("r"), content), arguments, problems);
  }

  private void assertMotion(double scale, double tolerance, Recording recording) {
    assertEquals(0.02, recording.motion().step(), 1e-12);
    assertArrayEquals(
        DoubleStream.of(0, 1.5, -0.5, 0.25).map(value -> value * scale).toArray(),
        recording.motion().samples(),
        tolerance);
    assertEquals(List.of(), problems.list());
  }

  private void assertRefused(byte[] content, String words) {
    String message = assertThrows(InputException.class, () -> read(content)).text();
    assertTrue(message.contains(words), message);
  }

  static Stream<List<String>> agencies() {
    return Stream.of(
        List.of(AgencyFiles.AFAD, "N-S; E-W; U-D"),
        List.of(AgencyFiles.CWB, "U; N; E"),
        List.of(AgencyFiles.ASA, "V; N90E"),
        List.of(AgencyFiles.GEONET, "N28W; S62W"),
        List.of(AgencyFiles.BHRC, "L1; V2"),
        List.of(AgencyFiles.RENADIC, "EW; NS"));
  }

  /** RENADIC prints three decimals of g/10, and so is right to 0.0005 m/s2. */
  @ParameterizedTest(name = "{index}")
  @MethodSource("agencies")
  void theHeaderGivesChannelsUnitAndStep(List<String> file) throws IOException {
    byte[] content = bytes(file.get(0));
    double tolerance = file.get(0).equals(AgencyFiles.RENADIC) ? 5e-4 : 1e-5;
    assertRefused(content, "(" + file.get(1) + ")");
    arguments.with(Records.CHANNEL, 1);
    assertMotion(1, tolerance, read(content));
    arguments.with(Records.CHANNEL, 2);
    assertMotion(-2, tolerance, read(content));
  }

  static Stream<List<String>> damaged() {
    return Stream.of(
        List.of(AgencyFiles.AFAD.replace(": 4", ": 5"), "gives 5 values"),
        List.of(AgencyFiles.CWB.replaceFirst(" +0.020 .*\n", ""), "does not follow"),
        List.of(AgencyFiles.ASA.replace("/4/4", "/9/9"), "gives 9 values"),
        List.of(AgencyFiles.ASA.replace("/50/50", "/100/100"), "not that of VEL."),
        List.of(AgencyFiles.ASA.replace("   100.000", ""), "names 2 columns"),
        List.of(AgencyFiles.GEONET.replaceFirst(" +0.0  1500.0.*\n", ""), "lost or gained"),
        List.of(AgencyFiles.BHRC.replace(".500000E+02", ".200000E+03"), "does not fit"),
        List.of(AgencyFiles.RENADIC.replace("  0.040", "  0.010"), "do not rise"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("damaged")
  void aFileThatContradictsItsHeaderIsRefused(List<String> file) {
    arguments.with(Records.CHANNEL, 1);
    assertRefused(bytes(file.get(0)), file.get(1));
  }

  @Test
  void samplesBeyondAnAsaHeadersCountAreKept() throws IOException {
    arguments.with(Records.CHANNEL, 1).with(Records.LAYOUT, "columns");
    assertEquals(5, read(bytes(AgencyFiles.ASA + "     1.000     2.000\n")).motion().points());
    assertTrue(problems.list().get(0).message().contains("gives 4 samples, and the file has 5"));
  }

  @Test
  void sacIsReadInEitherByteOrderAndAsText() throws IOException {
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      Recording recording = read(AgencyFiles.sac(order, 1e9, file -> {}));
      assertMotion(1, 1e-7, recording);
      assertEquals(List.of("HNE"), recording.channels());
    }
    assertMotion(1, 1e-7, read(bytes(AgencyFiles.sacText())));
  }

  @Test
  void sacsNanometresAreNotBelievedOfValuesInAnotherUnit() throws IOException {
    ByteOrder order = ByteOrder.LITTLE_ENDIAN;
    assertRefused(AgencyFiles.sac(order, 100, file -> {}), "Add the unit");
    arguments.with(Records.UNIT, Units.of("gal"));
    assertMotion(1, 1e-12, read(AgencyFiles.sac(order, 100, file -> {})));
    assertRefused(AgencyFiles.sac(order, 100, file -> file.putInt(344, 7)), "a velocity");
    assertRefused(AgencyFiles.sac(order, 100, file -> file.putInt(340, 2)), "no time series");
    assertRefused(AgencyFiles.sac(order, 100, file -> file.putInt(316, 9)), "gives 9 values");
    assertRefused(AgencyFiles.sac(order, Double.NaN, file -> {}), "gaps");
  }

  @Test
  void aWorkbookGivesItsOnlySheetOfNumbersOrTheChosenOne() throws IOException {
    assertMotion(1, 1e-12, read(Workbooks.of("About", "From a report", "EW", SHEET)));
    byte[] two = Workbooks.of("NS", "t (s)|a (g)\n0|1\n0.1|2", "EW", SHEET);
    assertRefused(two, "(1 NS; 2 EW)");
    arguments.with(Records.SHEET, 2);
    assertMotion(1, 1e-12, read(two));
  }

  /** A German spreadsheet takes 3.5 for the third of May, and stores it as day 45780. */
  @Test
  void aCellIsNeverReadAsWhatItDoesNotShow() {
    Map.of(
            " s='1'><v>45780</v>", "'2025-05-03' is not a number",
            " s='2'><v>0.25</v>", "'25%' is not a number",
            " t='e'><v>#DIV/0!</v>", "'#DIV/0!' is not a number",
            " ><f>1+1</f>", "formula in C7 of its sheet S has never been calculated")
        .forEach(
            (cell, words) ->
                assertRefused(Workbooks.of("S", SHEET.replace("|25", "|" + cell)), words));
  }

  @Test
  void aWorkbookLoadsNoEntities() {
    Map<String, String> parts = Workbooks.parts("S", SHEET);
    parts.put("xl/strings.xml", "<!DOCTYPE sst [<!ENTITY e 'a'>]><sst><si><t>&e;</t></si></sst>");
    assertRefused(Workbooks.zip(parts), "xl/strings.xml is damaged");
  }

  @Test
  void otherFormatsAreNamed() {
    assertRefused(Workbooks.zip(Map.of("a.AT2", "1")), "a zip archive");
    Map.of(
            "000001D STATN  HNEXX\7\343\0\1", "miniSEED",
            "%PDF-1.7\n1 0 obj", "PDF",
            "\320\317\21\340\241\261\32\341\0\0", "xls workbook",
            "MATLAB 5.0 MAT-file\0\1IM", "MAT file",
            "\211HDF\r\n\32\n\0", "HDF5",
            "\37\213\10\0", "gzip",
            "PK\3\4\0\0", "damaged or cut short",
            "<!DOCTYPE html>\n<p>\n404\n1", "a web page",
            "{ \"dt\": 0.01, \"values\": [\n1,\n2\n]}", "JSON")
        .forEach((start, name) -> assertRefused(bytes(start), name));
  }
}
