package org.hingeworks.dsl.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.nodemodel.INode;

/** Takes the quotes off a string. There are no escapes. */
@NonNullByDefault({})
public class FrameConverters extends AbstractDeclarativeValueConverterService {
  @ValueConverter(rule = "STRING")
  public IValueConverter<String> string() {
    return new IValueConverter<>() {
      @Override
      public String toValue(String text, INode node) {
        return text == null || text.length() < 2 ? "" : text.substring(1, text.length() - 1);
      }

      @Override
      public String toString(String value) {
        return '"' + value + '"';
      }
    };
  }
}
