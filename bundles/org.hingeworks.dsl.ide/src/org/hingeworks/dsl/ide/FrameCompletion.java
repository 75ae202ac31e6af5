package org.hingeworks.dsl.ide;

import com.google.common.collect.ImmutableList;
import com.google.common.util.concurrent.MoreExecutors;
import com.google.inject.Inject;
import com.google.inject.Provider;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalAcceptor;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalProvider;
import org.eclipse.xtext.ide.editor.contentassist.antlr.ContentAssistContextFactory;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.TextRegion;

/** Completion proposals, free of any widget toolkit. */
public class FrameCompletion {
  @Inject private Provider<XtextResourceSet> resourceSets;
  @Inject private Provider<ContentAssistContextFactory> contextFactories;
  @Inject private Provider<IdeContentProposalAcceptor> acceptors;
  @Inject private IdeContentProposalProvider proposals;

  /** Returns what may be typed at the offset, best first. */
  public List<ContentAssistEntry> propose(String text, int offset) {
    ContentAssistContextFactory factory = contextFactories.get();
    factory.setPool(MoreExecutors.newDirectExecutorService());
    var contexts = factory.create(text, new TextRegion(offset, 0), offset, parse(text));
    IdeContentProposalAcceptor acceptor = acceptors.get();
    proposals.createProposals(Arrays.asList(contexts), acceptor);
    return ImmutableList.copyOf(acceptor.getEntries());
  }

  private XtextResource parse(String text) {
    var resource = (XtextResource) resourceSets.get().createResource(URI.createURI("model.frame"));
    try {
      resource.load(
          new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
          Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return resource;
  }
}
