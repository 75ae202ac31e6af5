package org.hingeworks.dsl.ide.assist;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.Problem;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.Units;
import org.hingeworks.dsl.ide.document.Checked;
import org.hingeworks.dsl.ide.document.Document;
import org.hingeworks.dsl.ide.document.Edit;
import org.hingeworks.dsl.ide.document.Nodes;
import org.hingeworks.dsl.ide.document.Token;
import org.hingeworks.dsl.ide.kinds.Measuring;
import org.hingeworks.dsl.ide.kinds.Signatures;
import org.hingeworks.dsl.ide.names.Index;
import org.hingeworks.dsl.ide.names.NameSorts;
import org.hingeworks.model.frame.Configured;
import org.hingeworks.model.frame.FormatDeclaration;
import org.hingeworks.model.frame.Import;
import org.hingeworks.model.frame.NodeDefinition;
import org.hingeworks.model.frame.NumberLiteral;
import org.hingeworks.model.frame.Reference;
import org.hingeworks.model.frame.Setting;
import org.hingeworks.model.frame.Statement;
import org.hingeworks.model.frame.UnitsDeclaration;

/**
 * Ways to mend the common mistakes, chosen by the code and the data of a problem. None invents a
 * number.
 */
public final class QuickFixes {
  private static final int MOST_UNITS = 6;
  private final Document document;
  private final Problem problem;
  private final int start;
  private final EObject object;
  private final List<Fix> fixes = new ArrayList<>();

  /** A title, and the edits of the document. Their texts are patterns of {@link Snippet}. */
  public record Fix(String title, List<Edit> edits) {}

  private QuickFixes(Document document, Problem problem) {
    this.document = document;
    this.problem = problem;
    start = document.offset(problem.location());
    object = Nodes.at(document.model(), start);
  }

  /** Returns the fixes for one of the document's {@link Checked#marks}. */
  public static List<Fix> of(Document document, Problem problem) {
    QuickFixes found = new QuickFixes(document, problem);
    if (problem.isError()) {
      found.respell();
      found.addParameters();
      if (found.object instanceof Reference reference) {
        found.addImport(reference);
      }
    }
    found.giveUnit();
    return found.fixes;
  }

  private void add(String title, int offset, int length, String text) {
    fixes.add(new Fix(title, List.of(new Edit(document.locate(offset, length), text))));
  }

  /** The word that was meant may replace one before the place where the parser stopped. */
  private void respell() {
    String meant = problem.data().get(Problem.SUGGESTION);
    if (meant == null) {
      return;
    }
    String last = meant.replaceFirst(".*\\.", "");
    int line = start - document.lineBefore(start).length();
    int end = start + problem.location().length();
    List<Token> slips =
        document.code().stream()
            .filter(
                token ->
                    token.isWord()
                        && token.offset() >= line
                        && token.offset() < Math.max(end, start + 1))
            .filter(
                token ->
                    !token.text().equals(last)
                        && Words.nearest(token.text(), List.of(last)).isPresent())
            .toList();
    slips.stream()
        .filter(token -> token.offset() >= start)
        .findFirst()
        .or(() -> slips.stream().findFirst())
        .ifPresent(slip -> add("Change to " + last, slip.offset(), slip.text().length(), last));
  }

  private void giveUnit() {
    int end = start + problem.location().length();
    List<NumberLiteral> numbers =
        document.all(NumberLiteral.class).stream()
            .filter(
                number ->
                    Nodes.of(number).getOffset() >= start && Nodes.of(number).getEndOffset() <= end)
            .filter(number -> !(number.eContainer() instanceof Reference))
            .toList();
    if (numbers.size() != 1) {
      return;
    }
    NumberLiteral number = numbers.get(0);
    if (problem.isError() && problem.code() == ProblemCode.WEIGHT_FOR_MASS) {
      add("Divide the weight by (1 g)", Nodes.of(number).getEndOffset(), 0, " / (1 g)");
    } else if (problem.data().containsKey(Problem.UNIT)
        || problem.code() == ProblemCode.SUSPECT_UNIT) {
      offerUnits(number);
    }
  }

  /** Returns the units that fit a number that ends at an offset, in no order of merit. */
  private List<String> fitting(Optional<Parameter<?>> parameter, int end) {
    List<String> units = new ArrayList<>(parameter.map(Measuring::of).orElse(List.of()));
    Optional<Unit> example = Units.parse(problem.data().getOrDefault(Problem.UNIT, ""));
    if (example.filter(unit -> Units.isAngle(unit.symbol())).isPresent()) {
      units.addAll(List.of("deg", "rad"));
    } else if (example.isPresent()) {
      units.addAll(Measuring.of(example.get().dimension()));
      units.add(example.get().symbol());
    } else if (parameter.isEmpty()) {
      units.addAll(Measuring.after(new Surroundings(document, end).statement()));
    }
    return units;
  }

  private void offerUnits(NumberLiteral number) {
    int from = Nodes.of(number, "value").orElseThrow().getEndOffset();
    Optional<Parameter<?>> parameter =
        Nodes.enclosing(number, Setting.class)
            .flatMap(setting -> Signatures.ofValues(setting, document.model()));
    new IntendedUnits(document, number, parameter)
        .ordered(fitting(parameter, from)).stream()
            .filter(unit -> !unit.equals(number.getUnit()))
            .limit(MOST_UNITS)
            .forEach(
                unit ->
                    add(
                        (number.getUnit() == null ? "Add the unit " : "Change the unit to ") + unit,
                        from,
                        Nodes.of(number).getEndOffset() - from,
                        " " + unit));
  }

  private void addParameters() {
    if (!(object instanceof Configured owner) || problem.code() != ProblemCode.MISSING_PARAMETER) {
      return;
    }
    List<Parameter<?>> missing = Signatures.missing(owner, document.model());
    if (missing.isEmpty()) {
      return;
    }
    String title = "Add " + missing.stream().map(Parameter::name).collect(Collectors.joining(", "));
    String settings = Snippet.settings(missing, 1);
    int end = Nodes.of(owner).getEndOffset();
    if (document.text().charAt(end - 1) != '}') {
      add(title, end, 0, " { " + settings + " }");
    } else if (owner.getSettings().isEmpty()) {
      add(title, end - 1, 0, (document.text().charAt(end - 2) == '{' ? " " : "") + settings + " ");
    } else {
      add(
          title,
          Nodes.of(owner.getSettings().get(owner.getSettings().size() - 1)).getEndOffset(),
          0,
          "  " + settings);
    }
  }

  /** Offers each library that defines the name, whether or not its prefix is written. */
  private void addImport(Reference reference) {
    String written = String.valueOf(reference.getName());
    Set<String> imported = document.libraries().keySet();
    document
        .importable()
        .forEach(
            (name, file) -> {
              String prefix = name.replaceFirst(".*\\.", "");
              String plain =
                  written.startsWith(prefix + ".")
                      ? written.substring(prefix.length() + 1)
                      : written;
              boolean qualify = plain.equals(written);
              if ((qualify || !imported.contains(prefix)) && offers(file, plain, reference)) {
                List<Edit> edits = new ArrayList<>();
                if (!imported.contains(prefix)) {
                  edits.add(importLine(name));
                }
                if (qualify) {
                  edits.add(new Edit(document.locate(start, 0), prefix + "."));
                }
                fixes.add(
                    new Fix(
                        qualify
                            ? "Use " + prefix + "." + plain + " from " + name
                            : "Import " + name,
                        edits));
              }
            });
  }

  private boolean offers(Path file, String name, Reference reference) {
    List<Category> wanted = NameSorts.of(reference, document.model());
    return problem.code() == ProblemCode.UNKNOWN_NAME
        && document
            .workspace()
            .find(file)
            .filter(
                library ->
                    library.text().contains(name) && library.all(NodeDefinition.class).isEmpty())
            .map(Index::new)
            .filter(index -> wanted.stream().anyMatch(c -> index.visible(c, -1).containsKey(name)))
            .isPresent();
  }

  private Edit importLine(String name) {
    Statement next =
        document.model().getStatements().stream()
            .filter(
                s ->
                    !(s instanceof Import
                        || s instanceof UnitsDeclaration
                        || s instanceof FormatDeclaration))
            .findFirst()
            .orElseThrow();
    int at =
        document.model().getStatements().indexOf(next) == 0 && document.model().getName() == null
            ? 0
            : lineAfterPrevious(Nodes.of(next));
    return new Edit(document.locate(at, 0), "import " + name + document.lineEnd());
  }

  private int lineAfterPrevious(INode next) {
    int lineEnd = document.text().indexOf('\n', next.getTotalOffset());
    boolean plain =
        lineEnd >= 0
            && lineEnd < next.getOffset()
            && !document.text().substring(next.getTotalOffset(), lineEnd).contains("/*");
    return plain ? lineEnd + 1 : next.getOffset();
  }
}
