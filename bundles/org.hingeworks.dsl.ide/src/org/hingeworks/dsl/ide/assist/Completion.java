package org.hingeworks.dsl.ide.assist;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Form;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Units;
import org.hingeworks.dsl.ide.FollowingElements;
import org.hingeworks.dsl.ide.document.Document;
import org.hingeworks.dsl.ide.document.Nodes;
import org.hingeworks.dsl.ide.document.Token;
import org.hingeworks.dsl.ide.document.Workspace;
import org.hingeworks.dsl.ide.kinds.Descriptions;
import org.hingeworks.dsl.ide.kinds.Measuring;
import org.hingeworks.dsl.ide.kinds.Signatures;
import org.hingeworks.dsl.ide.names.Index;
import org.hingeworks.dsl.ide.names.NameSorts;
import org.hingeworks.dsl.text.Parsing;
import org.hingeworks.dsl.text.SyntaxHelp;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.model.frame.LoadStatement;
import org.hingeworks.model.values.Functions;

/** What may be typed at a place. */
public final class Completion {
  private static final Pattern WORD =
      Pattern.compile("(?:[\\p{L}_][\\p{L}\\d_]*(?:\\.(?!\\.))?)*$");
  private static final Pattern UNIT =
      Pattern.compile(
          "(?<![\\p{L}\\d_])[\\d.]+(?:[eE][+-]?\\d+)?[ \t]*((?:[A-Za-z]+\\d?[*/])+[A-Za-z]*)$");
  private static final Pattern DESIGNATION = Pattern.compile("\\bshape[ \t]+([A-Za-z][\\w./-]*)$");
  private static final int MOST_FILES = 200;
  private final Document document;
  private final int offset;
  private final int start;
  private final List<Proposal> found = new ArrayList<>();

  public Completion(Document document, int offset) {
    this.document = document;
    this.offset = offset;
    String line = document.lineBefore(offset);
    if (line.chars().filter(c -> c == '"').count() % 2 == 1) {
      start = offset - line.length() + line.lastIndexOf('"') + 1;
      proposeFiles(
          line.stripLeading().startsWith("import"),
          "",
          document.text().startsWith("\"", offset) || closesLater() ? "" : "\"");
      return;
    }
    start = offset - typedLength(line);
    if (!isInComment()) {
      propose(new Surroundings(document, start));
    }
  }

  private boolean closesLater() {
    return document.text().substring(offset).lines().findFirst().orElse("").contains("\"");
  }

  private static int typedLength(String line) {
    Matcher unit = UNIT.matcher(line);
    if (unit.find() && Units.lengthAtStart(unit.group(1)) > 0) {
      return unit.group(1).length();
    }
    Matcher designation = DESIGNATION.matcher(line);
    if (designation.find()) {
      return designation.group(1).length();
    }
    Matcher word = WORD.matcher(line.substring(Math.max(0, line.length() - 200)));
    return word.find() ? word.group().length() : 0;
  }

  private boolean isInComment() {
    List<Token> before = Token.scan(document.text().substring(0, offset) + "x");
    return before.get(before.size() - 1).sort() == Token.Sort.COMMENT;
  }

  /** Returns where the word starts that a proposal replaces. */
  public int start() {
    return start;
  }

  /** Returns what fits the place and the letters typed so far, best first. */
  public List<Proposal> proposals() {
    String typed = document.text().substring(start, offset);
    return found.stream().filter(proposal -> fits(proposal, typed)).distinct().toList();
  }

  /** Returns whether the label starts with the letters, or one of its later words does. */
  public static boolean fits(Proposal proposal, String typed) {
    String breaks = proposal.sort() == Proposal.Sort.UNIT ? "" : "(.*[./ ])?";
    return proposal.label().matches("(?iu)" + breaks + Pattern.quote(typed) + ".*");
  }

  private void propose(Surroundings place) {
    Optional<List<Parameter<?>>> parameters = place.parameters();
    if (parameters.isPresent()) {
      proposeSettings(parameters.get(), place);
    } else if (place.isAtStart()) {
      proposeStatements(place.isInLoad());
    } else {
      proposeClauses(place.statement());
    }
  }

  private void proposeSettings(List<Parameter<?>> parameters, Surroundings place) {
    List<Token> before = place.blockBefore();
    SettingsSoFar settings = new SettingsSoFar(parameters, before);
    if (followsNumber(before)) {
      settings
          .current()
          .ifPresent(
              parameter -> found.addAll(Proposal.all(Proposal.Sort.UNIT, Measuring.of(parameter))));
    }
    Optional<Form> due = settings.due();
    if (due.isPresent()) {
      proposeValue(due.get());
      return;
    }
    List<Parameter<?>> later = new SettingsSoFar(parameters, place.blockAfter(offset)).remaining();
    for (Parameter<?> parameter : settings.remaining()) {
      String rest =
          Signatures.parts(parameter).isEmpty() || Signatures.isOpen(parameter)
              ? " "
              : " { ${1:} }";
      if (later.contains(parameter) || !parameters.contains(parameter)) {
        found.add(
            new Proposal(
                Proposal.Sort.PARAMETER,
                parameter.name(),
                parameter.help(),
                Descriptions.of(parameter),
                new Snippet(parameter.name() + rest)));
      }
    }
  }

  private boolean followsNumber(List<Token> before) {
    return !before.isEmpty()
        && before.get(before.size() - 1).sort() == Token.Sort.NUMBER
        && !document.lineBefore(start).isBlank();
  }

  private void proposeValue(Form form) {
    if (form instanceof Form.Choice choice) {
      found.addAll(Proposal.all(Proposal.Sort.WORD, choice.words()));
    } else if (form instanceof Form.UnitName unit) {
      found.addAll(Proposal.all(Proposal.Sort.UNIT, Measuring.of(unit)));
    }
    NameSorts.ofForm(form).ifPresent(this::proposeNames);
  }

  private void proposeNames(Category category) {
    new Index(withoutPlace())
        .visible(category, start)
        .forEach(
            (name, definition) -> {
              String written =
                  Nodes.of(definition.object())
                      .getText()
                      .replaceAll("(?s)//[^\n]*|/\\*.*?\\*/", "")
                      .strip();
              found.add(Proposal.of(Proposal.Sort.NAME, name, category.word(), written));
            });
    if (category == Category.PARAMETER) {
      found.add(Proposal.of(Proposal.Sort.NAME, "pi", "constant", ""));
      Functions.NAMES.forEach(
          name ->
              found.add(
                  new Proposal(
                      Proposal.Sort.FUNCTION,
                      name,
                      "function",
                      "",
                      new Snippet(name + "(${1:})"))));
    }
  }

  /** Blanks the unfinished statement, so that the loop round it can still be read. */
  private Document withoutPlace() {
    String text = document.text();
    int from = start;
    while (from > 0 && "{}\n".indexOf(text.charAt(from - 1)) < 0) {
      from--;
    }
    int to = offset;
    while (to < text.length() && "{}\n".indexOf(text.charAt(to)) < 0) {
      to++;
    }
    String blanked = text.substring(0, from) + " ".repeat(to - from) + text.substring(to);
    long open =
        document.code().stream()
            .mapToInt(token -> token.is("{") ? 1 : token.is("}") ? -1 : 0)
            .sum();
    if (text.startsWith("{", to)) {
      return document;
    }
    return new Document(
        document.path(), blanked + "\n}".repeat((int) Math.max(0, open)), document.workspace());
  }

  private void proposeStatements(boolean inLoad) {
    Set<String> allowed = new HashSet<>();
    SyntaxHelp.EXAMPLES.forEach(
        (word, example) -> {
          if (isLoad(word) == inLoad || List.of("for", "if", "param").contains(word)) {
            allowed.add(word);
            found.add(
                new Proposal(Proposal.Sort.KEYWORD, word, example, "", new Snippet(word + " ")));
          }
        });
    String indent = document.lineBefore(start).replaceFirst("\\S.*", "");
    Templates.all(document.lineEnd() + indent).stream()
        .filter(template -> allowed.contains(template.label().split(" ")[0]))
        .forEach(found::add);
  }

  private static boolean isLoad(String word) {
    return Parsing.of(SyntaxHelp.example(word).orElse("")).model().getStatements().stream()
        .anyMatch(LoadStatement.class::isInstance);
  }

  private void proposeClauses(List<Token> statement) {
    if (followsNumber(statement)) {
      found.addAll(Proposal.all(Proposal.Sort.UNIT, Measuring.after(statement)));
    }
    FollowingElements next =
        new FollowingElements(document.text().substring(statement.get(0).offset(), start) + " ");
    String verb =
        statement.stream()
            .filter(
                token ->
                    token == statement.get(0)
                        || token.sort() == Token.Sort.KEYWORD && isLoad(token.text()))
            .reduce((first, second) -> second)
            .orElseThrow()
            .text();
    Set<Category> categories = EnumSet.noneOf(Category.class);
    for (String feature : next.features()) {
      NameSorts.ofFeature(feature.replaceFirst(".*\\.", ""), verb).ifPresent(categories::add);
      proposeWords(feature, verb);
    }
    if (next.features().contains("NumberLiteral.value") && verb.equals("include")) {
      categories.addAll(List.of(Category.LOAD, Category.PARAMETER));
    } else if (categories.isEmpty() && next.features().contains("NumberLiteral.value")) {
      categories.add(Category.PARAMETER);
    }
    if (next.features().stream()
            .anyMatch(feature -> feature.matches(".*\\.(nodes|members|targets)"))
        && !verb.equals("joint")) {
      categories.add(Category.GROUP);
    }
    categories.forEach(this::proposeNames);
    next.keywords()
        .forEach(
            word ->
                found.add(
                    new Proposal(Proposal.Sort.KEYWORD, word, "", "", new Snippet(word + " "))));
  }

  private void proposeWords(String feature, String verb) {
    switch (feature) {
      case "Import.name" ->
          found.addAll(Proposal.all(Proposal.Sort.FILE, document.importable().keySet()));
      case "RecordDefinition.file" -> proposeFiles(false, "\"", "\"");
      case "Plane.axes" ->
          found.addAll(Proposal.all(Proposal.Sort.WORD, List.of("XZ", "YZ", "XY")));
      case "UnitsDeclaration.symbols" ->
          found.addAll(
              Proposal.all(
                  Proposal.Sort.UNIT,
                  Units.symbols().stream()
                      .filter(unit -> !Units.of(unit).dimension().isNone())
                      .toList()));
      case "Directions.directions" -> {
        found.addAll(
            Proposal.all(
                Proposal.Sort.WORD,
                verb.equals("support") ? List.of("fixed", "pinned") : List.of()));
        proposeDirections(verb.equals("mass") ? Direction.RIGID_MOTIONS : Direction.ALL);
      }
      default -> {
        if (feature.endsWith(".direction")) {
          proposeDirections(
              List.of("displace", "measure").contains(verb)
                  ? Direction.RIGID_MOTIONS
                  : Direction.TRANSLATIONS);
        } else if (feature.endsWith(".kind")) {
          proposeKinds(feature.replaceFirst("(Definition|Defaults)\\..*", ""));
        }
      }
    }
  }

  private void proposeDirections(List<Direction> directions) {
    found.addAll(
        Proposal.all(Proposal.Sort.WORD, directions.stream().map(Direction::word).toList()));
  }

  private void proposeKinds(String word) {
    Signatures.category(word)
        .ifPresent(
            category ->
                Signatures.kinds(category)
                    .forEach(
                        kind ->
                            found.add(
                                Proposal.of(
                                    Proposal.Sort.KIND,
                                    kind.name(),
                                    kind.help(),
                                    Descriptions.of(kind)))));
  }

  /**
   * Proposes the files of models, or else of records, each with a text before and after its name.
   */
  private void proposeFiles(boolean models, String before, String after) {
    List<Path> roots = document.importRoots();
    roots.stream()
        .flatMap(root -> Workspace.filesUnder(root, 3).stream())
        .distinct()
        .filter(
            file ->
                ModelFiles.hasExtension(file, "frame") == models
                    && !file.equals(document.path())
                    && !ModelFiles.hasExtension(file, "md"))
        .map(file -> roots.get(0).relativize(file).toString().replace('\\', '/'))
        .limit(MOST_FILES)
        .forEach(
            name ->
                found.add(
                    new Proposal(
                        Proposal.Sort.FILE, name, "", "", new Snippet(before + name + after))));
  }
}
