package org.hingeworks.mechanics.element;

import java.util.List;
import java.util.Optional;

/**
 * An element round another. It has the capabilities that it implements, and all others of the inner
 * element. One that changes the freedoms must implement {@link Capability.Relaxation} and {@link
 * Capability.Linearisation}, which are the capabilities that are shown a motion.
 */
public abstract class ElementDecorator implements FiniteElement {
  protected final FiniteElement inner;

  protected ElementDecorator(FiniteElement inner) {
    this.inner = inner;
  }

  @Override
  public List<Freedom> freedoms() {
    return inner.freedoms();
  }

  @Override
  public void commit() {
    inner.commit();
  }

  @Override
  public void revert() {
    inner.revert();
  }

  @Override
  public void transfer(StateStream stream) {
    inner.transfer(stream);
  }

  @Override
  public final <T> Optional<T> capability(Class<T> type) {
    return FiniteElement.super.capability(type).or(() -> inner.capability(type));
  }

  /** Returns the inner element's linearisation, or one that does nothing. */
  protected final Capability.Linearisation innerLinearisation() {
    return inner.capability(Capability.Linearisation.class).orElse(Capability.Linearisation.NONE);
  }

  /** Relaxes the inner element. Returns false if it cannot be relaxed. */
  protected final boolean relaxInner(Trial trial) {
    return inner.capability(Capability.Relaxation.class).map(own -> own.relax(trial)).orElse(false);
  }
}
