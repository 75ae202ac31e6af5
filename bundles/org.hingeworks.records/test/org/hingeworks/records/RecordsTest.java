package org.hingeworks.records;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordsTest {
  @TempDir Path folder = Path.of("");

  private GroundMotion read(String text) throws IOException {
    return Records.read(
        Files.writeString(folder.resolve("r"), text.translateEscapes()),
        new Arguments(Location.of("model")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time_s,acc_cm_s2\\n0,0\\n0.02,150\\n0.04,-50",
        "t (s);a (m/s2)\\r\\n0;0\\r\\n0,02;1,5\\r\\n0,04;-0,5\\r\\n",
        "# note\\nt [ms]\\ta [gal]\\n20\\t150\\n40\\t-50",
        "'dt', 0.02\\n'unit', 'mm'\\n0 1.5D3\\n-500"
      })
  void layoutsGiveOneMotion(String text) throws IOException {
    GroundMotion motion = read(text);
    assertEquals(0.04, motion.duration(), 1e-12);
    assertEquals(0.5, motion.at(0.03), 1e-12);
    assertEquals(0, motion.at(0.05));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0,0\\n0.02,1                     | does not give its unit
      acc_g\\n0\\n1                    | does not give its step
      t,acc_g\\n0,0\\n0.02,1\\n0.05,1  | equal steps
      t,acc_g\\n0,0\\n0.02,NaN         | not a number
      t,velocity\\n0,0\\n0.02,1       | not an acceleration
      """)
  void nothingIsGuessed(String text, String words) {
    String message = assertThrows(InputException.class, () -> read(text)).text();
    assertTrue(message.contains(words), message);
  }
}
