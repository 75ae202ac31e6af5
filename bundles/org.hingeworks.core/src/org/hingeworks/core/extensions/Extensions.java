package org.hingeworks.core.extensions;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;

/** Makes the objects that bundles name in the {@code class} attributes of their extensions. */
public final class Extensions {
  private Extensions() {}

  /** Returns a new object for each contribution. {@link PlugIns} notes those that are faulty. */
  public static <T> List<T> create(String point, Class<T> type) {
    boolean inEquinox = Extensions.class.getClassLoader() != ClassLoader.getSystemClassLoader();
    IExtensionRegistry registry = inEquinox ? RegistryFactory.getRegistry() : null;
    List<Object> created =
        registry == null ? ClassPathExtensions.create(point) : fromRegistry(registry, point);
    List<T> sound = new ArrayList<>();
    for (Object object : created) {
      PlugIns.noteLoaded(object.getClass());
      if (type.isInstance(object)) {
        sound.add(type.cast(object));
      } else {
        noteUnloadable(
            PlugIns.nameOf(object.getClass()),
            object.getClass().getName() + " is no " + type.getSimpleName());
      }
    }
    return sound;
  }

  static void noteUnloadable(String plugIn, Object reason) {
    Object root = reason;
    while (root instanceof Throwable failure && failure.getCause() != null) {
      root = failure.getCause();
    }
    PlugIns.noteFault("Part of the plug-in " + plugIn + " cannot be loaded: " + root + ".");
  }

  private static List<Object> fromRegistry(IExtensionRegistry registry, String point) {
    List<Object> created = new ArrayList<>();
    for (var element : registry.getConfigurationElementsFor(point)) {
      try {
        created.add(element.createExecutableExtension("class"));
      } catch (CoreException | LinkageError e) {
        noteUnloadable(element.getContributor().getName(), e);
      }
    }
    return created;
  }
}
