package org.hingeworks.ui.editor;

import com.google.inject.Injector;
import org.hingeworks.dsl.ide.FrameIdeSetup;

/** Holds the workbench's one injector for the language. */
final class Language {
  private static final Injector INJECTOR = new FrameIdeSetup().createInjectorAndDoEMFRegistration();

  private Language() {}

  static <T> T get(Class<T> service) {
    return INJECTOR.getInstance(service);
  }
}
