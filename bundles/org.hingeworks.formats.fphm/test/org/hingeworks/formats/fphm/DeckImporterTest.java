package org.hingeworks.formats.fphm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.TextFiles;
import org.hingeworks.domain.Element;
import org.hingeworks.domain.Node;
import org.hingeworks.domain.Role;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.model.expansion.Expansion;
import org.junit.jupiter.api.Test;

/** The example deck of a portal becomes the structure that its cards describe. */
class DeckImporterTest {
  private static final Path DECK =
      Path.of(System.getProperty("hingeworks.root"), "examples/decks/portal-4div.txt");

  private final DeckImporter importer = new DeckImporter();
  private final Problems problems = new Problems();
  private final String text = TextFiles.read(DECK, Location.of(""));

  private StructuralModel structure(String cards) {
    return new Expansion(problems, false)
        .expand(
            importer.read(DECK, cards, problems), List.of(), TextFiles::read, (kind, node) -> false)
        .structure();
  }

  @Test
  void aColumnAndTheBeamMeetAtItsThirdNode() {
    Node corner = structure(text).getNodes().get(2);
    assertEquals(new Vector3(5, 0, 3.5), corner.getPosition());
    assertEquals(8, corner.getOrigin().location().line());
    assertEquals(
        Set.of(Role.BEAM, Role.COLUMN),
        corner.getMembers().stream().map(Element::getEffectiveRole).collect(Collectors.toSet()));
    assertFalse(problems.hasErrors());
  }

  @Test
  void itClaimsItsDeckAndNoModel() {
    assertTrue(importer.recognises(DECK, text));
    assertFalse(importer.recognises(Path.of("a.txt"), "units m, kN\nnode A at (0, 0, 0)\n"));
  }

  @Test
  void aLetterInANumberIsRefusedAtItsLine() {
    problems.attempt(() -> structure(text.replace("3, 5000, 0, 3500", "3, 5OOO, 0, 3500")));
    assertEquals(8, problems.list().get(0).location().line());
  }
}
