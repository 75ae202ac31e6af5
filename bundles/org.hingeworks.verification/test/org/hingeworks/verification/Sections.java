package org.hingeworks.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.TextFiles;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.prepare.steps.Inspection;
import org.hingeworks.prepare.steps.Preparation;

/** One section of each family, in the language, and a way to get at the objects of a model. */
public final class Sections {
  public static final String LIBRARY =
      """
      units mm, N, s
      material S steel { E 200000  fy 300  hardening 0 }
      material Bar steel { E 200000  fy 400  hardening 0 }
      material Strand steel { E 200000  fy 1500  hardening 0 }
      material C concrete { fc 30  E 25000  fct 0 }
      material Soft mander { fc 30 }
      material Carbon sheet { E 230000  strength 3000  failure yield }
      section H H { depth 400  width 200  web 8  flange 13  material S }
      section Stressed H { depth 400  width 200  web 8  flange 13  residual 30 %  material S }
      section Rolled catalogue { shape IPE400  material S }
      section Box box { depth 300  width 300  thickness 9  material S }
      section Pipe pipe { diameter 300  thickness 10  material S }
      section Round round { diameter 200  material S }
      section Solid rectangle { depth 300  width 100  material S }
      section Channel channel { depth 300  width 100  web 8  flange 12  material S }
      section Tee tee { depth 200  width 200  web 8  flange 12  material S }
      section Angle angle { depth 200  width 100  thickness 10  material S }
      section Zed zed { depth 300  width 100  web 8  flange 12  material S }
      section Girder polygon {
        region (-150, 280), (150, 280), (150, 300), (-150, 300) of S
        region (-5, -280), (5, -280), (5, 280), (-5, 280) of S
        region (-75, -300), (75, -300), (75, -280), (-75, -280) of S
      }
      section FilledBox cft { tube Box  concrete C }
      section FilledPipe cft { tube Pipe  concrete C }
      section Caged cft { tube Box  concrete C  cage 2, 2 inset 41 area 500 of Bar }
      section Beam rc {
        depth 600  width 300  concrete C  bars (-100, -250), (100, -250) count 3 area 500 of Bar
      }
      section Pile rc { diameter 600  concrete C  cage 4 inset 50 area 1000 of Bar }
      section Wrapped rc {
        depth 600  width 300  concrete C  bars (-100, -250), (100, -250) count 3 area 500 of Bar
        sheets (-150, -300), (150, -300) ply 0.3 of Carbon
      }
      section Floor rc {
        depth 500  width 300  concrete C  slab 150 breadth 1000
        bars (-100, -200), (100, -200) count 4 area 750 of Bar
      }
      section Prestressed rc {
        depth 600  width 300  concrete C  basis gross
        tendons (0, -90) area 600 prestress 1000 of Strand
      }
      section Tied rc {
        depth 400  width 400  concrete Soft
        cage 3, 3 inset 50 size 25 of Bar  ties 10 spacing 100 legs 3 of Bar
      }
      section Encased src { core H  depth 600  width 600  concrete C }
      section Cross src { core H  layout cross  depth 600  width 600  concrete C }
      section EncasedTee src { core H  layout tee  depth 600  width 600  concrete C }
      section Decked composite { beam H  concrete C  slab 150 breadth 1500 }
      """;

  private static final Map<String, Section> MADE = made(LIBRARY, Section.class);

  private Sections() {}

  public static Section named(String name) {
    return MADE.get(name);
  }

  public static Collection<String> names() {
    return MADE.keySet();
  }

  /** Returns the objects of one type that a sound model defines, by name. */
  public static <T> Map<String, T> made(String model, Class<T> type) {
    Problems problems = new Problems();
    Inspection inspection =
        Preparation.inspect(
            ModelFiles.read(Path.of("library.frame"), model, problems),
            List.of(),
            TextFiles::read,
            problems);
    assertEquals(List.of(), problems.list());
    Map<String, T> made = new TreeMap<>();
    inspection.made().stream()
        .filter(one -> type.isInstance(one.object()))
        .forEach(one -> made.put(one.name(), type.cast(one.object())));
    return made;
  }

  /** Returns the library's materials with some of its sections, which are quicker to make. */
  public static String only(String... names) {
    return LIBRARY.replaceAll("(?ms)^section (?!(" + String.join("|", names) + ") ).*?\\}\n", "");
  }
}
