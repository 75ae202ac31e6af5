package org.hingeworks.model.expansion;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.model.frame.CutDefinition;
import org.hingeworks.model.frame.MeasureDefinition;
import org.hingeworks.model.frame.Statement;
import org.hingeworks.model.frame.Term;
import org.hingeworks.model.values.Scope;
import org.hingeworks.model.values.Value;
import org.hingeworks.prepare.PreparedModel;

/** Expands what a model asks to be measured: sums of displacements, and cuts. */
final class Probes {
  private final PreparedModel model;
  private final Catalog catalog;

  Probes(PreparedModel model, Catalog catalog) {
    this.model = model;
    this.catalog = catalog;
  }

  void build(List<Placed<Statement>> statements) {
    catalog.define(
        Category.MEASURE, Placed.only(MeasureDefinition.class, statements), this::measure);
    catalog.define(Category.CUT, Placed.only(CutDefinition.class, statements), this::cut);
  }

  private PreparedModel.Measure measure(Placed<MeasureDefinition> placed, String name) {
    Scope scope = placed.scope();
    List<PreparedModel.Term> terms = new ArrayList<>();
    Set<Dimension> dimensions = new HashSet<>();
    for (Term term : placed.statement().getTerms()) {
      PreparedModel.Node node =
          catalog.find(Category.NODE, term.getNode(), scope).get(PreparedModel.Node.class);
      Direction direction =
          Direction.parse(term.getDirection(), Direction.RIGID_MOTIONS, scope.source(term));
      Value.Scalar weight =
          term.getWeight() == null ? Value.Scalar.bare(1) : scope.scalar(term.getWeight());
      if (weight.number() == 0) {
        throw scope.refuse(term, "this weight is zero. Remove the term.");
      }
      int power = term.isDivides() ? -1 : 1;
      dimensions.add(
          weight
              .dimension()
              .power(power)
              .times(direction.isTranslation() ? Dimension.LENGTH : Dimension.NONE));
      terms.add(
          new PreparedModel.Term(
              node, direction, (term.isNegative() ? -1 : 1) * Math.pow(weight.number(), power)));
    }
    Dimension dimension = dimensions.iterator().next();
    if (dimensions.size() > 1 || !dimension.isNone() && !dimension.equals(Dimension.LENGTH)) {
      throw placed.refuse("its terms must all be lengths, or all angles. Give the weights units.");
    }
    PreparedModel.Measure measure =
        new PreparedModel.Measure(name, terms, dimension, placed.source());
    model.watched().measures().add(measure);
    return measure;
  }

  private PreparedModel.Cut cut(Placed<CutDefinition> placed, String name) {
    CutDefinition statement = placed.statement();
    Scope scope = placed.scope();
    Vector3 normal =
        statement.getNormal() == null
            ? Vector3.Z
            : scope.vector(statement.getNormal(), Dimension.NONE);
    if (normal.length() == 0) {
      throw placed.refuse("its normal is zero. Give a direction.");
    }
    PreparedModel.Cut cut =
        new PreparedModel.Cut(
            name,
            scope.vector(statement.getPosition(), Dimension.LENGTH),
            normal.unit(),
            catalog.members(statement.getMembers(), scope),
            placed.source());
    model.watched().cuts().add(cut);
    return cut;
  }
}
