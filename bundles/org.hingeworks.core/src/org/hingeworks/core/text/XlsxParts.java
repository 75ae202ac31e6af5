package org.hingeworks.core.text;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.jdt.annotation.Nullable;

/** The XML parts in the archive of an xlsx workbook, read within limits and without DTDs. */
final class XlsxParts {
  private static final long MOST_UNPACKED = 256L << 20;
  private static final int DEEPEST = 40;

  /**
   * An element that has ended.
   *
   * @param path the local names from the root down to it, each led by a slash
   * @param attributes by their local names
   */
  record Element(String path, Map<String, String> attributes, StringBuilder text) {
    boolean is(String pathEnd) {
      return path.endsWith(pathEnd);
    }

    String get(String attribute) {
      return attributes.getOrDefault(attribute, "");
    }
  }

  /** Is told of the elements of a part, each after those inside it. */
  interface Visitor {
    void ended(Element element) throws IOException;

    /** Is told of an element whose text is still to come. */
    default void started(Element element) throws IOException {}
  }

  private final ZipFile archive;
  private long unpacked;

  XlsxParts(ZipFile archive) {
    this.archive = archive;
  }

  boolean has(String part) {
    return archive.getEntry(part) != null;
  }

  void read(String part, Visitor visitor) throws IOException {
    ZipEntry entry = archive.getEntry(part);
    if (entry == null) {
      throw new IOException("its part " + part + " is missing");
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try (InputStream stream = new Limited(archive.getInputStream(entry))) {
      walk(factory.createXMLStreamReader(stream), visitor);
    } catch (XMLStreamException e) {
      throw new IOException(
          unpacked > MOST_UNPACKED
              ? "it unpacks to more than the limit of 256 MiB"
              : "its part " + part + " is damaged",
          e);
    }
  }

  private static void walk(XMLStreamReader xml, Visitor visitor)
      throws IOException, XMLStreamException {
    List<Element> open = new ArrayList<>(List.of(new Element("", Map.of(), new StringBuilder())));
    while (xml.hasNext()) {
      int event = xml.next();
      Element inner = open.get(open.size() - 1);
      if (event == XMLStreamConstants.DTD || open.size() > DEEPEST) {
        throw new XMLStreamException("No spreadsheet writes a DTD, or nests so deeply");
      } else if (xml.isStartElement()) {
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
          attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        open.add(
            new Element(inner.path + "/" + xml.getLocalName(), attributes, new StringBuilder()));
        visitor.started(open.get(open.size() - 1));
      } else if (xml.isEndElement()) {
        visitor.ended(open.remove(open.size() - 1));
      } else if (xml.isCharacters()) {
        inner.text.append(xml.getText());
      }
    }
  }

  /** Counts the bytes as they are unpacked, since an archive may understate their number. */
  private final class Limited extends FilterInputStream {
    Limited(InputStream stream) {
      super(stream);
    }

    @Override
    public int read(byte @Nullable [] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      unpacked += Math.max(0, count);
      if (unpacked > MOST_UNPACKED) {
        throw new IOException("Too large");
      }
      return count;
    }
  }
}
