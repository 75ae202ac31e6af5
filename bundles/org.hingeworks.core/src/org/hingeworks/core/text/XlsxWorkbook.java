package org.hingeworks.core.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Turns an xlsx workbook (SpreadsheetML, ECMA-376) into the text that {@link Worksheet} splits. */
final class XlsxWorkbook {
  private static final String WORKBOOK = "xl/workbook.xml";

  private final XlsxParts parts;
  private final List<XlsxParts.Element> sheets = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final XlsxStyles styles = new XlsxStyles();

  /** The parts that hold worksheets, by the id of their relationship. A chart sheet has none. */
  private final Map<String, String> worksheets = new HashMap<>();

  private boolean uncalculated;

  private XlsxWorkbook(XlsxParts parts) {
    this.parts = parts;
  }

  /**
   * Returns the visible sheets that have cells, or nothing if the file is some other archive.
   *
   * @param most the limit of the text, in characters
   * @throws IOException with a reason that can follow "Cannot read the workbook:"
   */
  static Optional<String> text(Path file, int most) throws IOException {
    try (ZipFile archive = new ZipFile(file.toFile())) {
      XlsxParts parts = new XlsxParts(archive);
      return parts.has(WORKBOOK)
          ? Optional.of(new XlsxWorkbook(parts).text(most))
          : Optional.empty();
    } catch (ZipException | IllegalArgumentException e) {
      throw new IOException("it is a zip archive or a workbook, but damaged or cut short", e);
    }
  }

  private String text(int most) throws IOException {
    parts.read(WORKBOOK, this::noteSheet);
    parts.read("xl/_rels/workbook.xml.rels", this::follow);
    StringBuilder text = new StringBuilder();
    for (XlsxParts.Element sheet : sheets) {
      String part = worksheets.remove(sheet.get("id"));
      if (part != null) {
        String name = XlsxRows.oneLine(sheet.get("name"));
        XlsxRows rows = new XlsxRows(name, strings, styles, uncalculated, most - text.length());
        parts.read(part, rows);
        String cells = rows.text();
        text.append(cells.isEmpty() ? "" : Worksheet.MARK + name + "\n" + cells + "\n");
      }
    }
    return text.toString();
  }

  private void noteSheet(XlsxParts.Element element) {
    if (element.is("/sheets/sheet") && !element.get("state").matches("hidden|veryHidden")) {
      sheets.add(element);
    } else if (element.is("/calcPr")) {
      uncalculated = element.get("fullCalcOnLoad").matches("1|true");
    }
  }

  private void follow(XlsxParts.Element relationship) throws IOException {
    String target = relationship.get("Target");
    String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
    String type = relationship.get("Type");
    if (type.endsWith("/worksheet")) {
      worksheets.put(relationship.get("Id"), part);
    } else if (type.endsWith("/styles")) {
      parts.read(part, styles);
    } else if (type.endsWith("/sharedStrings") && parts.has(part)) {
      readStrings(part);
    }
  }

  /** A string may be in runs of several fonts. Its phonetic reading, in rPh, is no part of it. */
  private void readStrings(String part) throws IOException {
    StringBuilder string = new StringBuilder();
    parts.read(
        part,
        element -> {
          if (element.is("/si/t") || element.is("/si/r/t")) {
            string.append(element.text());
          } else if (element.is("/si")) {
            strings.add(string.isEmpty() ? "" : string.toString());
            string.setLength(0);
          }
        });
  }
}
