package org.hingeworks.formats.fphm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.ListInput;
import org.hingeworks.model.Importer;
import org.hingeworks.model.ModelFile;
import org.hingeworks.model.ModelFiles;
import org.hingeworks.model.frame.Model;
import org.hingeworks.results.Attachment;
import org.hingeworks.results.RunReader;

/** Reads a static or a dynamic deck. */
public final class DeckImporter implements Importer {
  /** A comment in quotes, then a line that starts with a whole number. */
  private static final Pattern START =
      Pattern.compile("\\s*['\"\u2018\u2019\u201c][^\n]*\n[\\s\u3000\u00a0]*\\+?\\d+(?![\\d.])");

  @Override
  public String format() {
    return "an FPHM deck";
  }

  @Override
  public boolean recognises(Path path, String text) {
    return !ModelFiles.hasExtension(path, "frame") && START.matcher(text).lookingAt();
  }

  @Override
  public ModelFile read(Path path, String text, Problems problems) {
    ListInput input = new ListInput(path.toString(), text);
    ModelDraft draft = new ModelDraft(path, problems);
    Attachment output =
        isDynamic(path, text)
            ? new DynamicFiles(new DynamicDeck(input, draft))
            : new StaticFiles(new StaticDeck(input, draft));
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
  private static boolean isDynamic(Path path, String text) {
    ListInput input = new ListInput(path.toString(), text);
    try {
      input.comment("");
      int count = input.read(1, "").get(0).whole(1, Integer.MAX_VALUE);
      input.comment("");
      // No frame has one node, and the first mass has the number 1.
      return input.read(2, "").get(0).number() == 1 || count > 5 && !input.isAtQuote();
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
