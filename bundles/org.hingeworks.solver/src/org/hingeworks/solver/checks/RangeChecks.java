package org.hingeworks.solver.checks;

import java.util.List;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.results.Schema;
import org.hingeworks.solver.structure.Structure;

/** The checks that members and materials stay within the range that their laws describe. */
public final class RangeChecks {
  private RangeChecks() {}

  /** Returns new checks for one analysis. */
  public static List<StepCheck> of(Structure structure, RecordedFields fields) {
    int forces = fields.indexOf(Schema.MEMBER_FORCES);
    if (forces < 0) {
      return List.of();
    }
    List<MemberRows> members = MemberRows.of(structure);
    PreparedModel model = structure.model();
    return List.of(
        new SectionStrengthCheck(model, members, forces),
        new HardeningCheck(model, members, fields),
        new ShearCheck(model, members, forces));
  }
}
