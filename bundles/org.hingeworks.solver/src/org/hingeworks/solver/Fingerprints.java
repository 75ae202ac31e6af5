package org.hingeworks.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.eclipse.emf.ecore.EObject;
import org.hingeworks.mechanics.element.Stretch;
import org.hingeworks.mechanics.hysteresis.BilinearLaw;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.material.ShearCoupledLaw;
import org.hingeworks.mechanics.material.StandardLaw;
import org.hingeworks.mechanics.section.Fibre;
import org.hingeworks.model.ModelFile;
import org.hingeworks.model.frame.AnalysisDefinition;
import org.hingeworks.model.frame.CampaignDefinition;
import org.hingeworks.model.frame.RecordDefinition;
import org.hingeworks.prepare.PreparedModel;

/**
 * Digests that tell whether saved states still belong to a model. Layout and comments do not count.
 */
public final class Fingerprints {
  /** The version of what the solver and the built-in kinds save. */
  static final int STATE_FORMAT = 3;

  /** The count of numbers that stands for Menegotto and Pinto's steel in a campaign's digests. */
  private static final int MENEGOTTO_IN_CAMPAIGNS = 8;

  private Fingerprints() {}

  /** Covers all but the analyses and the records, which each analysis has in its own. */
  static String ofFrame(PreparedModel model, int stateSize) {
    // Fibres have no state until they yield, so a plug-in's changed history would not show in the
    // size of the structure's state.
    return ofFrame(model, STATE_FORMAT + " " + stateSize, material -> material.law().stateSize());
  }

  private static String ofFrame(PreparedModel model, String lead, ToIntFunction<Material> mark) {
    StringBuilder text = new StringBuilder(lead);
    model.members().stream()
        .flatMap(member -> member.design().stretches().stream())
        .map(Stretch::section)
        .distinct()
        .flatMap(section -> section.fibres().stream().map(Fibre::material).distinct())
        .forEach(material -> text.append(' ').append(mark.applyAsInt(material)));
    model.files().forEach(file -> describe(file.model(), text));
    return digest(text.append(model.watched().strained().size()).toString());
  }

  /** Covers the statements of one file, but for its analyses, records and campaigns. */
  static String ofFile(ModelFile file) {
    StringBuilder text = new StringBuilder();
    describe(file.model(), text);
    return digest(text.toString());
  }

  /** A campaign stores no state, so its digests stay those of format 1 when the state changes. */
  private static int markInCampaigns(Material material) {
    Law law = material.law();
    if (law.standard().filter(StandardLaw.Menegotto.class::isInstance).isPresent()) {
      return MENEGOTTO_IN_CAMPAIGNS;
    }
    // In format 1, a material made of a spring's law had one more number than that law.
    boolean ofSpring =
        law instanceof BilinearLaw
            || !(law instanceof ShearCoupledLaw)
                && law.reserve(0, new double[law.stateSize()], 0) < 0;
    return law.stateSize() + (ofSpring ? 1 : 0);
  }

  private static void describe(EObject object, StringBuilder text) {
    if (!(object instanceof AnalysisDefinition
        || object instanceof RecordDefinition
        || object instanceof CampaignDefinition)) {
      describeWhole(object, text);
    }
  }

  /** Covers the frame, and some analyses as they are written and as their values turn out. */
  public static String ofRuns(PreparedModel model, List<PreparedModel.AnalysisCase> analyses) {
    StringBuilder text =
        new StringBuilder(ofFrame(model, "1 0", Fingerprints::markInCampaigns))
            .append(new TreeMap<>(ofAnalyses(analyses)));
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
  static Map<String, String> ofAnalyses(List<PreparedModel.AnalysisCase> analyses) {
    Map<String, String> prints = new HashMap<>();
    for (PreparedModel.AnalysisCase analysis : analyses) {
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
