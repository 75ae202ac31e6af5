package org.hingeworks.formats.fphm;

import static org.hingeworks.model.Syntax.FACTORY;
import static org.hingeworks.model.Syntax.named;
import static org.hingeworks.model.Syntax.number;
import static org.hingeworks.model.Syntax.reference;

import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.ListInput;
import org.hingeworks.model.BuiltFile;
import org.hingeworks.model.ModelFile;
import org.hingeworks.model.frame.AnalysisDefinition;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.frame.Model;
import org.hingeworks.model.frame.Reference;
import org.hingeworks.model.frame.Statement;
import org.hingeworks.model.frame.UnitsDeclaration;

/** The model that a deck becomes. Each statement remembers its line in the deck. */
final class ModelDraft {
  final Problems problems;
  private final Path path;
  private final Model model = FACTORY.createModel();
  private final Map<EObject, Location> places = new IdentityHashMap<>();

  ModelDraft(Path path, Problems problems) {
    this.path = path;
    this.problems = problems;
    UnitsDeclaration units = FACTORY.createUnitsDeclaration();
    units.getSymbols().addAll(List.of("mm", "N", "s"));
    model.getStatements().add(units);
  }

  /** Returns the name of a node in results. */
  static String nodeName(int number) {
    return "N[" + number + "]";
  }

  static Reference node(int number) {
    return reference("N", number);
  }

  <S extends Statement> S add(S statement, Location place) {
    model.getStatements().add(statement);
    return at(statement, place);
  }

  <T extends EObject> T at(T object, Location place) {
    places.put(object, place);
    return object;
  }

  /** Returns a value of the deck as a bare number. */
  Expression value(ListInput.Item item) {
    return at(number(item.number()), item.location());
  }

  AnalysisDefinition analysis(String name, String kind, Optional<String> after, Location place) {
    AnalysisDefinition analysis = add(named(FACTORY.createAnalysisDefinition(), name), place);
    analysis.setKind(kind);
    after.ifPresent(earlier -> analysis.setAfter(reference(earlier)));
    return analysis;
  }

  /** Reports something that the manual describes and Hingeworks lacks. Reading goes on. */
  void unsupported(ListInput.Item item, String what) {
    problems.error(
        item.location(), "Hingeworks cannot analyse " + what + ". Remove that from the deck.");
  }

  ModelFile finish(String text) {
    return new BuiltFile(model, path, text, places);
  }
}
