package org.hingeworks.model.expansion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hingeworks.model.flat.FlatModel.Node;
import org.hingeworks.model.values.Placement;

/** Finds the node that a new one is, because parts and meshes that meet share their nodes. */
final class SharedNodes {
  /** Places count as one to within a hundredth of a millimetre. */
  private static final double PER_METRE = 1e5;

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
    // The offset keeps round coordinates away from where rounding turns.
    List<Long> key =
        Arrays.stream(node.position().toArray())
            .mapToObj(x -> Math.round(x * PER_METRE + 0.1234))
            .toList();
    List<Claim> here = claims.computeIfAbsent(new Spot(realm, key), any -> new ArrayList<>());
    Node found = node;
    if (here.stream().anyMatch(claim -> !claim.by().equals(own))) {
      found = here.get(0).node();
      Node first = found;
      if (here.stream().anyMatch(claim -> claim.by().equals(own) || claim.node() != first)) {
        throw placed.refuse(
            "it could be either of two nodes at the place of "
                + first.name()
                + ". Place a part 'apart', and join its nodes by name.");
      }
    }
    here.add(new Claim(found, own));
    return found;
  }
}
