package org.hingeworks.library.sections;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.SectionBuilder;
import org.hingeworks.mechanics.section.Sizes;

/** A kind of rolled or welded shape with a web and flanges. */
abstract class OpenSectionKind implements Kind<Section> {
  @Override
  public List<Parameter<?>> parameters() {
    return OpenShape.PARAMETERS;
  }

  /** Returns the flange at the top or the bottom, from how much wider it is than the web. */
  abstract OpenShape.Flange flange(boolean atTop, double outstand);

  final SectionBuilder builder(Arguments arguments) {
    double outstand = arguments.get(Sizes.WIDTH) - arguments.get(OpenShape.WEB);
    return new OpenShape(
            arguments,
            OpenShape.WEB,
            OpenShape.FLANGE,
            flange(false, outstand),
            flange(true, outstand))
        .builder();
  }

  @Override
  public Section create(Arguments arguments) {
    return builder(arguments).build();
  }
}
