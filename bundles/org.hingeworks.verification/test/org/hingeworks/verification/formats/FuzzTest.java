package org.hingeworks.verification.formats;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.management.JMException;
import javax.management.ObjectName;
import org.hingeworks.api.Frame;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problem;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.dsl.text.Parsing;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.model.files.Xmi;
import org.hingeworks.prepare.steps.Preparation;
import org.hingeworks.records.reading.Records;
import org.hingeworks.verification.Frames;
import org.hingeworks.verification.Run;
import org.junit.jupiter.api.Test;

/**
 * Sound files with seeded damage give a result or a message with a place, within caps on time and
 * memory. The properties fuzz.cases and fuzz.first choose the seeds.
 */
class FuzzTest {
  private static final long MOST_SECONDS = 10;
  private static final long MOST_ALLOCATED = 4L << 30;
  private static final List<String> ODD =
      List.of(
          "0",
          "-1",
          "1",
          "2",
          "99999",
          "2000000000",
          "1e308",
          "1e-320",
          "NaN",
          "-",
          ".",
          ",",
          ";",
          "'",
          "\"",
          "*",
          "9999999*1",
          "(",
          ")",
          "[",
          "{",
          "}",
          "..",
          "\t",
          "\n",
          "\u3000",
          "\u00e9",
          "#",
          "!",
          "");
  private static final Path BINARY = Run.scratch().resolve("binary");
  private static final Pattern WORD = Pattern.compile("[\\w.]+");

  /** A sound text, and the name that says how it is read. */
  private record Sample(String name, String text) {}

  private static List<Sample> samples() throws IOException {
    List<Sample> samples = new ArrayList<>();
    RecordsTest.files().forEach(text -> samples.add(new Sample("record", text)));
    AgencyFiles.all().forEach(text -> samples.add(new Sample("record", text)));
    samples.add(new Sample("record", AgencyFiles.sacText()));
    samples.add(new Sample("record", "1\n0.005\n4\n0.01\n0.02\n-0.15\n0.03\n"));
    // Binary files have a character for each byte. A workbook's parts are damaged before packing.
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      byte[] sac = AgencyFiles.sac(order, 1e9, file -> {});
      samples.add(new Sample("bytes", new String(sac, StandardCharsets.ISO_8859_1)));
    }
    Map<String, String> parts = Workbooks.parts("S", RecordFilesTest.SHEET);
    samples.add(new Sample("bytes", new String(Workbooks.zip(parts), StandardCharsets.ISO_8859_1)));
    parts.forEach((part, xml) -> samples.add(new Sample(part, xml)));
    samples.add(new Sample("nodes.csv", "NAME,X (M),note\n-,m\n1,0,\"a\n\"\"b\"\n2,1.5,-\n"));
    for (int copy = 0; copy < 2; copy++) {
      Stream.of(
              DrainDeckTest.CHAIN,
              DrainDeckTest.PORTAL,
              DrainDeckTest.DRIVEN,
              TabsDeckTest.BUILDING,
              AnsrDeckTest.UPLIFT,
              AnsrDeckTest.driven(100, "101111", AnsrDeckTest.PARALLEL, 25, 2))
          .forEach(cards -> samples.add(new Sample("deck.txt", Punch.deck(cards))));
      samples.add(
          new Sample(
              "nodes.csv", "node;x (m);z;support;mass (t)\n1;0;0;fixed\nN[2];0,5;3 m;;1,5\n"));
      samples.add(
          new Sample(
              "members.csv",
              "member,from,to,section,kind,divisions,release\n"
                  + "1,1,\"N[2]\",R,elastic,2,start.y end\n"));
    }
    for (String example :
        List.of(
            "decks/portal-semi-rigid.txt",
            "decks/two-storey-quake.txt",
            "fphm/tension-brace.txt",
            "fphm/prestressed-beam.txt",
            "two-storey.frame",
            "concrete-frame.frame",
            "elements/eccentric-building.frame",
            "analyses/lee-frame.frame")) {
      samples.add(new Sample(example, Files.readString(Run.EXAMPLES.resolve(example))));
    }
    String xmi = Xmi.write(Parsing.of(Frames.PORTAL).model());
    samples.addAll(Collections.nCopies(2, new Sample("model.xmi", xmi)));
    Path portal = Run.EXAMPLES.resolve("two-storey.frame");
    samples.addAll(
        Collections.nCopies(
            4,
            new Sample(
                "model.xmi", Frame.open(portal).textFor(portal.resolveSibling("model.xmi")))));
    return samples;
  }

  private static String damaged(String text, Random random) {
    if (text.isEmpty()) {
      return text;
    }
    int at = random.nextInt(text.length());
    int lineStart = text.lastIndexOf('\n', at - 1) + 1;
    int lineEnd = Math.max(at, text.indexOf('\n', at) + 1);
    String odd = ODD.get(random.nextInt(ODD.size()));
    Matcher word = WORD.matcher(text);
    return switch (random.nextInt(word.find(at) ? 10 : 6)) {
      case 0 -> text.substring(0, at) + odd + text.substring(at);
      case 1 ->
          text.substring(0, at)
              + text.substring(Math.min(text.length(), at + 1 + random.nextInt(8)));
      case 2 -> text.substring(0, lineStart) + text.substring(lineEnd);
      case 3 -> text.substring(0, lineEnd) + text.substring(lineStart);
      case 4 ->
          random.nextInt(3) == 0
              ? text.substring(0, at)
              : text.substring(0, at) + (char) (32 + random.nextInt(95)) + text.substring(at + 1);
      case 5 -> text.substring(0, at) + random.nextInt(10) + text.substring(at + 1);
      case 6, 7 -> text.substring(0, word.start()) + odd + text.substring(word.end());
      // The same within the columns of a card.
      default ->
          text.substring(0, Math.max(0, word.end() - Math.max(odd.length(), word.group().length())))
              + " ".repeat(Math.max(0, word.group().length() - odd.length()))
              + odd
              + text.substring(word.end());
    };
  }

  private static Path saved(String name, String text) {
    Map<String, String> parts = Workbooks.parts("S", RecordFilesTest.SHEET);
    parts.put(name, text);
    try {
      return Files.write(
          BINARY,
          name.equals("bytes") ? text.getBytes(StandardCharsets.ISO_8859_1) : Workbooks.zip(parts));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void read(String name, String text, Problems problems) {
    Path path = Run.EXAMPLES.resolve(name);
    Arguments first = new Arguments(Location.of(name)).with(Records.FIRST_BY_DEFAULT, 1);
    if (name.equals("record")) {
      Records.read(name, text, first, problems);
    } else if (name.equals("bytes") || name.startsWith("xl/")) {
      Records.read(saved(name, text), first, problems);
    } else if (name.endsWith(".csv")) {
      String model =
          "units m, kN\nmaterial S elastic { E 2e8 }\n"
              + "section R general "
              + "{ A 1  Iy 1  Iz 1  J"
              + " 1  material S }\n"
              + (name.startsWith("nodes") ? "" : "for i in 1..2 { node N[i] at (0, 0, i) }\n")
              + "import \"t.csv\"";
      Preparation.inspect(
          ModelFiles.read(Path.of("model.frame"), model, problems),
          List.of(),
          (file, blame) -> text,
          problems);
    } else {
      Preparation.prepare(ModelFiles.read(path, text, problems), List.of(), problems);
    }
  }

  private static long allocated() throws JMException {
    return (Long)
        ManagementFactory.getPlatformMBeanServer()
            .getAttribute(
                new ObjectName(ManagementFactory.THREAD_MXBEAN_NAME),
                "CurrentThreadAllocatedBytes");
  }

  /** Returns what is wrong, or an empty text. */
  private static String attempt(String name, String text) throws JMException {
    long before = allocated();
    Problems problems = new Problems();
    try {
      problems.attempt(() -> read(name, text, problems));
    } catch (RuntimeException | Error e) {
      return e
          + " at "
          + Arrays.stream(e.getStackTrace())
              .filter(frame -> frame.getClassName().startsWith("org.hingeworks"))
              .findFirst()
              .orElse(null);
    }
    List<Problem> errors = problems.list().stream().filter(Problem::isError).toList();
    if (problems.hasErrors() && errors.isEmpty()
        || errors.stream().anyMatch(error -> error.location().file().isEmpty())) {
      return "an error without a place";
    }
    return allocated() - before > MOST_ALLOCATED ? "too much memory" : "";
  }

  @Test
  void damagedFilesGiveResultsOrMessages() throws Exception {
    List<Sample> samples = samples();
    Map<String, String> faults = new TreeMap<>();
    ExecutorService reader = Executors.newSingleThreadExecutor();
    int first = Integer.getInteger("fuzz.first", 0);
    for (int seed = first; seed < first + Integer.getInteger("fuzz.cases", 2000); seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      Sample sample = samples.get(seed % samples.size());
      String text =
          Stream.iterate(sample.text(), each -> damaged(each, random))
              .skip(1 + random.nextInt(3))
              .findFirst()
              .orElseThrow();
      Future<String> reading = reader.submit(() -> attempt(sample.name(), text));
      String fault =
          assertDoesNotThrow(
              () -> reading.get(MOST_SECONDS, TimeUnit.SECONDS),
              () -> "Too slow: " + Run.file("slow.txt", text) + ", after " + faults);
      if (!fault.isEmpty()) {
        faults.putIfAbsent(
            fault.replaceAll("(?s):.* at ", " at "),
            "seed " + seed + " of " + sample.name() + ": " + fault);
      }
    }
    reader.shutdown();
    assertEquals("", String.join("\n", faults.values()));
  }
}
