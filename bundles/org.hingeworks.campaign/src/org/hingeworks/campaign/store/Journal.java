package org.hingeworks.campaign.store;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.units.Units;
import org.hingeworks.results.Column;
import org.hingeworks.results.OutputException;
import org.hingeworks.solver.Fingerprints;

/**
 * The finished cases of a campaign: lines of JSON, in a file for each process that has worked on
 * it. No file has two writers, so the folder may be on a network. A line that was cut short is
 * ignored.
 */
public final class Journal implements AutoCloseable {
  private final Path folder;
  private final Map<String, Case> cases = new HashMap<>();
  private final Map<Path, Long> read = new HashMap<>();
  private final Map<List<Column>, List<Column>> layouts = new HashMap<>();
  private @Nullable FileChannel own;

  Journal(Path folder) {
    this.folder = folder;
    refresh();
  }

  /** Reads what has been added since. */
  public synchronized void refresh() {
    try (Stream<Path> files =
        Files.isDirectory(folder) ? Files.list(folder) : Stream.<Path>empty()) {
      for (Path file : files.filter(each -> each.toString().endsWith(".jsonl")).sorted().toList()) {
        long from = read.getOrDefault(file, 0L);
        try (InputStream stream = Files.newInputStream(file)) {
          stream.skipNBytes(from);
          byte[] bytes = stream.readAllBytes();
          int whole = bytes.length;
          while (whole > 0 && bytes[whole - 1] != '\n') {
            whole--;
          }
          new String(bytes, 0, whole, StandardCharsets.UTF_8).lines().forEach(this::take);
          read.put(file, from + whole);
        }
      }
    } catch (IOException e) {
      throw new OutputException(folder, e);
    }
  }

  /** A line is a digest, a blank and the JSON that it is of. A damaged one is run again. */
  private void take(String line) {
    String[] parts = line.split(" ", 2);
    if (parts.length < 2 || !parts[0].equals(Fingerprints.digest(parts[1]))) {
      return;
    }
    JsonObject json = JsonParser.parseString(parts[1]).getAsJsonObject();
    List<Column> columns = new ArrayList<>();
    DoubleStream.Builder values = DoubleStream.builder();
    json.getAsJsonObject("results")
        .asMap()
        .forEach(
            (name, pair) -> {
              String unit = pair.getAsJsonArray().get(1).getAsString();
              columns.add(unit.isEmpty() ? Column.plain(name) : new Column(name, Units.of(unit)));
              values.add(pair.getAsJsonArray().get(0).getAsDouble());
            });
    keep(
        json.get("key").getAsString(),
        new Case(
            json.get("level").getAsDouble(),
            json.has("scale") ? json.get("scale").getAsDouble() : Double.NaN,
            json.get("status").getAsString(),
            json.get("message").getAsString(),
            layouts.computeIfAbsent(columns, same -> same),
            values.build().toArray()));
  }

  private void keep(String key, Case result) {
    cases.merge(key, result, (old, fresh) -> old.status().equals(Case.FAILED) ? fresh : old);
  }

  /**
   * Forgets the cases that ended in a fault, such as lack of memory, so that they are run again.
   */
  public synchronized void forgetFailed() {
    cases.values().removeIf(each -> each.status().equals(Case.FAILED));
  }

  public synchronized Optional<Case> find(String key) {
    return Optional.ofNullable(cases.get(key));
  }

  /** Returns once the case is on the disk. */
  public synchronized void add(String key, Case result) {
    JsonObject json = new JsonObject();
    json.addProperty("key", key);
    json.addProperty("level", result.level());
    if (Double.isFinite(result.scale())) {
      json.addProperty("scale", result.scale());
    }
    json.addProperty("status", result.status());
    json.addProperty("message", result.message());
    JsonObject results = new JsonObject();
    for (int i = 0; i < result.values().length; i++) {
      JsonArray pair = new JsonArray();
      pair.add(result.values()[i]);
      pair.add(result.columns().get(i).unit().symbol());
      results.add(result.columns().get(i).name(), pair);
    }
    json.add("results", results);
    String line = Fingerprints.digest(json.toString()) + " " + json;
    append(StandardCharsets.UTF_8.encode(line + "\n"));
    take(line);
  }

  private void append(ByteBuffer bytes) {
    try {
      FileChannel file = own;
      if (file == null) {
        file =
            FileChannel.open(
                Files.createDirectories(folder).resolve(UUID.randomUUID() + ".jsonl"),
                StandardOpenOption.CREATE_NEW,
                StandardOpenOption.WRITE);
        own = file;
      }
      while (bytes.hasRemaining()) {
        file.write(bytes);
      }
      file.force(false);
    } catch (IOException e) {
      throw new OutputException(folder, e);
    }
  }

  @Override
  public synchronized void close() {
    try (FileChannel file = own) {
      own = null;
    } catch (IOException e) {
      throw new OutputException(folder, e);
    }
  }
}
