package org.hingeworks.results;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.hingeworks.core.text.Numbers;

/** Writes summary.json. Peaks are in the model's units. */
final class SummaryJson {
  private SummaryJson() {}

  static String of(String model, List<Outcome> outcomes) {
    JsonObject summary = new JsonObject();
    summary.addProperty("format", Database.FORMAT);
    summary.addProperty("model", model);
    JsonArray analyses = new JsonArray();
    outcomes.forEach(outcome -> analyses.add(analysis(outcome)));
    summary.add("analyses", analyses);
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(summary)
        + "\n";
  }

  private static JsonObject analysis(Outcome outcome) {
    JsonObject json = new JsonObject();
    json.addProperty("name", outcome.name());
    json.addProperty("kind", outcome.kind());
    outcome.after().ifPresent(name -> json.addProperty("after", name));
    json.addProperty("status", outcome.status().word());
    json.addProperty("message", outcome.message());
    Outcome.Effort effort = outcome.effort();
    json.addProperty("steps", effort.steps());
    json.addProperty("iterations", effort.iterations());
    json.addProperty("factorizations", effort.factorizations());
    json.addProperty("step_cuts", effort.cuts());
    json.addProperty("balance_error", rounded(effort.balanceError(), 3));
    json.addProperty("solver_seconds", rounded(effort.seconds(), 3));
    json.add("findings", array(outcome.findings()));
    json.add("warnings", array(outcome.warnings()));
    JsonObject fields = new JsonObject();
    for (Peak peak : outcome.peaks()) {
      if (!fields.has(peak.field())) {
        fields.add(peak.field(), new JsonObject());
      }
      fields.getAsJsonObject(peak.field()).add(peak.column().name(), peak(peak));
    }
    json.add("peaks", fields);
    return json;
  }

  private static JsonObject peak(Peak peak) {
    JsonObject json = new JsonObject();
    json.addProperty("value", rounded(peak.column().unit().fromSi(peak.value()), 9));
    json.addProperty("unit", peak.column().unit().symbol());
    json.addProperty("step", peak.step());
    if (!peak.row().isEmpty()) {
      json.addProperty("at", peak.row().get(0));
    }
    return json;
  }

  private static double rounded(double value, int digits) {
    return Double.parseDouble(Numbers.rounded(value, digits));
  }

  static JsonArray array(List<String> texts) {
    JsonArray array = new JsonArray();
    texts.forEach(array::add);
    return array;
  }
}
