package org.hingeworks.dsl.text;

import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.model.BuiltFile;
import org.hingeworks.model.Importer;
import org.hingeworks.model.ModelFile;
import org.hingeworks.model.files.ModelFiles;

/** Reads the language. */
public final class FrameImporter implements Importer {
  /** A file of another name is taken for a model if it starts like one. */
  private static final Pattern START =
      Pattern.compile("\\s*(//|/\\*|(model|units|param|import|material|format) )");

  /** Reads NAME=VALUE, which gives a parameter another value, as a file of its own. */
  public static ModelFile parameter(String assignment) {
    Location place = Location.of("--set " + assignment);
    String text = "param " + assignment;
    Parsing parsing = Parsing.of(text);
    if (parsing.hasError()) {
      throw new InputException(place, "Write NAME=VALUE, as in bay=6m.");
    }
    Path name = Path.of("set " + assignment.replaceFirst("(?s)\\W.*", ""));
    return new BuiltFile(parsing.model(), name, text, Map.of(parsing.model(), place));
  }

  @Override
  public String format() {
    return "a .frame model";
  }

  @Override
  public boolean recognises(Path path, String text) {
    return ModelFiles.hasExtension(path, "frame") || START.matcher(text).lookingAt();
  }

  @Override
  public ModelFile read(Path path, String text, Problems problems) {
    return new SyntaxRecovery(path, text, problems).parse();
  }
}
