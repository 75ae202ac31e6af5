package org.hingeworks.core.extensions;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the {@code plugin.xml} files on the class path, where there is no Equinox to do it. */
final class ClassPathExtensions {
  private static final ClassLoader LOADER =
      Objects.requireNonNull(ClassPathExtensions.class.getClassLoader());
  private static final Map<String, Set<String>> CLASSES_BY_POINT = scan();

  private ClassPathExtensions() {}

  static List<Object> create(String point) {
    List<Object> created = new ArrayList<>();
    for (String name : CLASSES_BY_POINT.getOrDefault(point, Set.of())) {
      try {
        created.add(Class.forName(name, true, LOADER).getConstructor().newInstance());
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("The plug-in class " + name + " cannot be loaded", e);
      }
    }
    return created;
  }

  private static Map<String, Set<String>> scan() {
    Map<String, Set<String>> classes = new HashMap<>();
    try {
      for (URL url : Collections.list(LOADER.getResources("plugin.xml"))) {
        try (InputStream stream = url.openStream()) {
          read(stream, classes);
        } catch (XMLStreamException e) {
          throw new IllegalStateException(url + " is not well-formed XML", e);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return classes;
  }

  private static void read(InputStream stream, Map<String, Set<String>> classes)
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
          classes.computeIfAbsent(point, key -> new LinkedHashSet<>()).add(className);
        }
      }
    }
  }
}
