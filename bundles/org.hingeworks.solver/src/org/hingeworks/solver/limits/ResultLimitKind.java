package org.hingeworks.solver.limits;

import java.util.List;
import java.util.stream.Stream;
import org.hingeworks.core.kinds.Amount;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.results.Schema;

/** A limit on any result that has steps. */
public final class ResultLimitKind implements Kind<Limit> {
  private static final Parameter<String> FILE =
      Parameter.word(
          "of",
          "The result, by the name of its CSV file, with _ for -",
          Stream.of(
                  Schema.CURVE,
                  Schema.STOREYS,
                  Schema.DISPLACEMENTS,
                  Schema.REACTIONS,
                  Schema.MEMBER_FORCES,
                  Schema.HINGES,
                  Schema.ACCELERATIONS,
                  Schema.MEASURES,
                  Schema.CUTS)
              .map(field -> field.id().replace('-', '_'))
              .toList());
  private static final Parameter<List<String>> COLUMNS =
      Parameter.word(
              "columns", "The columns, each of which is held to the limit by itself", List.of())
          .list();
  private static final Parameter<Amount> MAXIMUM =
      Parameter.amount("maximum", "The size that is allowed, of either sign")
          .formerly("most", "maximum");
  private static final Parameter<List<String>> NODES =
      Parameter.name(
              "nodes", Category.NODE, "The nodes at which the limit holds, for a result of nodes")
          .optional()
          .list();

  @Override
  public String name() {
    return "result";
  }

  @Override
  public String help() {
    return "The size of any result that is recorded at each step";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(FILE, COLUMNS, MAXIMUM, UsualLimits.MEMBERS, NODES);
  }

  @Override
  public Limit create(Arguments arguments) {
    arguments.requireNotBoth(UsualLimits.MEMBERS, NODES);
    return new FieldLimit(
        arguments.get(FILE).replace('_', '-'),
        arguments.get(COLUMNS).stream().map(column -> List.of(column)).toList(),
        arguments.getOr(NODES, arguments.get(UsualLimits.MEMBERS)),
        arguments.get(MAXIMUM),
        arguments.source());
  }
}
