package org.hingeworks.mechanics.laws;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.KindFamily;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.hysteresis.Law;

/**
 * A kind of {@link Law}. Registered once at {@code org.hingeworks.core.laws}, it is a kind of
 * {@code law}, of {@code material} and of {@code connection}, with the units of each.
 */
public abstract class LawKind implements KindFamily<Law> {
  private final String name;
  private final String help;

  /** Makes a law from the values of the declared parameters. */
  @FunctionalInterface
  public interface Maker {
    /** Returns the law, or refuses values that contradict each other. */
    Law make(Arguments arguments);
  }

  /**
   * Makes a law that can take in a linear spring in closed form, is alike in both senses and does
   * not soften. A beam solves for such a connection along with its sections.
   */
  @FunctionalInterface
  public interface SeriesMaker extends Maker {
    /** Returns the law in series with a linear spring, whose compliance may be 0. */
    Law make(Arguments arguments, double compliance);

    @Override
    default Law make(Arguments arguments) {
      return make(arguments, 0);
    }
  }

  protected LawKind(String name, String help) {
    this.name = name;
    this.help = help;
  }

  /** Adds the law's parameters in one measure, and returns what makes the law from their values. */
  protected abstract Maker declare(Measure measure, LawParameters parameters);

  /** Returns whether the kind is a kind of material too. */
  protected boolean isMaterial() {
    return true;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String help() {
    return help;
  }

  @Override
  public final List<Parameter<?>> parameters() {
    LawParameters parameters = new LawParameters(Measure.FORCE);
    declare(Measure.FORCE, parameters);
    return parameters.all();
  }

  @Override
  public final Law create(Arguments arguments) {
    return declare(Measure.FORCE, new LawParameters(Measure.FORCE)).make(arguments);
  }

  @Override
  public final Map<Category, Kind<?>> relatives() {
    Map<Category, Kind<?>> kinds = new EnumMap<>(Category.class);
    kinds.put(Category.CONNECTION, new AsConnection(this));
    if (isMaterial()) {
      kinds.put(Category.MATERIAL, new AsMaterial(this));
    }
    return kinds;
  }
}
