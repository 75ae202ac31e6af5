package org.hingeworks.report;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.campaign.store.Listing;
import org.hingeworks.core.text.Markup;
import org.hingeworks.scenes.draw.Picture;
import org.hingeworks.scenes.draw.Sheet;
import org.hingeworks.scenes.draw.Svg;

/** One HTML page that needs nothing else. Whatever is added to it as words is escaped. */
final class Page {
  static final int WIDTH = 760;
  private static final int DIGITS = 4;
  private static final String STYLE =
      """
      body { font: 15px/1.45 system-ui, sans-serif; color: #22262b;
        max-width: 780px; margin: 2em auto; padding: 0 1em }
      h1 { margin-bottom: 0 } h2 { border-bottom: 1px solid #ccd; margin-top: 2em }
      h2, h3 { break-after: avoid } figure, tr, .note { break-inside: avoid }
      nav a { margin-right: 1em; color: #0072b2 } p, li { overflow-wrap: anywhere }
      figure { margin: .6em 0 }
      figure.half { display: inline-block; width: 49%; vertical-align: top }
      svg { max-width: 100%; height: auto } .table { overflow-x: auto }
      table { border-collapse: collapse; font-size: 12.5px; margin: .6em 0 }
      th, td { padding: 2px 6px; border-bottom: 1px solid #dfe2e6;
        text-align: left; vertical-align: bottom }
      .n { text-align: right; font-variant-numeric: tabular-nums }
      .note { border-left: 4px solid #d55e00; background: #fdf3ec; padding: .4em .8em }
      pre { font-size: 12px; white-space: pre-wrap; background: #f6f7f8; padding: .8em }
      .film input { width: 80%; vertical-align: middle }
      @media print { nav, .film button, .film input { display: none }
        body { margin: 0 auto } table { font-size: 9px } }
      """;
  private static final String SCRIPT =
      """
      for (const film of document.querySelectorAll('.film')) {
        const frames = film.querySelectorAll('div'), slider = film.querySelector('input');
        const button = film.querySelector('button');
        let timer = 0;
        const show = () => frames.forEach((frame, i) => { frame.hidden = i != slider.value; });
        const advance = () => { slider.value = (+slider.value + 1) % frames.length; show(); };
        slider.oninput = show;
        button.onclick = () => {
          clearInterval(timer);
          timer = timer ? 0 : setInterval(advance, Math.max(50, 4000 / frames.length));
          button.textContent = timer ? 'Pause' : 'Play';
        };
      }
      """;

  private final String title;
  private final String subtitle;
  private final List<String> chapters = new ArrayList<>();
  private final StringBuilder body = new StringBuilder();

  Page(String title, String subtitle) {
    this.title = title;
    this.subtitle = subtitle;
  }

  private static String element(String tag, String words) {
    return "<" + tag + ">" + Markup.escaped(words) + "</" + tag.replaceFirst(" .*", "") + ">";
  }

  void chapter(String heading) {
    chapters.add(element("a href=\"#c" + chapters.size() + "\"", heading));
    body.append(element("h2 id=\"c" + (chapters.size() - 1) + "\"", heading)).append('\n');
  }

  void heading(String words) {
    body.append(element("h3", words)).append('\n');
  }

  void paragraph(String words) {
    body.append(element("p", words)).append('\n');
  }

  /** Adds words that a checker must not miss. */
  void note(String words) {
    body.append(element("p class=\"note\"", words)).append('\n');
  }

  void list(List<String> items) {
    body.append(
        items.stream()
            .map(item -> element("li", item))
            .collect(Collectors.joining("\n", "<ul>", "</ul>\n")));
  }

  /** Adds the texts of the files that made the results. */
  void input(Map<String, String> sources) {
    chapter("Input");
    sources.forEach(
        (path, text) -> {
          heading(path.replaceFirst(".*[/\\\\]", ""));
          body.append(element("pre", text)).append('\n');
        });
  }

  void figure(Picture picture, int height) {
    body.append("<figure>").append(Svg.of(picture, WIDTH, height)).append("</figure>\n");
  }

  void halfFigure(Picture picture, int height) {
    body.append("<figure class=\"half\">")
        .append(Svg.of(picture, WIDTH / 2, height))
        .append("</figure>\n");
  }

  /** Returns how many characters a picture of the full width takes. */
  static int sizeOf(Picture picture, int height) {
    return Svg.of(picture, WIDTH, height).length();
  }

  /** Adds pictures that can be played. One of them is shown at first, and printed. */
  void film(List<Picture> frames, int shown, int height) {
    body.append("<figure class=\"film\">");
    for (int i = 0; i < frames.size(); i++) {
      body.append(i == shown ? "<div>" : "<div hidden>")
          .append(Svg.of(frames.get(i), WIDTH, height))
          .append("</div>");
    }
    body.append(
        "<button>Play</button> <input type=\"range\" aria-label=\"Step\" max=\""
            + (frames.size() - 1)
            + "\" value=\""
            + shown
            + "\"></figure>\n");
  }

  void table(Sheet sheet, int mostRows) {
    table(
        sheet.headers(),
        sheet.rows().stream()
            .map(
                row ->
                    Stream.<Object>concat(row.keys().stream(), Arrays.stream(row.numbers()).boxed())
                        .toList())
            .toList(),
        mostRows);
  }

  /** A cell is words or a number. */
  void table(List<String> headers, List<List<Object>> rows, int mostRows) {
    if (rows.isEmpty()) {
      return;
    }
    IntFunction<String> style =
        column -> rows.get(0).get(column) instanceof Number ? " class=\"n\"" : "";
    body.append("<div class=\"table\"><table><thead><tr>");
    IntStream.range(0, headers.size())
        .forEach(
            i -> body.append(element("th" + style.apply(i), headers.get(i).replace('_', ' '))));
    body.append("</tr></thead>\n");
    for (List<Object> row : rows.subList(0, Math.min(mostRows, rows.size()))) {
      body.append("<tr>");
      IntStream.range(0, row.size())
          .forEach(
              i -> body.append(element("td" + style.apply(i), Listing.text(row.get(i), DIGITS))));
      body.append("</tr>\n");
    }
    body.append("</table></div>\n");
    if (rows.size() > mostRows) {
      paragraph("These are the first " + mostRows + " of " + rows.size() + " rows.");
    }
  }

  /** Its policy lets no script run but its own, and lets nothing be fetched. */
  String html() {
    return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n"
        + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none';"
        + " img-src data:; style-src 'unsafe-inline'; script-src 'sha256-"
        + digest(SCRIPT)
        + "'\">\n"
        + "<meta name=\"viewport\" content=\"width=device-width\">"
        + "<link rel=\"icon\" href=\"data:,\">\n"
        + element("title", title)
        + "<style>"
        + STYLE
        + "</style></head><body>\n"
        + element("h1", title)
        + element("p", subtitle)
        + "<nav>"
        + String.join(" ", chapters)
        + "</nav>\n"
        + body
        + "<script>"
        + SCRIPT
        + "</script></body></html>\n";
  }

  private static String digest(String text) {
    try {
      return Base64.getEncoder()
          .encodeToString(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JVM has SHA-256", e);
    }
  }
}
