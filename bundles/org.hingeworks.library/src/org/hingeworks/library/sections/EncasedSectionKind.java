package org.hingeworks.library.sections;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.section.Extent;
import org.hingeworks.mechanics.section.Polygon;
import org.hingeworks.mechanics.section.Section;

/** Steel encased in reinforced concrete, with the cores of the FPHM manual's section 5 (3) (c). */
public final class EncasedSectionKind implements Kind<Section> {
  private static final Parameter<Section> CORE = SteelPart.parameter("core", "The steel section");
  private static final Parameter<String> LAYOUT =
      Parameter.choice(
              "layout",
              "One core; two that cross at their centres; or two joined as a T, whose stem points"
                  + " along +y",
              "single",
              "cross",
              "tee")
          .orElse("single");

  @Override
  public String name() {
    return "src";
  }

  @Override
  public String help() {
    return "Reinforced concrete round a steel core";
  }

  @Override
  public List<Parameter<?>> parameters() {
    List<Parameter<?>> own = new ArrayList<>(List.of(CORE, LAYOUT));
    own.addAll(ConcreteBody.PARAMETERS);
    return Reinforcement.parameters(own);
  }

  @Override
  public Section create(Arguments arguments) {
    Section core = SteelPart.of(arguments, CORE);
    ConcreteBody body = new ConcreteBody(arguments);
    int concrete = body.builder.regions().size();
    Extent extent = core.extent();
    double far = 10 * extent.size();
    Polygon everywhere = Polygon.rectangle(far, far);
    String layout = arguments.get(LAYOUT);
    // The T is as wide as the core is deep, and its stem starts at the web of its head.
    double head = layout.equals("tee") ? (extent.width() - extent.depth()) / 2 : 0;
    body.builder.add(core, 0, everywhere, new PlanePoint(head, 0));
    if (!layout.equals("single")) {
      if (extent.width() >= extent.depth()) {
        throw arguments.refuse(
            LAYOUT, "two cores meet only if they are deeper than wide. Use a narrower one.");
      }
      body.builder.add(
          core,
          Math.PI / 2,
          layout.equals("tee") ? Polygon.rectangle(head, far, -far, far) : everywhere,
          PlanePoint.ORIGIN);
    }
    if (!body.builder.regions().stream()
        .skip(concrete)
        .flatMap(region -> region.boundary().corners().stream())
        .allMatch(corner -> body.outline.contains(corner.times(1 - 1e-9)))) {
      throw arguments.refuse(CORE, "the core sticks out of the concrete. Check their sizes.");
    }
    return body.finish();
  }
}
