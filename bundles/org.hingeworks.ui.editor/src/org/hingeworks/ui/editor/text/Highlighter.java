package org.hingeworks.ui.editor.text;

import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.hingeworks.dsl.ide.document.Token;
import org.hingeworks.dsl.ide.layout.Colouring;

/** Colours the tokens, for a light or a dark background. */
@NonNullByDefault({})
final class Highlighter implements IPresentationDamager, IPresentationRepairer {
  private static final Map<Token.Sort, int[]> LIGHT_AND_DARK =
      Map.of(
          Token.Sort.KEYWORD,
          new int[] {0x0b5394, 0x6cb6ff},
          Token.Sort.NUMBER,
          new int[] {0xa64600, 0xf0a868},
          Token.Sort.UNIT,
          new int[] {0x00735c, 0x5fd0b0},
          Token.Sort.STRING,
          new int[] {0x8e3b76, 0xe0a3d0},
          Token.Sort.COMMENT,
          new int[] {0x6a737d, 0x9aa4ae});
  private final StyledText widget;
  private IDocument content;
  private boolean hadBlockComment;

  Highlighter(StyledText widget) {
    this.widget = widget;
  }

  @Override
  public void setDocument(IDocument document) {
    content = document;
  }

  /** Only a block comment reaches beyond its line. */
  @Override
  public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean changed) {
    String text = content.get();
    boolean whole = hadBlockComment || text.contains("/*");
    int start = text.lastIndexOf('\n', event.getOffset() - 1) + 1;
    int end =
        text.indexOf(
            '\n', event.getOffset() + (event.getText() == null ? 0 : event.getText().length()));
    return whole ? partition : new Region(start, (end < 0 ? text.length() : end) - start);
  }

  @Override
  public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
    String text = content.get();
    hadBlockComment = text.contains("/*");
    int end = damage.getOffset() + damage.getLength();
    int from = hadBlockComment ? 0 : damage.getOffset();
    int theme = widget.getBackground().getRGB().getHSB()[2] < 0.5 ? 1 : 0;
    presentation.setDefaultStyleRange(
        new StyleRange(damage.getOffset(), damage.getLength(), null, null));
    for (Token token : Colouring.of(text.substring(from, end))) {
      int rgb = LIGHT_AND_DARK.getOrDefault(token.sort(), new int[2])[theme];
      int start = Math.max(damage.getOffset(), from + token.offset());
      if (from + token.end() > start) {
        presentation.addStyleRange(
            new StyleRange(
                start,
                from + token.end() - start,
                new Color(rgb >> 16, rgb >> 8 & 255, rgb & 255),
                null,
                token.sort() == Token.Sort.KEYWORD ? SWT.BOLD : SWT.NORMAL));
      }
    }
  }
}
