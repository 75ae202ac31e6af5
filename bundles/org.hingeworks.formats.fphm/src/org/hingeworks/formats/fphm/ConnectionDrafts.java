package org.hingeworks.formats.fphm;

import static org.hingeworks.model.Syntax.FACTORY;
import static org.hingeworks.model.Syntax.named;
import static org.hingeworks.model.Syntax.reference;
import static org.hingeworks.model.Syntax.set;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hingeworks.core.text.InputValue;
import org.hingeworks.model.frame.ConnectionDefinition;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.frame.MemberDefinition;

/** Turns a deck's semi-rigid ends into connections. Equal ones are defined once. */
final class ConnectionDrafts {
  private final ModelDraft draft;
  private final Map<List<Object>, Integer> numbers = new HashMap<>();

  ConnectionDrafts(ModelDraft draft) {
    this.draft = draft;
  }

  /** Gives a member the connections of its element. */
  void connect(MemberDefinition member, DeckElement element) {
    element.semiRigids.forEach(
        (end, data) -> {
          List<Expression> joints = new ArrayList<>();
          if (element.type != DeckElement.Type.BEAM) {
            draft.problems.warning(
                data.element().location(),
                "Element "
                    + element.number
                    + " is a brace, which does not bend, so this end has no effect.");
          } else if (DeckFrame.values(data.aboutY()).equals(DeckFrame.values(data.aboutZ()))) {
            add(data.aboutY(), joints, "y", "z");
          } else {
            add(data.aboutY(), joints, "y");
            add(data.aboutZ(), joints, "z");
          }
          if (!joints.isEmpty()) {
            draft.at(
                set(member, end == 0 ? "start" : "end", joints.toArray(Expression[]::new)),
                data.element().location());
          }
        });
  }

  private void add(List<InputValue> data, List<Expression> joints, String... axes) {
    InputValue compliance = data.get(data.size() / 2);
    boolean linear = data.size() == 1 || data.get(3).number() == compliance.number();
    if (linear && compliance.number() == 0) {
      return;
    }
    List<Object> key = List.of(DeckFrame.values(data), List.of(axes));
    if (numbers.putIfAbsent(key, numbers.size() + 1) == null) {
      ConnectionDefinition connection =
          draft.add(
              named(FACTORY.createConnectionDefinition(), "Joint", numbers.size()),
              data.get(0).location());
      connection.setKind(linear ? "linear" : "flag");
      draft.setting(connection, "compliance", compliance);
      if (!linear) {
        if (data.get(3).number() < compliance.number()) {
          throw data.get(3).refuse("C2 must not be below C1. Check their order.");
        }
        draft.setting(connection, "strength", data.get(1));
        draft.setting(connection, "recentring", data.get(0));
        set(connection, "hardening", ModelDraft.derived(1 / data.get(3).number(), 14));
      }
      set(
          connection,
          "about",
          Arrays.stream(axes).map(axis -> reference(axis)).toArray(Expression[]::new));
    }
    joints.add(reference("Joint", numbers.getOrDefault(key, 0)));
  }
}
