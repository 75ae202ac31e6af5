package org.hingeworks.domain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hingeworks.domain.building.PropertyEditor;
import org.hingeworks.domain.queries.PropertyValues;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a program can ask of a domain model. */
class DomainModelTest {
  private final Portal portal = new Portal();

  @Test
  void aNodeKnowsWhatMeetsAtItAsTheModelChanges() {
    Surface panel = portal.panel(portal.leftFoot, portal.rightHead, portal.leftHead);
    assertEquals(Set.of(portal.column, portal.beam), Set.copyOf(portal.leftHead.getMembers()));
    assertEquals(
        Set.of(portal.column, portal.beam, panel), Set.copyOf(portal.leftHead.getElements()));
    portal.beam.setStart(portal.leftFoot);
    portal.model.getElements().remove(panel);
    assertEquals(List.of(portal.column), portal.leftHead.getElements());
    assertEquals(List.of(portal.leftFoot, portal.rightHead), portal.beam.getNodes());
  }

  @Test
  void aRoleFollowsFromTheSlopeAndTheKindUnlessItIsStated() {
    Member brace = portal.builder.member("Brace", portal.leftFoot, portal.rightHead, portal.box);
    Link bearing = portal.builder.add(Portal.FACTORY.createLink(), "Bearing", "isolator");
    Surface wall = portal.panel(portal.leftFoot, portal.rightFoot, portal.rightHead);
    Surface slab =
        portal.panel(portal.leftHead, portal.rightHead, portal.builder.node("Back", 0, 4, 3));
    portal.otherColumn.setRole(Role.PIER);
    assertEquals(
        List.of(Role.COLUMN, Role.PIER, Role.BEAM, Role.BRACE, Role.BEARING, Role.WALL, Role.SLAB),
        Stream.of(portal.column, portal.otherColumn, portal.beam, brace, bearing, wall, slab)
            .map(Element::getEffectiveRole)
            .toList());
  }

  @Test
  void anElementTakesTheDefaultsThatItLacks() {
    portal.model.setElementDefaults(Portal.FACTORY.createElementDefaults());
    PropertyEditor.of(portal.model.getElementDefaults())
        .numbers("divisions", 4)
        .words("geometry", "linear");
    PropertyEditor.of(portal.beam).numbers("divisions", 2);
    assertEquals(
        "{divisions=2, geometry=linear}",
        new PropertyValues(item -> item).of(portal.beam).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Vector | 0.1 -2 3.0E-7",
        "SectionPoint | 0.15,-0.2",
        "Dimension | N/m2",
        "Dimension | 1",
        "Dimension | 1/s",
        "UnitSystem | in, kip, ms",
        "Station | 33.3%",
        "Station | 2.5",
        "Origin | FRAME 12"
      })
  void aValueReadsBackFromItsText(String type, String text) {
    EDataType datatype = (EDataType) DomainPackage.eINSTANCE.getEClassifier(type);
    assertEquals(
        text, EcoreUtil.convertToString(datatype, EcoreUtil.createFromString(datatype, text)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Vector | 1 2",
        "Vector | 1 2 x",
        "Dimension | MPa",
        "UnitSystem | m",
        "UnitSystem | m, mm, kN",
        "Station | half%"
      })
  void aTextThatIsNoValueIsRefused(String type, String text) {
    assertThrows(
        IllegalArgumentException.class,
        () ->
            EcoreUtil.createFromString(
                (EDataType) DomainPackage.eINSTANCE.getEClassifier(type), text));
  }
}
