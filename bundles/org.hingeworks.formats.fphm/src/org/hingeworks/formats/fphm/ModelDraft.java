package org.hingeworks.formats.fphm;

import static org.hingeworks.model.Syntax.FACTORY;
import static org.hingeworks.model.Syntax.named;
import static org.hingeworks.model.Syntax.number;
import static org.hingeworks.model.Syntax.reference;
import static org.hingeworks.model.Syntax.set;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.Item;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.model.BuiltFile;
import org.hingeworks.model.ModelFile;
import org.hingeworks.model.expansion.Expansion;
import org.hingeworks.model.flat.FlatModel;
import org.hingeworks.model.frame.AnalysisDefinition;
import org.hingeworks.model.frame.Configured;
import org.hingeworks.model.frame.ConnectionDefinition;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.frame.Hold;
import org.hingeworks.model.frame.LoadDefinition;
import org.hingeworks.model.frame.Mass;
import org.hingeworks.model.frame.MaterialDefinition;
import org.hingeworks.model.frame.MemberDefaults;
import org.hingeworks.model.frame.MemberDefinition;
import org.hingeworks.model.frame.Model;
import org.hingeworks.model.frame.NodeDefinition;
import org.hingeworks.model.frame.Plane;
import org.hingeworks.model.frame.RecordDefinition;
import org.hingeworks.model.frame.Reference;
import org.hingeworks.model.frame.SectionDefinition;
import org.hingeworks.model.frame.Statement;
import org.hingeworks.model.frame.Support;
import org.hingeworks.model.frame.UnitsDeclaration;

/** The model that a deck becomes. Each statement remembers its line in the deck. */
final class ModelDraft {
  /** The order of statements in the model, whatever that in which the deck gives rise to them. */
  private static final List<Class<?>> ORDER =
      List.of(
          UnitsDeclaration.class,
          Plane.class,
          MaterialDefinition.class,
          SectionDefinition.class,
          ConnectionDefinition.class,
          NodeDefinition.class,
          MemberDefaults.class,
          MemberDefinition.class,
          Hold.class,
          Support.class,
          Mass.class,
          LoadDefinition.class,
          RecordDefinition.class);

  final Problems problems;
  private final List<Statement> statements = new ArrayList<>();
  private final Path path;

  private final Map<EObject, Location> places = new IdentityHashMap<>();

  ModelDraft(Path path, Problems problems) {
    this.path = path;
    this.problems = problems;
    UnitsDeclaration units = FACTORY.createUnitsDeclaration();
    units.getSymbols().addAll(List.of("mm", "N", "s"));
    statements.add(units);
  }

  /** Returns the name of a node in results. */
  static String nodeName(int number) {
    return "N[" + number + "]";
  }

  static Reference node(int number) {
    return reference("N", number);
  }

  <S extends Statement> S add(S statement, Location place) {
    statements.add(statement);
    return at(statement, place);
  }

  <T extends EObject> T at(T object, Location place) {
    places.put(object, place);
    return object;
  }

  /** Returns a value of the deck as a bare number. */
  Expression value(Item item) {
    return at(number(item.number()), item.location());
  }

  AnalysisDefinition analysis(String name, String kind, Optional<String> after, Location place) {
    AnalysisDefinition analysis = add(named(FACTORY.createAnalysisDefinition(), name), place);
    analysis.setKind(kind);
    after.ifPresent(earlier -> analysis.setAfter(reference(earlier)));
    return analysis;
  }

  /** Adds a setting whose values are those of the deck. */
  void setting(Configured target, String name, Item... items) {
    at(
        set(target, name, Arrays.stream(items).map(this::value).toArray(Expression[]::new)),
        items[0].location());
  }

  /** Returns a value that was worked out, without the digits that rounding leaves. */
  static Expression derived(double value, int digits) {
    return number(Numbers.parse(Numbers.rounded(value, digits)));
  }

  private static int rank(Statement statement) {
    return (int) ORDER.stream().takeWhile(type -> !type.isInstance(statement)).count();
  }

  /** Makes the nodes and members, as the model itself does. They must have no faults. */
  FlatModel frame() {
    Model frame = FACTORY.createModel();
    int last = ORDER.indexOf(MemberDefinition.class);
    frame
        .getStatements()
        .addAll(
            EcoreUtil.copyAll(
                statements.stream().filter(statement -> rank(statement) <= last).toList()));
    return Expansion.expand(new BuiltFile(frame, path, "", Map.of()), List.of(), new Problems());
  }

  ModelFile finish(String text) {
    Model model = FACTORY.createModel();
    statements.sort(Comparator.comparingInt(ModelDraft::rank));
    model.getStatements().addAll(statements);
    return new BuiltFile(model, path, text, places);
  }
}
