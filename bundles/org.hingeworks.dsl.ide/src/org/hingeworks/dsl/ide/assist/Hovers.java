package org.hingeworks.dsl.ide.assist;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.core.units.Units;
import org.hingeworks.domain.Group;
import org.hingeworks.dsl.ide.document.Checked;
import org.hingeworks.dsl.ide.document.Document;
import org.hingeworks.dsl.ide.document.Nodes;
import org.hingeworks.dsl.ide.document.Token;
import org.hingeworks.dsl.ide.kinds.Descriptions;
import org.hingeworks.dsl.ide.kinds.Measuring;
import org.hingeworks.dsl.ide.kinds.Signatures;
import org.hingeworks.dsl.ide.names.Index;
import org.hingeworks.dsl.ide.names.Occurrence;
import org.hingeworks.dsl.ide.names.Symbol;
import org.hingeworks.dsl.text.SyntaxHelp;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.SectionConstants;
import org.hingeworks.model.expansion.Made;
import org.hingeworks.model.expansion.MappedBlock;
import org.hingeworks.model.frame.Configured;
import org.hingeworks.model.frame.Definition;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.frame.LoopVariable;
import org.hingeworks.model.frame.Model;
import org.hingeworks.model.frame.ParameterDefinition;
import org.hingeworks.model.frame.Reference;
import org.hingeworks.model.frame.Setting;
import org.hingeworks.model.frame.Statement;
import org.hingeworks.model.values.Scope;
import org.hingeworks.model.values.Value;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.steps.Inspection;
import org.hingeworks.records.GroundMotion;

/** What to tell of the word under the cursor, as plain text. */
public final class Hovers {
  private static final int MOST_SHOWN = 4;
  private final Checked checked;
  private final Document document;
  private final Model model;
  private final UnitSystem units;

  public Hovers(Checked checked) {
    this.checked = checked;
    document = checked.document();
    // The scopes of the passes belong to the tree that was expanded.
    model = checked.model().map(flat -> flat.files().get(0).model()).orElseGet(document::model);
    units = checked.model().map(PreparedModel::units).orElse(UnitSystem.DEFAULT);
  }

  public Optional<String> at(int offset) {
    Optional<Token> token =
        document.code().stream().filter(t -> t.offset() <= offset && offset < t.end()).findFirst();
    EObject object = Nodes.at(model, offset);
    if (token.isEmpty()) {
      return Optional.empty();
    }
    if (object instanceof Setting setting && isOn(setting, "name", offset)) {
      return Signatures.parameter(setting, model).map(Descriptions::of);
    }
    if (object instanceof Configured configured && isOn(object, "kind", offset)) {
      return Signatures.kind(configured, model).map(Descriptions::of);
    }
    if (object instanceof Statement && Nodes.of(object).getOffset() == token.get().offset()) {
      return SyntaxHelp.example(token.get().text()).map(example -> "As in: " + example);
    }
    Optional<Occurrence> name =
        token
            .filter(Token::isWord)
            .flatMap(word -> new Index(document).at(word.end()))
            .filter(found -> found.symbol().category() != Category.PARAMETER);
    return name.isPresent() ? objects(name.get().symbol(), object) : value(object);
  }

  private static boolean isOn(EObject object, String feature, int offset) {
    return Nodes.of(object, feature).filter(node -> Nodes.touches(node, offset)).isPresent();
  }

  private List<Scope> scopes(EObject object) {
    return Nodes.enclosing(object, Statement.class)
        .flatMap(statement -> checked.inspection().map(all -> all.passes().get(statement)))
        .orElse(List.of());
  }

  /** Works something out in each pass of the loops round an object, and keeps what differs. */
  private List<String> inEachPass(EObject object, Function<Scope, String> work) {
    Set<String> results = new LinkedHashSet<>();
    for (Scope scope : scopes(object)) {
      new Problems().attempt(() -> results.add(work.apply(scope)));
    }
    return List.copyOf(results);
  }

  private Optional<String> value(EObject object) {
    Expression expression =
        object instanceof ParameterDefinition parameter
            ? parameter.getValue()
            : object instanceof LoopVariable variable
                ? variable.getValues()
                : object instanceof Expression own ? own : null;
    if (expression == null) {
      return Optional.empty();
    }
    Dimension wanted =
        expression.eContainer() instanceof Setting setting
            ? Signatures.ofValues(setting, model)
                .flatMap(p -> Measuring.dimension(p.form()))
                .orElse(Dimension.NONE)
            : Dimension.NONE;
    List<String> values =
        inEachPass(
            expression,
            scope ->
                text(
                    scope.evaluate(expression),
                    scope.context().units().isPresent() ? wanted : Dimension.NONE));
    String written =
        NodeModelUtils.getTokenText(
            Nodes.of(object, "name")
                .filter(name -> object != expression)
                .orElse(Nodes.of(expression)));
    return values.isEmpty() ? Optional.empty() : Optional.of(written + " = " + listed(values));
  }

  private static String listed(List<String> values) {
    return values.size() <= MOST_SHOWN
        ? String.join(", ", values)
        : String.join(", ", values.subList(0, MOST_SHOWN - 1))
            + ", \u2026, "
            + values.get(values.size() - 1);
  }

  /**
   * Returns a value as text. A bare number gets the given dimension, which is that of its place.
   */
  private String text(Value value, Dimension bare) {
    if (value instanceof Value.Scalar scalar) {
      if (scalar.isBare()) {
        return (Numbers.rounded(scalar.number(), 6) + " " + units.unit(bare).symbol()).strip();
      }
      return scalar.mark() == Value.Mark.ANGLE
          ? measured(scalar.number(), Units.of("deg"))
          : measured(scalar.number(), units.unit(scalar.dimension()));
    }
    if (value instanceof Value.Items list) {
      return "(" + listed(list.items().stream().map(item -> text(item, bare)).toList()) + ")";
    }
    return String.valueOf(((Value.Truth) value).holds());
  }

  private static String measured(double value, Unit unit) {
    return (Numbers.rounded(unit.fromSi(value), 6) + " " + unit.symbol()).strip();
  }

  private Optional<String> objects(Symbol symbol, EObject written) {
    List<Expression> indices =
        written instanceof Reference reference
            ? reference.getIndices()
            : written instanceof Definition definition ? definition.getIndices() : List.of();
    Set<String> meant =
        Set.copyOf(
            inEachPass(
                written, scope -> symbol.name() + indices.stream().map(scope::whole).toList()));
    List<Made> family =
        checked.inspection().map(Inspection::made).orElse(List.of()).stream()
            .filter(
                made ->
                    made.category() == symbol.category()
                        && made.name().split("\\[")[0].equals(symbol.name()))
            .filter(made -> indices.isEmpty() || meant.isEmpty() || meant.contains(made.name()))
            .filter(
                made -> Path.of(made.source().location().file()).normalize().equals(symbol.file()))
            .toList();
    if (family.isEmpty()) {
      return Optional.empty();
    }
    String title = Words.capitalized(symbol.category().word()) + " ";
    String more =
        family.size() > MOST_SHOWN
            ? "\n\u2026 and " + (family.size() - MOST_SHOWN) + " more of the family"
            : "";
    return Optional.of(
        family.stream()
                .limit(MOST_SHOWN)
                .map(made -> title + made.name() + facts(made.object()))
                .collect(Collectors.joining("\n"))
            + more);
  }

  private String facts(Object object) {
    if (object instanceof Section section) {
      return constants(section);
    }
    if (object instanceof Material material) {
      return ": E "
          + Units.of("GPa").format(material.modulus())
          + ", G "
          + Units.of("GPa").format(material.shearModulus())
          + ", density "
          + Units.of("kg/m3").format(material.density());
    }
    if (object instanceof MappedBlock block) {
      return String.format(
          Locale.ROOT,
          ": nodes N[0..%d, 0..%d], members E[0..%d, 0..%d]",
          block.count(0),
          block.count(1),
          block.count(0) - 1,
          block.count(1) - 1);
    }
    if (object instanceof Group group) {
      return ": "
          + Words.count(group.getNodes().size(), "node")
          + ", "
          + Words.count(group.getElements().size(), "member");
    }
    if (object instanceof Integer joints) {
      return " at " + Words.count(joints, "node");
    }
    if (object instanceof PreparedModel.Node node) {
      Unit length = units.unit(Dimension.LENGTH);
      return " at " + node.position().times(1 / length.size()) + " " + length.symbol();
    }
    if (object instanceof PreparedModel.Member member) {
      return " from "
          + member.start().name()
          + " to "
          + member.end().name()
          + ": "
          + member.kind()
          + " "
          + member.role()
          + ", "
          + units.format(member.design().length(), Dimension.LENGTH);
    }
    return object instanceof GroundMotion motion
        ? ": "
            + Units.of("s").format(motion.duration())
            + " in steps of "
            + Units.of("s").format(motion.step())
        : "";
  }

  private String constants(Section section) {
    SectionConstants constants = section.constants();
    return "\n  A "
        + units.format(constants.area(), Dimension.AREA)
        + ", "
        + Units.of("kg/m").format(section.massPerLength())
        + ", "
        + Words.count(section.fibres().size(), "fibre")
        + "\n  Iy "
        + units.format(constants.inertiaY(), Dimension.SECOND_MOMENT)
        + ", Iz "
        + units.format(constants.inertiaZ(), Dimension.SECOND_MOMENT)
        + "\n  J "
        + units.format(constants.torsion(), Dimension.SECOND_MOMENT)
        + ", Cw "
        + units.format(constants.warping(), Dimension.LENGTH.power(6));
  }
}
