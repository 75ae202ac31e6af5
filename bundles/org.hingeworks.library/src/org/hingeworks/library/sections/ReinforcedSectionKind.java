package org.hingeworks.library.sections;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.section.Section;

/** Reinforced and prestressed concrete. */
public final class ReinforcedSectionKind implements Kind<Section> {
  @Override
  public String name() {
    return "rc";
  }

  @Override
  public String help() {
    return "Rectangular or round concrete with bars, tendons, sheets, ties and a slab";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Reinforcement.parameters(ConcreteBody.PARAMETERS);
  }

  @Override
  public Section create(Arguments arguments) {
    ConcreteBody body = new ConcreteBody(arguments);
    body.builder.webs(body.web(false), body.web(true));
    return body.finish();
  }
}
