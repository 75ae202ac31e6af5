package org.hingeworks.dsl.ide.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hingeworks.core.extensions.PlugIns;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problem;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.dsl.text.FrameImporter;
import org.hingeworks.model.ModelFile;
import org.hingeworks.model.expansion.LibraryTexts;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.model.frame.Import;
import org.hingeworks.model.frame.RecordDefinition;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.steps.Inspection;
import org.hingeworks.prepare.steps.Preparation;

/**
 * A document after the checks that {@code hinge check} makes.
 *
 * @param inspection absent if the text could not be read at all
 */
public record Checked(Document document, Optional<Inspection> inspection, List<Problem> problems) {
  /** The stiffness of a larger model would keep an editor or a build waiting. */
  private static final int MOST_MEMBERS = 2500;

  /** Makes the quick checks: all but those that need the structure's stiffness. */
  public static Checked of(Document document) {
    return of(document, List.of());
  }

  /** Makes the quick checks with other values of parameters, each as NAME=VALUE. */
  public static Checked of(Document document, List<String> values) {
    Problems problems = new Problems();
    List<Inspection> found = new ArrayList<>();
    attempt(
        document,
        problems,
        () -> {
          ModelFile file = ModelFiles.read(document.path(), document.text(), problems);
          List<ModelFile> overrides = values.stream().map(FrameImporter::parameter).toList();
          LibraryTexts texts = (path, blame) -> document.workspace().read(path, blame).text();
          found.add(Preparation.inspect(file, overrides, texts, problems));
        });
    return new Checked(document, found.stream().findFirst(), problems.list());
  }

  /**
   * Adds the slower checks, such as that for a mechanism. A large model gets them when it is run.
   */
  public Checked withStructure() {
    if (hasErrors()
        || inspection.isEmpty()
        || inspection.get().model().members().size() > MOST_MEMBERS) {
      return this;
    }
    Problems more = new Problems();
    attempt(
        document,
        more,
        () ->
            org.hingeworks.solver.Job.prepare(inspection.get().model(), 1, more)
                .ifPresent(job -> job.close()));
    return new Checked(
        document, inspection, Stream.concat(problems.stream(), more.list().stream()).toList());
  }

  /** An editor must outlive any failure, so each becomes a problem of the file. */
  private static void attempt(Document document, Problems problems, Runnable check) {
    try {
      problems.attempt(check);
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      problems.error(Location.of(document.path().toString()), describe(e));
    }
  }

  /** Words a failure that is not the user's, and names the plug-in if one is at fault. */
  public static String describe(Throwable failure) {
    return PlugIns.blame(failure)
        .orElse("Hingeworks failed with " + failure + ". Please report it with the model.");
  }

  public boolean hasErrors() {
    return problems.stream().anyMatch(Problem::isError);
  }

  public Optional<PreparedModel> model() {
    return inspection.map(Inspection::model);
  }

  /** Returns the problems as places in this document. One in another file stands at its import. */
  public List<Problem> marks() {
    List<Problem> marks = new ArrayList<>();
    for (Problem problem : problems) {
      Location place = problem.location();
      if (document.holds(place)) {
        int start = document.offset(place);
        marks.add(
            problem.movedTo(
                document.locate(start, Math.min(place.length(), document.text().length() - start)),
                problem.message()));
      } else {
        marks.add(problem.movedTo(mention(place), place + ": " + problem.message()));
      }
    }
    return marks;
  }

  private Location mention(Location place) {
    // A place in a workbook may name its sheet after the file.
    Location elsewhere = Location.of(place.file().replaceFirst("\\[[^\\[\\]/]*]$", ""));
    for (Import library : document.all(Import.class)) {
      if (document.imported(library).filter(file -> file.holds(elsewhere)).isPresent()) {
        return document.locate(Nodes.of(library));
      }
    }
    for (RecordDefinition record : document.all(RecordDefinition.class)) {
      if (record.getFile() != null
          && elsewhere.file().replace('\\', '/').endsWith(record.getFile().replace('\\', '/'))) {
        return document.locate(Nodes.of(record));
      }
    }
    return document.locate(0, 0);
  }
}
