package org.hingeworks.core.extensions;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the {@code plugin.xml} files on the class path, where there is no Equinox to do it. */
final class ClassPathExtensions {
  private static final ClassLoader LOADER =
      Objects.requireNonNull(ClassPathExtensions.class.getClassLoader());

  /** For each extension point: the names of its classes, with the file that gives each. */
  private static final Map<String, Map<String, URL>> CLASSES_BY_POINT = scan();

  private ClassPathExtensions() {}

  static List<Object> create(String point) {
    List<Object> created = new ArrayList<>();
    for (var named : CLASSES_BY_POINT.getOrDefault(point, Map.of()).entrySet()) {
      String name = named.getKey();
      try {
        created.add(Class.forName(name, true, LOADER).getConstructor().newInstance());
      } catch (ReflectiveOperationException | LinkageError e) {
        Extensions.noteUnloadable(PlugIns.jarName(named.getValue().toString()), e);
      }
    }
    return created;
  }

  private static Map<String, Map<String, URL>> scan() {
    Map<String, Map<String, URL>> classes = new HashMap<>();
    try {
      for (URL url : Collections.list(LOADER.getResources("plugin.xml"))) {
        try (InputStream stream = url.openStream()) {
          read(url, stream, classes);
        } catch (XMLStreamException e) {
          Extensions.noteUnloadable(
              PlugIns.jarName(url.toString()), "its plugin.xml is not well-formed");
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return classes;
  }

  private static void read(URL url, InputStream stream, Map<String, Map<String, URL>> classes)
      throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    XMLStreamReader reader = factory.createXMLStreamReader(stream);
    String point = "";
    while (reader.hasNext()) {
      if (reader.next() == XMLStreamConstants.START_ELEMENT) {
        String className = reader.getAttributeValue(null, "class");
        if (reader.getLocalName().equals("extension")) {
          point = String.valueOf(reader.getAttributeValue(null, "point"));
        } else if (className != null) {
          classes.computeIfAbsent(point, key -> new LinkedHashMap<>()).put(className, url);
        }
      }
    }
  }
}
