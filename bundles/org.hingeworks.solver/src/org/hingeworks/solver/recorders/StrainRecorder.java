package org.hingeworks.solver.recorders;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hingeworks.mechanics.element.Hinge;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.results.Field;
import org.hingeworks.results.Schema;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Structure;

/** The strains of the fibre sections at hinges, from which a viewer rebuilds their stresses. */
final class StrainRecorder implements Recorder {
  private final Field field;
  private final List<Hinge> hinges = new ArrayList<>();

  StrainRecorder(Structure structure) {
    Set<PreparedModel.Member> chosen = structure.model().watched().strained();
    PlaceRows rows = new PlaceRows(structure);
    for (ElementInstance element :
        chosen.isEmpty() ? List.<ElementInstance>of() : structure.elements()) {
      for (Hinge hinge : element.hinges()) {
        if (hinge.hasFibres() && chosen.contains(element.member())) {
          rows.add(element, hinge.distance());
          hinges.add(hinge);
        }
      }
    }
    field = rows.field(Schema.SECTION_STRAINS);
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
