package org.hingeworks.core.extensions;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;

/** Makes the objects that bundles name in the {@code class} attributes of their extensions. */
public final class Extensions {
  private Extensions() {}

  /** Returns a new object for each contribution to an extension point. */
  public static <T> List<T> create(String point, Class<T> type) {
    boolean inEquinox = Extensions.class.getClassLoader() != ClassLoader.getSystemClassLoader();
    IExtensionRegistry registry = inEquinox ? RegistryFactory.getRegistry() : null;
    List<Object> created =
        registry == null ? ClassPathExtensions.create(point) : fromRegistry(registry, point);
    return created.stream().map(type::cast).toList();
  }

  private static List<Object> fromRegistry(IExtensionRegistry registry, String point) {
    List<Object> created = new ArrayList<>();
    for (var element : registry.getConfigurationElementsFor(point)) {
      try {
        created.add(element.createExecutableExtension("class"));
      } catch (CoreException e) {
        throw new IllegalStateException(
            "The plug-in " + element.getContributor().getName() + " cannot be loaded", e);
      }
    }
    return created;
  }
}
