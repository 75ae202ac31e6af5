package org.hingeworks.verification.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.hingeworks.verification.Programs;
import org.hingeworks.verification.Run;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Reports as headless Chromium shows them, and the exports of a run. */
@Timeout(180)
class ReportTest {
  private static final String HOSTILE =
      "// </pre><script>console.error('ran')</script><img src=x id=injected> & \u00e9\n";
  private static Run run;

  @BeforeAll
  static void runTheExample() throws IOException {
    run =
        Run.of(
            HOSTILE
                + Files.readString(Campaigns.IDA)
                    .replace("records/", "RECORDS/")
                    .replace("15 s", "4 s")
                + "analysis Modes modal after Dead { modes 2 }");
  }

  private static Path report(Path folder) {
    Path page = Run.scratch().resolve("page.html");
    Run.command("report", folder, "-o", page).expect(0);
    return page;
  }

  /** Returns the document after its scripts have run, and what went to the console. */
  private static String shown(Path page) throws IOException {
    Path profile = Run.scratch();
    String printed =
        Programs.output(
            new ProcessBuilder(
                Programs.find("chromium", "chromium-browser", "google-chrome"),
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--allow-file-access-from-files",
                "--enable-logging=stderr",
                "--virtual-time-budget=3000",
                "--user-data-dir=" + profile,
                "--dump-dom",
                page.toUri().toString()),
            0);
    assertTrue(printed.contains("</html>"), printed);
    return printed;
  }

  private static void assertQuiet(String shown, String... words) {
    assertEquals(List.of(), shown.lines().filter(line -> line.contains(":CONSOLE")).toList());
    Stream.of(words).forEach(word -> assertTrue(shown.contains(word), word));
  }

  @Test
  void aRunShowsWithoutErrorsAndKeepsTextAsText() throws IOException {
    Path page = report(run.folder());
    String shown = shown(page);
    assertQuiet(
        shown,
        "Hingeworks 0.",
        "Order of yielding",
        "Occupancy exceeded",
        "largest ratios of Hinges",
        "mode 2, period",
        "Storeys along x",
        "error of energy",
        "id=injected&gt; &amp; \u00e9");
    assertFalse(shown.contains("<img"));
    Path broken =
        Files.writeString(
            page.resolveSibling("broken.html"),
            Files.readString(page).replace("<nav>", "<img src=x><nav>"));
    assertTrue(shown(broken).contains(":CONSOLE"));
  }

  @Test
  void itsFilmPlays() throws IOException {
    Path driver =
        Files.writeString(
            report(run.folder()).resolveSibling("driver.html"),
            """
        <iframe src="page.html"></iframe><script>
        onload = () => {
          const film = [...frames[0].document.querySelectorAll('.film')].pop();
          const before = film.querySelector('div:not([hidden])');
          film.querySelector('button').click();
          setTimeout(() => { document.title = 'moved ' + before.hidden; }, 500);
        };
        </script>""");
    assertQuiet(shown(driver), "<title>moved true");
  }

  @Test
  void aCampaignShowsWithoutErrors() throws IOException {
    assertQuiet(
        shown(report(Campaigns.example().folder())),
        "36 cases",
        "84 %",
        "probability of exceeding",
        "EastWest",
        "campaign Study ida");
  }

  @Test
  void exportsEachStepForParaView() throws Exception {
    Path folder = Run.scratch();
    Run.command("export", run.folder(), "--to", "vtk", "-o", folder, "--every", 100).expect(0);
    DocumentBuilder parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
    XPath find = XPathFactory.newInstance().newXPath();
    var collection = parser.parse(folder.resolve("Quake.pvd").toFile());
    assertEquals(
        run.curve("Quake", "time")[300],
        Double.parseDouble(find.evaluate("//DataSet[4]/@timestep", collection)),
        1e-6);
    var piece =
        parser.parse(folder.resolve(find.evaluate("//DataSet[4]/@file", collection)).toFile());
    assertEquals(
        run.history("Quake", "displacements", "x", "N[0, 2]")[300],
        Double.parseDouble(
            find.evaluate("//DataArray[@Name='displacement']", piece).split(" ")[12]),
        1e-4);
    assertTrue(find.evaluate("//DataArray[@Name='connectivity']", piece).startsWith("0 2 1 3 2 3"));
    assertTrue(Files.exists(folder.resolve("Modes-1.vtp")));
  }

  @Test
  void exportsEachStepAsCsv() throws IOException {
    Path folder = Run.scratch();
    Run.command("export", run.folder(), "--to", "csv", "-o", folder, "--analysis", "Quake")
        .expect(0);
    assertEquals(
        1 + 6 * run.curve("Quake", "time").length,
        Files.readAllLines(folder.resolve("Quake-displacements.csv")).size());
    Run.command("report", folder).expect(2, "not the folder of a finished run");
  }

  @Test
  void aWarningStandsOnceForAllItsAnalyses() throws IOException {
    Run strut =
        Run.of(
            """
            units mm, kN
            material S elastic { E 200 GPa }
            section P round { diameter 10  material S }
            node A at (0, 0, 0)  node B at (0, 0, 3000)
            member C from A to B section P as truss
            support A fixed  support B x, y
            load L { force B z -5 }
            for i in 1..2 { analysis P[i] static { apply L } }
            """);
    String page = Files.readString(report(strut.folder()));
    assertTrue(page.contains("P[1], P[2]: In C: compression passed the Euler load"));
    assertEquals(page.indexOf("Euler load"), page.lastIndexOf("Euler load"));
  }
}
