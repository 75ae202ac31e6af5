package org.hingeworks.solver.recorders;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.mechanics.element.Hinge;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.results.Field;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Structure;

/** The strains of the fibre sections at hinges, from which a viewer rebuilds their stresses. */
final class StrainRecorder implements Recorder {
  private final Field field;
  private final List<Hinge> hinges = new ArrayList<>();

  StrainRecorder(Structure structure) {
    UnitSystem units = structure.model().units();
    Set<PreparedModel.Member> chosen = structure.model().watched().strained();
    List<List<String>> rows = new ArrayList<>();
    for (ElementInstance element :
        chosen.isEmpty() ? List.<ElementInstance>of() : structure.elements()) {
      for (Hinge hinge : element.hinges()) {
        if (hinge.hasFibres() && chosen.contains(element.member())) {
          rows.add(Columns.place(element, hinge.distance(), units));
          hinges.add(hinge);
        }
      }
    }
    Dimension curvature = Dimension.LENGTH.power(-1);
    Columns columns =
        new Columns(units)
            .add("axial", Dimension.NONE)
            .add("curvature_y curvature_z", curvature)
            .add("warping", curvature.power(2))
            .add("twist", curvature);
    List<String> keys = List.of("member", "element", Columns.distanceKey(units));
    field = new Field("section-strains", keys, rows, columns.list(), Field.Listing.LAST_STEP);
  }

  @Override
  public Field field() {
    return field;
  }

  @Override
  public void read(double[] values) {
    for (int i = 0; i < hinges.size(); i++) {
      hinges.get(i).sectionStrains(values, i * field.columns().size());
    }
  }
}
