package org.hingeworks.model.expansion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hingeworks.domain.Node;
import org.hingeworks.domain.queries.Incidence;
import org.hingeworks.model.values.Placement;

/** Finds the node that a new one is, because parts and meshes that meet share their nodes. */
final class SharedNodes {

  private record Claim(Node node, Optional<Placement> by) {}

  /** A place within the innermost instance that stands apart, or else within the model. */
  private record Spot(Optional<Placement> realm, List<Long> place) {}

  private final Map<Spot, List<Claim>> claims = new HashMap<>();

  /** Returns the earlier node at the place of a new one, or else that one. */
  Node share(Node node, Placed<?> placed) {
    Optional<Placement> own = placed.scope().placement();
    Optional<Placement> realm = own;
    while (realm.isPresent() && !realm.get().apart()) {
      realm = realm.get().outer();
    }
    List<Claim> here =
        claims.computeIfAbsent(
            new Spot(realm, Incidence.cell(node.getPosition())), any -> new ArrayList<>());

    Node found = node;
    if (here.stream().anyMatch(claim -> !claim.by().equals(own))) {
      found = here.get(0).node();
      Node first = found;
      if (here.stream().anyMatch(claim -> claim.by().equals(own) || claim.node() != first)) {
        throw placed.refuse(
            "it could be either of two nodes at the place of "
                + first.getName()
                + ". Place a part 'apart', and join its nodes by name.");
      }
    }
    here.add(new Claim(found, own));
    return found;
  }
}
