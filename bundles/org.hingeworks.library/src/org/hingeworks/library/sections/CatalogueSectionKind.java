package org.hingeworks.library.sections;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.Sizes;

/** A steel shape by its name. */
public final class CatalogueSectionKind implements Kind<Section> {
  private static final Parameter<Double> FILLET =
      Parameter.quantity(
              "fillet", Dimension.LENGTH, "The root radius, in place of the table's; 0 for none")
          .notNegative()
          .optional();

  /** Reads the tables only when they are needed. */
  private static final class Names {
    static final Parameter<String> SHAPE =
        Parameter.word(
            "shape",
            "A name such as W14x48, HEB300 or IPE400, or sizes in mm as in H-400x200x8x13",
            Catalogue.names());
  }

  @Override
  public String name() {
    return "catalogue";
  }

  @Override
  public String help() {
    return "A steel shape of the AISC, European or British series, or one named by its sizes";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Names.SHAPE, FILLET, Residual.PARAMETER, Sizes.MATERIAL, Sizes.FINENESS);
  }

  private static String unknown(String name) {
    List<String> near = Catalogue.neighbours(name);
    return "there is no shape "
        + name
        + ". "
        + (near.isEmpty()
            ? "Use a name such as W14x48 or IPE400, or sizes in mm as in H-400x200x8x13,"
                + " C-200x80x6x11, T-200x200x8x13, L-100x75x8, BOX-300x300x9 or PIPE-114.3x4.5."
            : "Did you mean " + Words.either(near) + "?");
  }

  @Override
  public Section create(Arguments arguments) {
    String name = arguments.get(Names.SHAPE);
    Catalogue.Shape shape =
        Catalogue.find(name)
            .orElseThrow(
                () ->
                    arguments
                        .refuse(Names.SHAPE, unknown(name))
                        .suggesting(Catalogue.neighbours(name).stream().findFirst()));
    List<Parameter<?>> known = shape.kind().parameters();
    for (Parameter<?> option : List.of(FILLET, Residual.PARAMETER)) {
      if (arguments.has(option) && known.stream().noneMatch(p -> p.name().equals(option.name()))) {
        throw arguments.refuse(
            option, "a " + shape.kind().name() + " takes no " + option.name() + ". Remove it.");
      }
    }
    Arguments sized = new Arguments(arguments.source());
    sized.inherit(arguments, known);
    for (Parameter<?> parameter : known) {
      Double value = shape.values().get(parameter.name());
      if (value != null && !sized.has(parameter)) {
        sized.put(parameter, value, arguments.source(Names.SHAPE));
      }
    }
    return shape.kind().create(sized);
  }
}
