package org.hingeworks.verification.formats;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small xlsx workbooks, with the parts that ECMA-376 gives them. */
final class Workbooks {
  /** The shared string 0 is "acc (gal)", in two runs and with a phonetic reading. */
  private static final String STRINGS =
      "<sst><si><r><t>acc</t></r><r><t xml:space='preserve'> (gal)</t></r><rPh><t>(g)</t></rPh>"
          + "</si></sst>";

  /** Style 1 is a date, 2 a percentage, and 3 a number with a word. */
  private static final String STYLES =
      "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='[Red]0.0&quot; mm&quot;'/></numFmts>"
          + "<cellXfs><xf numFmtId='0'/><xf numFmtId='16'/><xf numFmtId='10'/><xf numFmtId='164'/>"
          + "</cellXfs></styleSheet>";

  private Workbooks() {}

  /**
   * Returns the parts by name.
   *
   * @param sheets for each its name and then its cells, parted by | and line ends. A cell that
   *     starts with a blank is the XML after its reference.
   */
  static Map<String, String> parts(String... sheets) {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder list = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 0; i < sheets.length; i += 2) {
      list.append("<sheet name='" + sheets[i] + "' r:id='id" + i + "'/>");
      links.append(link("id" + i, "worksheet", "/xl/worksheets/" + i + ".xml"));
      parts.put("xl/worksheets/" + i + ".xml", sheet(sheets[i + 1]));
    }
    links.append(link("s", "sharedStrings", "strings.xml") + link("f", "styles", "styles.xml"));
    parts.put("xl/workbook.xml", "<workbook xmlns:r='r'><sheets>" + list + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put("xl/strings.xml", STRINGS);
    parts.put("xl/styles.xml", STYLES);
    return parts;
  }

  private static String link(String id, String type, String target) {
    return "<Relationship Id='" + id + "' Type='types/" + type + "' Target='" + target + "'/>";
  }

  private static String sheet(String cells) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    String[] rows = cells.split("\n");
    for (int row = 1; row <= rows.length; row++) {
      StringBuilder inside = new StringBuilder();
      char column = 'A';
      for (String cell : rows[row - 1].split("\\|")) {
        inside.append(cell.isEmpty() ? "" : "<c r='" + column + row + "'" + cell(cell) + "</c>");
        column++;
      }
      xml.append(inside.isEmpty() ? "" : "<row r='" + row + "'>" + inside + "</row>\n");
    }
    return xml + "</sheetData></worksheet>";
  }

  private static String cell(String cell) {
    if (cell.startsWith(" ")) {
      return cell;
    }
    return cell.matches("-?\\d[-\\d.E]*")
        ? "><v>" + cell + "</v>"
        : " t='inlineStr'><is><t>" + cell + "</t></is>";
  }

  static byte[] zip(Map<String, String> parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static byte[] of(String... sheets) {
    return zip(parts(sheets));
  }
}
