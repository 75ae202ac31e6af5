package org.hingeworks.dsl.ide;

import com.google.common.util.concurrent.MoreExecutors;
import com.google.inject.Injector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistContext;
import org.eclipse.xtext.ide.editor.contentassist.antlr.ContentAssistContextFactory;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.TextRegion;

/** Asks the grammar what may come next. */
public final class FollowingElements {
  private static final Injector INJECTOR = new FrameIdeSetup().createInjectorAndDoEMFRegistration();
  private static final Set<AbstractElement> STARTS = Set.copyOf(elements(""));
  private final Set<String> keywords = new LinkedHashSet<>();
  private final Set<String> features = new HashSet<>();

  /** Finds the grammar elements that may follow the start of a statement. */
  public FollowingElements(String text) {
    elements(text).stream().filter(element -> !STARTS.contains(element)).forEach(this::add);
  }

  private static List<AbstractElement> elements(String text) {
    List<AbstractElement> elements = new ArrayList<>();
    ContentAssistContextFactory factory = INJECTOR.getInstance(ContentAssistContextFactory.class);
    factory.setPool(MoreExecutors.newDirectExecutorService());
    int end = text.length();
    for (ContentAssistContext context :
        factory.create(text, new TextRegion(end, 0), end, parse(text))) {
      if (context.getPrefix().isEmpty()) {
        elements.addAll(context.getFirstSetGrammarElements());
      }
    }
    return elements;
  }

  private void add(AbstractElement element) {
    String rule = GrammarUtil.containingRule(element).getName();
    if (element instanceof Keyword keyword && !rule.endsWith("Name") && isInside(keyword)) {
      keywords.add(keyword.getValue());
    } else if (element instanceof Assignment assignment) {
      features.add(rule + "." + assignment.getFeature());
    }
  }

  /** Leaves out signs and operators. */
  private static boolean isInside(Keyword keyword) {
    AbstractRule rule = GrammarUtil.containingRule(keyword);
    Assignment assignment = GrammarUtil.containingAssignment(keyword);
    return Character.isLetter(keyword.getValue().charAt(0))
        && !rule.getName().equals("UnitText")
        && (assignment == null || !assignment.getFeature().equals("operator"));
  }

  private static XtextResource parse(String text) {
    var resource =
        (XtextResource)
            INJECTOR
                .getInstance(XtextResourceSet.class)
                .createResource(org.eclipse.emf.common.util.URI.createURI("model.frame"));
    try {
      resource.load(
          new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
          Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return resource;
  }

  public Set<String> keywords() {
    return keywords;
  }

  /** Returns the features that the next word could fill, each as Rule.feature. */
  public Set<String> features() {
    return features;
  }
}
