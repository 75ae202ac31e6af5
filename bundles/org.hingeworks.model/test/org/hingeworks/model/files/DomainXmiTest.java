package org.hingeworks.model.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problem;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.domain.Dof;
import org.hingeworks.domain.Material;
import org.hingeworks.domain.Member;
import org.hingeworks.domain.Node;
import org.hingeworks.domain.Section;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.building.ModelBuilder;
import org.hingeworks.domain.building.PropertyEditor;
import org.hingeworks.domain.rules.Validation;
import org.hingeworks.domain.values.Origin;
import org.hingeworks.model.ModelFile;
import org.hingeworks.model.frame.Definition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A domain model as XMI and as statements. */
class DomainXmiTest {
  private static final Path FILE = Path.of("bar.xmi");

  private static StructuralModel bar() {
    ModelBuilder builder = new ModelBuilder();
    Material steel = builder.material("Mill.S355", "steel");
    PropertyEditor.of(steel).numbers("fy", 355e6);
    Section plate = builder.section("for", "rectangle");
    PropertyEditor.of(plate).numbers("depth", 0.1).numbers("width", 0.05).items("material", steel);
    Node foot = builder.node("N[-1, 0]", 0, 0, 0);
    Member member = builder.member("M", foot, builder.node("N[0, 0]", 0.1, 0, 3), plate);
    member.setOrigin(Origin.at(Location.of("tower.e2k"), "FRAME <12>"));
    builder.support(foot, Dof.VALUES);
    return builder.model();
  }

  private static ModelFile read(String xmi) {
    return new Xmi().read(FILE, xmi, new Problems());
  }

  private static List<Problem> problems(String xmi) {
    Problems problems = new Problems();
    problems.attempt(() -> Validation.checkItems(read(xmi).structure().orElseThrow(), problems));
    return problems.list();
  }

  @Test
  void readsBackWithItsReferencesAndLabels() {
    Member member = (Member) read(Xmi.write(bar())).structure().orElseThrow().getElements().get(0);
    assertEquals(List.of(member), member.getEnd().getMembers());
    assertEquals(new Vector3(0.1, 0, 3), member.getEnd().getPosition());
    assertEquals("for", member.getSection().getName());
    assertEquals("FRAME <12>", member.getOrigin().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3.55E8 | -1 | <properties | must be above 0",
        "position=\"0.1 0 3\" | position=\"0.1 0\" | N[0, 0] | 0.1 0",
        "end=\"node-N.0.0\" | end=\"node-Gone\" | node-Gone | Unresolved reference",
        "end=\"node-N.0.0\" | end=\"section-for\" | domain:Member | cannot be a Section",
        "end=\"node-N.0.0\" | '' | domain:Member | has no end",
        "nodes=\"node-N.-1.0\" | nodes=\"other.xmi#node-A\" | domain:Support | not in the model"
      })
  void aFaultIsReportedAtItsLine(String sound, String faulty, String onItsLine, String words) {
    String xmi = Xmi.write(bar()).replace(sound, faulty);
    Problem problem = problems(xmi).get(0);
    assertTrue(problem.message().contains(words), problem.message());
    assertTrue(
        xmi.lines().toList().get(problem.location().line() - 1).contains(onItsLine),
        problem.toString());
  }

  @Test
  void anotherVersionIsRefused() {
    assertTrue(
        problems(Xmi.write(bar()).replace("domain:1", "domain:2"))
            .get(0)
            .message()
            .contains("urn:hingeworks:domain:1"));
  }

  @Test
  void namesThatTheLanguageCannotHaveArePrintedAsWords() {
    assertEquals(
        List.of("Mill_S355", "for_", "N", "N", "M"),
        read(Xmi.write(bar())).model().getStatements().stream()
            .filter(Definition.class::isInstance)
            .map(each -> ((Definition) each).getName())
            .toList());
  }
}
