package org.hingeworks.library.frames;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.beam.FrameMember;
import org.hingeworks.mechanics.beam.IntegrationRule;
import org.hingeworks.mechanics.beam.Role;
import org.hingeworks.mechanics.element.MemberDesign;

/** The beam without its hinges. */
public final class ElasticBeamKind implements Kind<MemberDesign> {
  @Override
  public String name() {
    return "elastic";
  }

  @Override
  public String help() {
    return "A beam-column that stays elastic, whatever its material";
  }

  @Override
  public List<Parameter<?>> parameters() {
    List<Parameter<?>> all = new ArrayList<>(FrameMember.PARAMETERS);
    all.add(FrameMember.FACTORS);
    return all;
  }

  @Override
  public MemberDesign create(Arguments arguments) {
    return Role.of(arguments, new FrameMember(arguments, IntegrationRule.NONE));
  }
}
