package org.hingeworks.verification.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hingeworks.verification.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each table gives a bar from (0, 0) to (3.375, 4.5) m, which is 5.625 m long. */
class TablesTest {
  private static final String MODEL =
      """
      units mm, kN
      import "FILE"
      material S elastic { E 200 GPa }
      section Bar rectangle { depth 100  width 100  material S }
      support N[1] fixed
      load P { force N[2] x 0.6 z 0.8 }
      analysis Pull static { apply P }
      """;
  private static final String MEMBER = "member M from N[1] to N[2] section Bar\n";

  private static Path model(String file, byte[] table, String more) throws IOException {
    Path folder = Run.scratch();
    Files.write(folder.resolve(file), table);
    return Files.writeString(folder.resolve("m.frame"), MODEL.replace("FILE", file) + more);
  }

  private static Path model(String table) throws IOException {
    return model("n.csv", table.getBytes(StandardCharsets.UTF_8), MEMBER);
  }

  /** The bar stretches by P L / E A. */
  private static Run assertStretches(Path model) {
    Run run = Run.of(model);
    assertEquals(0.6 * 5625 / (200 * 10_000), run.moved("Pull", "N[2]", "x"), 1e-8);
    return run;
  }

  @ParameterizedTest(name = "{index}")
  @ValueSource(
      strings = {
        "name,x (m),z (m),note\n1,0,0,\"base, left\n\nthe \"\"old\"\" one\"\n2,3.375,4.5,top",
        "name,\"x\n(m)\",note,\"z\n(m)\"\n1,0,\"two\nlines\",0\n2,3.375,a 12\" pipe,4.5",
        "NAME,X (M),Z [CM],SUPPORT (-),MASS (T)\n1,0,0,-,-\n2,3.375,450,,2",
        "name,x (m),z,mass\n-,m,Metres,\u2014\n1,0,0,\n2,3.375,4.5,",
        "Nodes, 1995, rev. 2,5\nname,x,z\nunit,M,MM\n1,0,0\n2,3.375,4500",
        "name,x (m),z (m),note\n1,0,0,\"1,5\"\n2,3.375,4.5,\"2,5\"",
        "name,x (m),z (m),note\n1,0,0,a; b\n2,3.375,4.5,c; d",
        "Version;1.5\nname;x (m);z (m);note\n1;0;0;0.5\n2;3,375;4,5;"
      })
  void titlesUnitsAndNotesAsPeopleWriteThem(String table) throws IOException {
    assertStretches(model(table));
  }

  static Stream<List<String>> faults() {
    return Stream.of(
        List.of("name,x,z,note\n1,0,0,\"a\nb\"\n2,3,four,", "n.csv:4:1: error: 'four'"),
        List.of("name,x (m),z\n-,mm,m\n1,0,0\n2,3,4", "x in m, and this row in mm"),
        List.of("name,x,z,note\n1,0,0,\"\n2,3,4,\"\n3,4,5,", "looks like a row"),
        List.of("name,x,z,mass (ton)\n1,0,0,\n2,3,4,1", "'ton' is not a unit"),
        List.of("Version\t2,5\nname\tx\tz\n1\t0\t0\n2\t3,375\t4500", "between thousands"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("faults")
  void aDoubtfulTableIsRefusedAtItsLine(List<String> fault) throws IOException {
    String message = Run.command("check", model(fault.get(0))).err();
    assertTrue(message.contains(fault.get(1)), message);
  }

  @Test
  void everySheetOfAWorkbookIsATable() throws IOException {
    String nodes = "The nodes\n\n|name|X (M)|note|Z (M)\n|1|0|a&#10;b, \"c\"|0\n|2|3.375||4.5";
    String members = "name|from|to|section\nM|1|2|Bar";
    byte[] book = Workbooks.of("Members", members, "Nodes", nodes, "Notes", "a", "Loads", "b");
    String warnings = assertStretches(model("f.xlsx", book, "")).err();
    assertEquals(1, warnings.lines().filter(line -> line.contains("passed over")).count());
    assertTrue(warnings.contains("The sheet 'Loads'"), warnings);

    book = Workbooks.of("Members", members, "Nodes", nodes.replace("4.5", "high"));
    String error = Run.command("check", model("f.xlsx", book, "")).err();
    assertTrue(error.contains("f.xlsx[Nodes]:5:1: error: 'high'"), error);
  }
}
