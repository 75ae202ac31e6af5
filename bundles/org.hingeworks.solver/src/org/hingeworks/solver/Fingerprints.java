package org.hingeworks.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.hingeworks.mechanics.element.Stretch;
import org.hingeworks.mechanics.section.Fibre;
import org.hingeworks.model.flat.FlatModel;
import org.hingeworks.model.frame.AnalysisDefinition;
import org.hingeworks.model.frame.CampaignDefinition;
import org.hingeworks.model.frame.RecordDefinition;

/**
 * Digests that tell whether saved states still belong to a model. Layout and comments do not count.
 */
public final class Fingerprints {
  /** The version of what the solver and the built-in kinds save. */
  private static final int STATE_FORMAT = 1;

  private Fingerprints() {}

  /** Covers all but the analyses and the records, which each analysis has in its own. */
  static String ofFrame(FlatModel model, int stateSize) {
    StringBuilder text = new StringBuilder().append(STATE_FORMAT).append(' ').append(stateSize);
    // Fibres have no state until they yield, so a plug-in's changed history would not show above.
    model.members().stream()
        .flatMap(member -> member.design().stretches().stream())
        .map(Stretch::section)
        .distinct()
        .flatMap(section -> section.fibres().stream().map(Fibre::material).distinct())
        .forEach(material -> text.append(' ').append(material.stateSize()));
    model.files().forEach(file -> describe(file.model(), text));
    return digest(text.append(model.watched().strained().size()).toString());
  }

  private static void describe(EObject object, StringBuilder text) {
    if (!(object instanceof AnalysisDefinition
        || object instanceof RecordDefinition
        || object instanceof CampaignDefinition)) {
      describeWhole(object, text);
    }
  }

  /** Covers the frame, and some analyses as they are written and as their values turn out. */
  public static String ofRuns(FlatModel model, List<FlatModel.AnalysisCase> analyses) {
    StringBuilder text =
        new StringBuilder(ofFrame(model, 0)).append(new TreeMap<>(ofAnalyses(analyses)));
    model
        .files()
        .get(0)
        .model()
        .eAllContents()
        .forEachRemaining(
            object -> {
              if (object instanceof AnalysisDefinition written
                  && analyses.stream()
                      .anyMatch(each -> (each.name() + "[").startsWith(written.getName() + "["))) {
                describeWhole(written, text);
              }
            });
    return digest(text.toString());
  }

  private static void describeWhole(EObject object, StringBuilder text) {
    text.append(object.eClass().getName()).append('(');
    // What is left unset does not count, so that a later metamodel may add to it.
    object.eClass().getEAllAttributes().stream()
        .filter(object::eIsSet)
        .forEach(
            attribute ->
                text.append(attribute.getName()).append(object.eGet(attribute)).append(';'));
    text.append(object.eContainingFeature() == null ? "" : object.eContainingFeature().getName());
    object.eContents().forEach(part -> describe(part, text));
    text.append(')');
  }

  /** Each covers the analyses that it comes after. */
  static Map<String, String> ofAnalyses(List<FlatModel.AnalysisCase> analyses) {
    Map<String, String> prints = new HashMap<>();
    for (FlatModel.AnalysisCase analysis : analyses) {
      String earlier = prints.getOrDefault(analysis.after().orElse(""), "");
      prints.put(
          analysis.name(),
          digest(earlier + analysis.afterStep() + analysis.kind() + analysis.arguments()));
    }
    return prints;
  }

  /** FNV-1a in 64 bits. */
  public static String digest(String text) {
    long hash = 0xcbf29ce484222325L;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * 0x100000001b3L;
    }
    return Long.toHexString(hash);
  }
}
