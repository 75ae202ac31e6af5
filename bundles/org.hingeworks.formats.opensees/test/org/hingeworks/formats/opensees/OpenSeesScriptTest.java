package org.hingeworks.formats.opensees;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.core.units.Units;
import org.hingeworks.domain.Dof;
import org.hingeworks.domain.Material;
import org.hingeworks.domain.Member;
import org.hingeworks.domain.Node;
import org.hingeworks.domain.Section;
import org.hingeworks.domain.building.ModelBuilder;
import org.hingeworks.domain.building.PropertyEditor;
import org.hingeworks.model.importing.DomainFile;
import org.hingeworks.prepare.steps.Preparation;
import org.junit.jupiter.api.Test;

/**
 * What the script says of a cantilever. Whether OpenSees agrees with us is a matter for
 * verification.
 */
class OpenSeesScriptTest {
  private final ModelBuilder builder = new ModelBuilder();
  private final Problems problems = new Problems();
  private final Member column;

  OpenSeesScriptTest() {
    builder.model().setUnits(new UnitSystem(List.of(Units.of("mm"), Units.of("N"))));
    Material steel = builder.material("S", "steel");
    PropertyEditor.of(steel).numbers("fy", 355e6).numbers("E", 200e9);
    Section plate = builder.section("P", "rectangle");
    PropertyEditor.of(plate).numbers("depth", 0.2).numbers("width", 0.1).items("material", steel);
    Node foot = builder.node("Foot", 0, 0, 0);
    column = builder.member("C", foot, builder.node("Head", 0, 0, 3), plate);
    builder.support(foot, Dof.VALUES);
  }

  private String script() {
    return OpenSeesScript.write(
        Preparation.prepare(
            new DomainFile(builder.model(), Path.of("a.xmi"), () -> ""), List.of(), problems),
        List.of(),
        problems);
  }

  @Test
  void itIsInTheUnitsOfTheModel() {
    String script = script();
    assertTrue(script.matches("(?s).*Steel01., 1, 355[.0]*, 200000[.0]*,.*"), script);
    assertTrue(script.matches("(?s).*node\\(2, [.0]+, [.0]+, 3000[.0]*\\).*"), script);
    assertFalse(problems.hasErrors());
  }

  @Test
  void aKindThatOpenSeesLacksIsRefusedByName() {
    column.setKind("elastofiber");
    script();
    assertTrue(
        problems.list().stream()
            .anyMatch(each -> each.isError() && each.message().contains("elastofiber")),
        problems.list().toString());
  }
}
