package org.hingeworks.core.text;

/** What this program calls itself. */
public final class Product {
  public static final String NAME_AND_VERSION = "Hingeworks 0.1.0";

  private Product() {}
}
