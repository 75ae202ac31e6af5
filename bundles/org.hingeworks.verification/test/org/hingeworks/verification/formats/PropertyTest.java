package org.hingeworks.verification.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.dsl.ide.document.Document;
import org.hingeworks.dsl.ide.document.Edit;
import org.hingeworks.dsl.ide.layout.Formatter;
import org.hingeworks.dsl.text.FrameWriter;
import org.hingeworks.dsl.text.Parsing;
import org.hingeworks.model.Syntax;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.model.files.Xmi;
import org.hingeworks.model.frame.Binary;
import org.hingeworks.model.frame.Conditional;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.frame.MaterialDefinition;
import org.hingeworks.model.frame.Model;
import org.hingeworks.model.frame.NodeDefinition;
import org.hingeworks.model.frame.ParameterDefinition;
import org.hingeworks.model.frame.Statement;
import org.hingeworks.model.frame.Tuple;
import org.hingeworks.model.frame.Unary;
import org.hingeworks.verification.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold for any model or deck, tried on seeded random ones. */
class PropertyTest {
  private static final List<String> OPERATORS =
      List.of("+", "-", "*", "/", "^", "<", "==", "and", "or");

  private static Expression expression(Random random, int depth) {
    switch (random.nextInt(depth == 0 ? 3 : 9)) {
      case 0:
        return Syntax.number(
            Math.abs(random.nextGaussian()) * Math.pow(10, random.nextInt(40) - 20));
      case 1:
        return Syntax.quantity(
            random.nextInt(999) / 8.0,
            List.of("mm", "kN*m", "m/s2", "%", "deg").get(random.nextInt(5)));
      case 2:
        return Syntax.reference(
            List.of("a", "St\u00fctze", "\u67f1", "mass").get(random.nextInt(4)),
            random.ints(random.nextInt(3), 0, 9).toArray());
      case 3:
        Unary unary = Syntax.FACTORY.createUnary();
        unary.setOperator(random.nextBoolean() ? "-" : "not");
        unary.setOperand(expression(random, depth - 1));
        return unary;
      case 4:
        Conditional choice = Syntax.FACTORY.createConditional();
        choice.setCondition(expression(random, depth - 1));
        choice.setWhenTrue(expression(random, depth - 1));
        choice.setWhenFalse(expression(random, depth - 1));
        return choice;
      case 5:
        Tuple tuple = Syntax.FACTORY.createTuple();
        tuple
            .getItems()
            .addAll(List.of(expression(random, depth - 1), expression(random, depth - 1)));
        return tuple;
      default:
        Binary binary = Syntax.FACTORY.createBinary();
        binary.setLeft(expression(random, depth - 1));
        binary.setOperator(OPERATORS.get(random.nextInt(OPERATORS.size())));
        binary.setRight(expression(random, depth - 1));
        return binary;
    }
  }

  /** Takes statements of every sort from the examples, with new values in some places. */
  private static Model model(Random random, List<Statement> samples) {
    Model model = Syntax.FACTORY.createModel();
    for (int i = 0; i < 12; i++) {
      Statement statement = EcoreUtil.copy(samples.get(random.nextInt(samples.size())));
      if (statement instanceof ParameterDefinition parameter) {
        parameter.setValue(expression(random, 4));
      } else if (statement instanceof NodeDefinition node) {
        node.setPosition(expression(random, 3));
      } else if (statement instanceof MaterialDefinition material) {
        Syntax.set(material, "value", expression(random, 3), expression(random, 2));
      }
      model.getStatements().add(statement);
    }
    return model;
  }

  @Test
  void aModelThatIsWrittenAndFormattedReadsBackTheSame() throws IOException {
    List<Statement> samples = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Run.EXAMPLES)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".frame")).sorted().toList()) {
        samples.addAll(Parsing.of(Files.readString(file)).model().getStatements());
      }
    }
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      Model model = model(random, samples);
      String text =
          Pattern.compile("(?m)^ +|, ")
              .matcher(FrameWriter.write(model))
              .replaceAll(gap -> gap.group().strip() + " ".repeat(random.nextInt(3)));
      Document document = new Document(Path.of("model.frame"), text, LimitsTest.DISK);
      String formatted = Edit.apply(document, Formatter.format(document));
      assertFalse(Parsing.of(formatted).hasError(), formatted);
      assertTrue(EcoreUtil.equals(model, Parsing.of(formatted).model()), formatted);
      assertTrue(
          EcoreUtil.equals(
              model,
              ModelFiles.read(Path.of("model.xmi"), Xmi.write(model), new Problems()).model()),
          formatted);
    }
  }

  /** Each deck gets other sizes, stiffnesses and loads in the places that are named. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void anImportedDeckGivesTheDecksOwnResults(int seed) throws IOException {
    Random random = new Random(seed);
    String fphm = Files.readString(Run.EXAMPLES.resolve("decks/portal-modified.txt"));
    for (String deck :
        List.of(
            Punch.deck(varied(DrainDeckTest.PORTAL, "(?<=:)(100|48|64|4|8)\\.(?=\\s)", random)),
            Punch.deck(varied(DrainDeckTest.CHAIN, "(?<=:)(9\\.81|0\\.5)", random)),
            Punch.deck(varied(TabsDeckTest.BUILDING, "(?<=:)(10|100|30|2)\\.(?=\\s)", random)),
            Punch.deck(varied(AnsrDeckTest.UPLIFT, "(?<=:)(208|48|96|772)\\.(?=\\s)", random)),
            varied(fphm, "\\b(5000|3500|330)\\b", random))) {
      Path file = Run.file("deck.txt", deck);
      Path model = file.resolveSibling("model.frame");
      Run.command("import", file, "-o", model).expect(0);
      Run own = Run.of(file);
      Run imported = Run.of(model);
      try (Stream<Path> files = Files.walk(imported.folder())) {
        List<String> curves =
            files
                .map(path -> imported.folder().relativize(path).toString())
                .filter(name -> name.endsWith(".csv"))
                .toList();
        assertTrue(curves.size() > 3);
        curves.forEach(name -> assertEquals(own.text(name), imported.text(name), name));
      }
    }
  }

  /** Equal values stay equal, and keep to four characters. */
  private static String varied(String deck, String values, Random random) {
    Map<String, String> changed = new HashMap<>();
    String text =
        Pattern.compile(values)
            .matcher(deck)
            .replaceAll(
                found ->
                    changed.computeIfAbsent(
                        found.group(),
                        old ->
                            Numbers.rounded(
                                Numbers.parse(old) * (0.9 + 0.2 * random.nextDouble()), 3)));
    assertNotEquals(deck, text);
    return text;
  }
}
