package org.hingeworks.library.frames;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.mechanics.formulation.Formulation;
import org.hingeworks.mechanics.frame.FrameKind;

/** The beam without its hinges. */
public final class ElasticBeamKind extends FrameKind {
  public ElasticBeamKind() {
    super(List.of(SHEAR, FACTORS));
  }

  @Override
  public String name() {
    return "elastic";
  }

  @Override
  public String help() {
    return "A beam-column that stays elastic, whatever its material";
  }

  @Override
  protected Formulation formulation(Arguments arguments) {
    return Formulation.elastic();
  }
}
