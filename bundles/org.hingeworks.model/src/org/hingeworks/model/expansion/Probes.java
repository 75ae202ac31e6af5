package org.hingeworks.model.expansion;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.domain.DomainFactory;
import org.hingeworks.domain.Measure;
import org.hingeworks.domain.MeasureTerm;
import org.hingeworks.domain.Node;
import org.hingeworks.domain.SectionCut;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.queries.Items;
import org.hingeworks.domain.values.Origin;
import org.hingeworks.model.frame.CutDefinition;
import org.hingeworks.model.frame.MeasureDefinition;
import org.hingeworks.model.frame.Statement;
import org.hingeworks.model.frame.Term;
import org.hingeworks.model.values.Scope;
import org.hingeworks.model.values.Value;

/** Expands what a model asks to be measured: sums of displacements, and cuts. */
final class Probes {
  private final StructuralModel model;
  private final Catalog catalog;

  Probes(StructuralModel model, Catalog catalog) {
    this.model = model;
    this.catalog = catalog;
  }

  void build(List<Placed<Statement>> statements) {
    catalog.define(
        Category.MEASURE, Placed.only(MeasureDefinition.class, statements), this::measure);
    catalog.define(Category.CUT, Placed.only(CutDefinition.class, statements), this::cut);
  }

  private Measure measure(Placed<MeasureDefinition> placed, String name) {
    Scope scope = placed.scope();
    Measure measure = placed.named(DomainFactory.eINSTANCE.createMeasure(), name);
    Set<Dimension> dimensions = new HashSet<>();
    for (Term written : placed.statement().getTerms()) {
      MeasureTerm term = DomainFactory.eINSTANCE.createMeasureTerm();
      term.setOrigin(Origin.at(scope.source(written)));
      term.setNode(catalog.find(Category.NODE, written.getNode(), scope).get(Node.class));
      Direction direction =
          Direction.parse(written.getDirection(), Direction.RIGID_MOTIONS, term.getOrigin());
      term.setDof(Items.dof(direction));
      Value.Scalar weight =
          written.getWeight() == null ? Value.Scalar.bare(1) : scope.scalar(written.getWeight());
      int power = written.isDivides() && weight.number() != 0 ? -1 : 1;
      term.setWeight((written.isNegative() ? -1 : 1) * Math.pow(weight.number(), power));
      dimensions.add(
          weight
              .dimension()
              .power(power)
              .times(direction.isTranslation() ? Dimension.LENGTH : Dimension.NONE));
      measure.getTerms().add(term);
    }
    Dimension dimension = dimensions.iterator().next();
    if (dimensions.size() > 1 || !dimension.isNone() && !dimension.equals(Dimension.LENGTH)) {
      throw placed.refuse("its terms must all be lengths, or all angles. Give the weights units.");
    }
    measure.setAngle(dimension.isNone());
    model.getMeasures().add(measure);
    return measure;
  }

  private SectionCut cut(Placed<CutDefinition> placed, String name) {
    CutDefinition statement = placed.statement();
    Scope scope = placed.scope();
    SectionCut cut = placed.named(DomainFactory.eINSTANCE.createSectionCut(), name);
    if (statement.getNormal() != null) {
      cut.setNormal(scope.vector(statement.getNormal(), Dimension.NONE));
    }
    cut.setPoint(scope.vector(statement.getPosition(), Dimension.LENGTH));
    Items.addNew(cut.getElements(), catalog.elements(statement.getMembers(), scope));
    model.getCuts().add(cut);
    return cut;
  }
}
