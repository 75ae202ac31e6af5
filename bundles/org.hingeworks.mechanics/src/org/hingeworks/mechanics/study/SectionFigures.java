package org.hingeworks.mechanics.study;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.SectionAxes;
import org.hingeworks.mechanics.section.SectionConstants;

/** The constants and strengths of a section as a list, for tables. */
public final class SectionFigures {
  /** One value in SI. An angle is in radians and has no dimension. */
  public record Figure(String name, double value, Dimension dimension, String meaning) {}

  private final List<Figure> figures = new ArrayList<>();

  private SectionFigures() {}

  public static List<Figure> of(Section section) {
    SectionFigures all = new SectionFigures();
    all.addElastic(section);
    if (Interaction.exists(section)) {
      all.addPlastic(section);
    }
    return List.copyOf(all.figures);
  }

  private void add(String name, double value, Dimension dimension, String meaning) {
    figures.add(new Figure(name, value, dimension, meaning));
  }

  private void addElastic(Section section) {
    SectionConstants c = section.constants();
    SectionAxes axes = section.axes();
    PlanePoint pole = axes.toDrawn(c.shearCentre());
    add(
        "E",
        section.material().modulus(),
        Dimension.STRESS,
        "modulus to which the constants refer");
    add("A", c.area(), Dimension.AREA, "area");
    add("Iy", c.inertiaY(), Dimension.SECOND_MOMENT, "second moment about the principal y");
    add("Iz", c.inertiaZ(), Dimension.SECOND_MOMENT, "second moment about the principal z");
    add("J", c.torsion(), Dimension.SECOND_MOMENT, "torsion constant");
    add(
        "Cw",
        c.warping(),
        Dimension.LENGTH.power(6),
        section.warps() ? "warping constant" : "warping constant, which members neglect");
    add("Ay", c.shearAreaY(), Dimension.AREA, "shear area along y");
    add("Az", c.shearAreaZ(), Dimension.AREA, "shear area along z");
    add("yc", axes.centroid().y(), Dimension.LENGTH, "centroid");
    add("zc", axes.centroid().z(), Dimension.LENGTH, "centroid");
    add("ys", pole.y(), Dimension.LENGTH, "shear centre");
    add("zs", pole.z(), Dimension.LENGTH, "shear centre");
    add("angle", axes.angle(), Dimension.NONE, "of the principal axes, from y towards z, in rad");
    add("weight", Unit.GRAVITY * section.massPerLength(), Dimension.LINE_LOAD, "self weight");
  }

  private void addPlastic(Section section) {
    Interaction plastic = Interaction.plastic(section);
    add("Nt", plastic.axialLimit(true), Dimension.FORCE, "fully plastic in tension");
    add("Nc", plastic.axialLimit(false), Dimension.FORCE, "squash load");
    add("Mpy+", plastic.at(0, 0).momentY(), Dimension.MOMENT, "plastic moment, top in tension");
    add(
        "Mpy-",
        plastic.at(0, Math.PI).momentY(),
        Dimension.MOMENT,
        "plastic moment, bottom in tension");
    add(
        "Mpz+",
        plastic.at(0, Math.PI / 2).momentZ(),
        Dimension.MOMENT,
        "plastic moment, -y in tension");
    add(
        "Mpz-",
        plastic.at(0, -Math.PI / 2).momentZ(),
        Dimension.MOMENT,
        "plastic moment, +y in tension");
  }
}
