package org.hingeworks.solver;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.hingeworks.model.flat.FlatModel;
import org.hingeworks.model.frame.AnalysisDefinition;
import org.hingeworks.model.frame.RecordDefinition;

/**
 * Digests that tell whether saved states still belong to a model. Layout and comments do not count.
 */
final class Fingerprints {
  /** The version of what the solver and the built-in kinds save. */
  private static final int STATE_FORMAT = 1;

  private Fingerprints() {}

  /** Covers all but the analyses and the records, which each analysis has in its own. */
  static String ofFrame(FlatModel model, int stateSize) {
    StringBuilder text = new StringBuilder().append(STATE_FORMAT).append(' ').append(stateSize);
    model.files().forEach(file -> describe(file.model(), text));
    return digest(text.append(model.watched().strained().size()).toString());
  }

  private static void describe(EObject object, StringBuilder text) {
    if (!(object instanceof AnalysisDefinition || object instanceof RecordDefinition)) {
      text.append(object.eClass().getName()).append('(');
      object
          .eClass()
          .getEAllAttributes()
          .forEach(attribute -> text.append(object.eGet(attribute)).append(';'));
      object.eContents().forEach(part -> describe(part, text));
      text.append(')');
    }
  }

  /** Each covers the analyses that it comes after. */
  static Map<String, String> ofAnalyses(FlatModel model) {
    Map<String, String> prints = new HashMap<>();
    for (FlatModel.AnalysisCase analysis : model.analyses()) {
      String earlier = prints.getOrDefault(analysis.after().orElse(""), "");
      prints.put(
          analysis.name(),
          digest(earlier + analysis.afterStep() + analysis.kind() + analysis.arguments()));
    }
    return prints;
  }

  /** FNV-1a in 64 bits. */
  private static String digest(String text) {
    long hash = 0xcbf29ce484222325L;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * 0x100000001b3L;
    }
    return Long.toHexString(hash);
  }
}
