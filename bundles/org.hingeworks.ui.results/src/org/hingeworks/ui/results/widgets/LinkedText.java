package org.hingeworks.ui.results.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.hingeworks.core.problems.Location;
import org.hingeworks.ui.editor.Windows;

/** Plain text in which a place at the start of a line, as in FILE:12:3, leads to that line. */
public final class LinkedText {
  private static final Pattern PLACE = Pattern.compile("(?m)^(\\S.*?):(\\d{1,9}):(\\d{1,9}): ");
  private final StyledText text;
  private final List<Location> links = new ArrayList<>();

  public LinkedText(Composite parent) {
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setMargins(6, 4, 4, 4);
    text.setCaret(null);
    text.addListener(
        SWT.MouseUp,
        event -> {
          int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
          StyleRange style =
              offset < 0 || offset >= text.getCharCount()
                  ? null
                  : text.getStyleRangeAtOffset(offset);
          if (style != null && style.data instanceof Location place) {
            Windows.show(place, true);
          }
        });
  }

  /** Shows a message, with a function that finds a file by the name that the message gives it. */
  public void show(String message, UnaryOperator<String> find) {
    links.clear();
    StringBuilder shown = new StringBuilder();
    List<StyleRange> styles = new ArrayList<>();
    int from = 0;
    for (MatchResult found : PLACE.matcher(message).results().toList()) {
      Location place =
          new Location(
              find.apply(found.group(1)),
              Integer.parseInt(found.group(2)),
              Integer.parseInt(found.group(3)),
              0);
      shown.append(message, from, found.start());
      String name = found.group(1).replaceFirst(".*[/\\\\]", "") + ":" + place.line();
      StyleRange link = new StyleRange(shown.length(), name.length(), null, null);
      link.underline = true;
      link.underlineStyle = SWT.UNDERLINE_LINK;
      link.data = place;
      styles.add(link);
      links.add(place);
      shown.append(name).append(": ");
      from = found.end();
    }
    text.setText(shown + message.substring(from));
    text.setStyleRanges(styles.toArray(new StyleRange[0]));
  }

  public String text() {
    return text.getText();
  }

  public List<Location> links() {
    return List.copyOf(links);
  }
}
