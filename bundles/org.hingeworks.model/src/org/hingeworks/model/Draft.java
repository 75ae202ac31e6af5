package org.hingeworks.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.model.frame.AnalysisDefinition;
import org.hingeworks.model.frame.ConnectionDefinition;
import org.hingeworks.model.frame.CutDefinition;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.frame.Hold;
import org.hingeworks.model.frame.JointDefinition;
import org.hingeworks.model.frame.LawDefinition;
import org.hingeworks.model.frame.LoadDefinition;
import org.hingeworks.model.frame.Mass;
import org.hingeworks.model.frame.MaterialDefinition;
import org.hingeworks.model.frame.MeasureDefinition;
import org.hingeworks.model.frame.MemberDefaults;
import org.hingeworks.model.frame.MemberDefinition;
import org.hingeworks.model.frame.MeshDefinition;
import org.hingeworks.model.frame.Model;
import org.hingeworks.model.frame.NodeDefinition;
import org.hingeworks.model.frame.PartDefinition;
import org.hingeworks.model.frame.PlaceDefinition;
import org.hingeworks.model.frame.Plane;
import org.hingeworks.model.frame.RecordDefinition;
import org.hingeworks.model.frame.RigidFloor;
import org.hingeworks.model.frame.RigidLink;
import org.hingeworks.model.frame.SectionDefinition;
import org.hingeworks.model.frame.Statement;
import org.hingeworks.model.frame.Support;
import org.hingeworks.model.frame.Tie;
import org.hingeworks.model.frame.UnitsDeclaration;
import org.hingeworks.model.frame.Watch;

/** The model that a deck becomes. Each statement remembers its line in the deck. */
public class Draft {
  /** The order of statements in the model, whatever that in which the deck gives rise to them. */
  private static final List<Class<?>> ORDER =
      List.of(
          UnitsDeclaration.class,
          Plane.class,
          MaterialDefinition.class,
          SectionDefinition.class,
          ConnectionDefinition.class,
          LawDefinition.class,
          NodeDefinition.class,
          MemberDefaults.class,
          MemberDefinition.class,
          MeshDefinition.class,
          JointDefinition.class,
          PartDefinition.class,
          PlaceDefinition.class,
          Hold.class,
          Support.class,
          Tie.class,
          RigidFloor.class,
          RigidLink.class,
          Mass.class,
          MeasureDefinition.class,
          CutDefinition.class,
          Watch.class,
          LoadDefinition.class,
          RecordDefinition.class);

  public final Problems problems;
  public final Path path;
  private final List<Statement> statements = new ArrayList<>();
  private final Map<EObject, Location> places = new IdentityHashMap<>();

  /** Starts a model whose bare numbers are in the units of the given symbols. */
  public Draft(Path path, List<String> symbols, Problems problems) {
    this.path = path;
    this.problems = problems;
    UnitsDeclaration units = Syntax.FACTORY.createUnitsDeclaration();
    units.getSymbols().addAll(symbols);
    statements.add(units);
  }

  public final <S extends Statement> S add(S statement, Location place) {
    statements.add(statement);
    return at(statement, place);
  }

  /** Adds a statement whose place has been noted. */
  public final void add(Statement statement) {
    statements.add(statement);
  }

  public final <T extends EObject> T at(T object, Location place) {
    places.put(object, place);
    return object;
  }

  public final AnalysisDefinition analysis(
      String name, String kind, Optional<String> after, Location place) {
    AnalysisDefinition analysis =
        add(Syntax.named(Syntax.FACTORY.createAnalysisDefinition(), name), place);
    analysis.setKind(kind);
    after.ifPresent(earlier -> analysis.setAfter(Syntax.reference(earlier)));
    return analysis;
  }

  /** Returns a value that was worked out, without the digits that rounding leaves. */
  public static Expression derived(double value, int digits) {
    return Syntax.number(Numbers.parse(Numbers.rounded(value, digits)));
  }

  private static int rank(Statement statement) {
    return (int) ORDER.stream().takeWhile(type -> !type.isInstance(statement)).count();
  }

  /** Returns a copy of the statements so far that make the nodes and members. */
  public final ModelFile frame() {
    Model frame = Syntax.FACTORY.createModel();
    int last = ORDER.indexOf(MemberDefinition.class);
    frame
        .getStatements()
        .addAll(
            EcoreUtil.copyAll(
                statements.stream().filter(statement -> rank(statement) <= last).toList()));
    return new BuiltFile(frame, path, "", Map.of());
  }

  public final ModelFile finish(String text) {
    Model model = Syntax.FACTORY.createModel();
    statements.sort(Comparator.comparingInt(Draft::rank));
    model.getStatements().addAll(statements);
    return new BuiltFile(model, path, text, places);
  }
}
