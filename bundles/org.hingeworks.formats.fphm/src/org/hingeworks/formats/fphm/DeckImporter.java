package org.hingeworks.formats.fphm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.ListInput;
import org.hingeworks.model.Importer;
import org.hingeworks.model.ModelFile;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.model.frame.Model;
import org.hingeworks.results.Attachment;
import org.hingeworks.results.RunReader;

/** Reads a static or a dynamic deck. */
public final class DeckImporter implements Importer {
  /** So many lines of a title may stand above the deck. */
  private static final int MOST_TITLES = 5;

  @Override
  public String format() {
    return "an FPHM deck";
  }

  @Override
  public boolean recognises(Path path, String text) {
    return !ModelFiles.hasExtension(path, "frame")
        && !fromFirstComment("", text.substring(0, Math.min(text.length(), 4000))).isEmpty();
  }

  /** The manual prints rulers round its decks, and remarks in brackets on lines of their own. */
  private static void dropManualRemarks(List<Line> lines) {
    Set<Line> remarks = new HashSet<>();
    boolean open = false;
    for (Line line : lines) {
      String text = line.text().strip();
      open = text.startsWith("(") || open && (text.endsWith(")") || !text.startsWith("'"));
      if (open || text.isEmpty() || text.startsWith("---")) {
        remarks.add(line);
      }
      open &= !text.contains(")");
    }
    lines.removeIf(remarks::contains);
  }

  /** A deck starts with a comment in quotes, and then a line that starts with a whole number. */
  private static List<Line> fromFirstComment(String file, String text) {
    List<Line> lines = Line.split(file, text);
    dropManualRemarks(lines);
    for (int i = 0;
        i <= MOST_TITLES
            && i + 1 < lines.size()
            && !lines.get(i).text().matches("\\s*(//|/\\*|<|\\*|[-+.\\d\\s,]+$).*");
        i++) {
      if (lines.get(i).text().matches("\\s*['\"].*")
          && lines.get(i + 1).text().matches("\\s*\\+?\\d++(?!\\.).*")) {
        return lines.subList(i, lines.size());
      }
    }
    return List.of();
  }

  @Override
  public ModelFile read(Path path, String text, Problems problems) {
    List<Line> lines = fromFirstComment(path.toString(), text);
    ListInput input = new ListInput(lines);
    ModelDraft draft = new ModelDraft(path, problems);
    Attachment output =
        isDynamic(new ListInput(lines))
            ? new DynamicFiles(new DynamicDeck(input, draft))
            : new StaticFiles(new StaticDeck(input, draft));
    input.warnOfSurplus(problems);
    if (!input.isAtEnd()) {
      problems.warning(
          input.location(), "The deck is complete before this line. The rest is not read.");
    }
    if (problems.hasErrors()) {
      throw InputException.consequence();
    }
    return new Deck(draft.finish(text), output);
  }

  /**
   * Both sorts start with a count and then pairs. A static deck has one pair before the next
   * comment, and then a node with three coordinates; a dynamic one has a pair for each mass.
   */
  private static boolean isDynamic(ListInput input) {
    try {
      input.comment("a count");
      int count = input.read(1, "a count").get(0).whole(1, Integer.MAX_VALUE);
      input.comment("a pair");
      // No frame has one node, and the first mass has the number 1.
      return input.read(2, "a pair").get(0).number() == 1 || count > 5 && !input.isAtQuote();
    } catch (InputException e) {
      return false;
    }
  }

  /** A deck as a model, with the writer of its output files. */
  private record Deck(ModelFile built, Attachment output) implements ModelFile, Attachment {
    @Override
    public Model model() {
      return built.model();
    }

    @Override
    public Path path() {
      return built.path();
    }

    @Override
    public String text() {
      return built.text();
    }

    @Override
    public Location locate(EObject object, @Nullable EStructuralFeature feature) {
      return built.locate(object, feature);
    }

    @Override
    public void write(RunReader run, Path folder) throws IOException {
      output.write(run, folder);
    }
  }
}
