package org.hingeworks.ui.results.focus;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hingeworks.core.problems.Source;
import org.hingeworks.dsl.ide.document.Checked;
import org.hingeworks.model.expansion.Made;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.steps.Inspection;
import org.hingeworks.records.GroundMotion;
import org.hingeworks.scenes.draw.Selectable;

/**
 * The model of an editor.
 *
 * @param note words for its caption if it is not all that the text says; otherwise empty
 */
public record EditedModel(
    Path file, PreparedModel model, String note, Map<String, GroundMotion> records) {
  /** An error must not make the picture jump, so the last model that was whole stays meanwhile. */
  static Optional<EditedModel> after(Optional<EditedModel> before, Checked checked) {
    Path file = checked.document().path();
    Optional<PreparedModel> earlier =
        before.filter(known -> known.file.equals(file)).map(EditedModel::model);
    int members = checked.model().map(model -> model.members().size()).orElse(-1);
    if (checked.hasErrors()
        && earlier.filter(model -> model.members().size() > members).isPresent()) {
      return earlier.map(
          model -> new EditedModel(file, model, "Before the errors. ", records(checked)));
    }
    return checked
        .model()
        .map(
            model ->
                new EditedModel(
                    file, model, checked.hasErrors() ? "With errors. " : "", records(checked)));
  }

  private static Map<String, GroundMotion> records(Checked checked) {
    Map<String, GroundMotion> records = new TreeMap<>();
    for (Made made : checked.inspection().map(Inspection::made).orElse(List.of())) {
      if (made.object() instanceof GroundMotion motion) {
        records.put(made.name(), motion);
      }
    }
    return records;
  }

  /** Returns the nodes and members, with the places of their names. */
  Map<Selectable, Source> sources() {
    Map<Selectable, Source> sources = new LinkedHashMap<>();
    model
        .members()
        .forEach(member -> sources.put(Selectable.member(member.name()), member.source()));
    model.nodes().forEach(node -> sources.put(Selectable.node(node.name()), node.source()));
    return sources;
  }
}
