package org.hingeworks.ui.results.widgets;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;

/** Makes the items of menus and tool bars. */
public final class Actions {
  private Actions() {}

  /** Returns an action, with the name of one of this bundle's icons or with none. */
  public static IAction of(String text, String icon, Runnable work) {
    Action action =
        new Action(text) {
          @Override
          public void run() {
            work.run();
          }
        };
    if (!icon.isEmpty()) {
      action.setImageDescriptor(icon(icon));
    }
    return action;
  }

  public static ImageDescriptor icon(String name) {
    return ResourceLocator.imageDescriptorFromBundle(Actions.class, "icons/" + name + ".svg")
        .orElseThrow();
  }
}
