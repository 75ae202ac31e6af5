package org.hingeworks.model.expansion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.problems.Source;
import org.hingeworks.model.frame.Branch;
import org.hingeworks.model.frame.Loop;
import org.hingeworks.model.frame.MemberDefinition;
import org.hingeworks.model.frame.NodeDefinition;
import org.hingeworks.model.frame.ParameterDefinition;
import org.hingeworks.model.frame.PartDefinition;
import org.hingeworks.model.frame.PlaceDefinition;
import org.hingeworks.model.frame.Reference;
import org.hingeworks.model.frame.Setting;
import org.hingeworks.model.frame.Statement;
import org.hingeworks.model.values.Limits;

/**
 * Counts what parts within parts would make, before any is placed, and refuses too much at once.
 * Each part is counted once for each choice of the settings that can change its size. The faults of
 * a part are left to be reported when it is placed.
 */
final class PartCensus {
  /** What some statements expand to. The statements include those that place parts. */
  private record Size(double statements, double nodes, double members) {
    static final Size NONE = new Size(0, 0, 0);

    Size plus(Size other) {
      return new Size(statements + other.statements, nodes + other.nodes, members + other.members);
    }
  }

  private final Placing placing;
  private final Unroller unroller = new Unroller(new Problems(), null);
  private final Map<List<Object>, Size> sizes = new HashMap<>();
  private final Map<PartDefinition, Set<String>> sizing = new HashMap<>();
  private final Set<PartDefinition> open = new HashSet<>();

  PartCensus(Placing placing) {
    this.placing = placing;
  }

  /** Refuses a model whose own statements would place too much. */
  void check(List<Placed<Statement>> statements) {
    Size total = Size.NONE;
    for (Placed<PlaceDefinition> placed : Placed.only(PlaceDefinition.class, statements)) {
      total = total.plus(instance(placed));
      require(total, placed.source());
    }
  }

  private static void require(Size size, Source source) {
    Limits.checkCount(Category.NODE, (int) size.nodes(), source);
    Limits.checkCount(Category.MEMBER, (int) size.members(), source);
    Limits.checkStatements(size.statements(), source);
  }

  private Size instance(Placed<PlaceDefinition> placed) {
    try {
      Placing.Type type = placing.type(placed);
      Set<String> names = sizing.computeIfAbsent(type.definition(), PartCensus::sizingNames);
      List<Object> key = new ArrayList<>(List.of(type));
      for (Setting setting : placed.statement().getSettings()) {
        if (names.contains(setting.getName())) {
          key.add(setting.getName());
          setting.getValues().forEach(value -> key.add(placed.scope().evaluate(value)));
        }
      }
      if (!sizes.containsKey(key)) {
        sizes.put(key, Size.NONE);
        sizes.put(key, body(placed, type));
      }
      return sizes.getOrDefault(key, Size.NONE);
    } catch (InputException e) {
      if (e.endsReading()) {
        throw e;
      }
      return Size.NONE;
    }
  }

  private Size body(Placed<PlaceDefinition> placed, Placing.Type type) {
    List<Placed<Statement>> body =
        Placing.body(placed, type, Placing.placement(placed, type), unroller);
    Size size =
        new Size(
            body.size(),
            Placed.only(NodeDefinition.class, body).size(),
            Placed.only(MemberDefinition.class, body).size());
    if (open.add(type.definition())) {
      for (Placed<PlaceDefinition> inner : Placed.only(PlaceDefinition.class, body)) {
        size = size.plus(instance(inner));
        require(size, inner.source());
      }
      open.remove(type.definition());
    }
    return size;
  }

  /** Returns the names that a part's loops, branches, parameters and inner settings mention. */
  private static Set<String> sizingNames(PartDefinition part) {
    Set<String> names = new HashSet<>();
    part.eAllContents()
        .forEachRemaining(
            object -> {
              if (object instanceof Reference reference && canSize(reference)) {
                names.add(reference.getName());
              }
            });
    return names;
  }

  private static boolean canSize(EObject expression) {
    EObject top = expression;
    while (!(top.eContainer() instanceof Statement statement)) {
      top = top.eContainer();
    }
    if (statement instanceof PlaceDefinition place) {
      return top != place.getPosition() && top != place.getAngle();
    }
    return statement instanceof Loop
        || statement instanceof Branch
        || statement instanceof ParameterDefinition;
  }
}
