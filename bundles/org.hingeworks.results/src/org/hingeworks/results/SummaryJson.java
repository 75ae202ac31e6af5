package org.hingeworks.results;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.text.Product;

/** Writes summary.json, and reads an analysis of it back. Peaks are in the model's units. */
final class SummaryJson {
  private SummaryJson() {}

  /** Returns the summary of a model, from the JSON of each analysis. */
  static String of(String model, List<String> parts) {
    JsonObject summary = new JsonObject();
    summary.addProperty("format", Database.FORMAT);
    summary.addProperty("program", Product.NAME_AND_VERSION);
    summary.addProperty("model", model);
    JsonArray analyses = new JsonArray();
    parts.forEach(part -> analyses.add(JsonParser.parseString(part)));
    summary.add("analyses", analyses);
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(summary)
        + "\n";
  }

  /** Returns an outcome without its peaks, which stay in the summary. */
  static Outcome outcome(String text) {
    JsonObject json = JsonParser.parseString(text).getAsJsonObject();
    ToDoubleFunction<String> number = key -> json.get(key).getAsDouble();
    var effort =
        new Outcome.Effort(
            (int) number.applyAsDouble("steps"),
            (int) number.applyAsDouble("iterations"),
            (int) number.applyAsDouble("factorizations"),
            (int) number.applyAsDouble("step_cuts"),
            number.applyAsDouble("balance_error"),
            number.applyAsDouble("energy_error"),
            0);
    return new Outcome(
        json.get("name").getAsString(),
        json.get("kind").getAsString(),
        json.has("after") ? Optional.of(json.get("after").getAsString()) : Optional.empty(),
        Outcome.Status.valueOf(json.get("status").getAsString().toUpperCase(Locale.ROOT)),
        json.get("message").getAsString(),
        effort,
        List.of(),
        texts(json.get("findings")),
        texts(json.get("warnings")));
  }

  static List<String> texts(JsonElement array) {
    return array.getAsJsonArray().asList().stream().map(JsonElement::getAsString).toList();
  }

  static JsonObject analysis(Outcome outcome) {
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
    json.addProperty("energy_error", rounded(effort.energyError(), 3));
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
