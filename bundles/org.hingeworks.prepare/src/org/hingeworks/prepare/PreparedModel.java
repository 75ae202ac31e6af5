package org.hingeworks.prepare;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.domain.Role;
import org.hingeworks.domain.queries.Incidence;
import org.hingeworks.domain.queries.Roles;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.element.Heat;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.model.ModelFile;

/**
 * A model ready to be analysed. Preparation fills the lists, and nothing changes them after.
 *
 * @param planeNormal the axis across a plane model, or zero
 * @param held the directions that are fixed at every node, by a plane or a hold
 * @param files the model's own file and its libraries
 */
public record PreparedModel(
    String name,
    UnitSystem units,
    Vector3 planeNormal,
    Set<Direction> held,
    List<Node> nodes,
    List<Member> members,
    Restraints restraints,
    List<LumpedMass> masses,
    List<SpanMass> spanMasses,
    List<LoadCase> loads,
    List<Floor> floors,
    List<Group> groups,
    List<AnalysisCase> analyses,
    List<Study> limits,
    List<Study> campaigns,
    Watched watched,
    List<ModelFile> files) {

  /** A node. Its index is its place in the list of nodes. */
  public record Node(int index, String name, Vector3 position, Source source) {
    /** Returns what is equal for nodes at one place, to within a hundredth of a millimetre. */
    public List<Long> place() {
      return Incidence.cell(position);
    }
  }

  /**
   * An element of the domain model. Its index is its place in the list of members.
   *
   * @param role what it does in the structure, whether the model states that or not
   * @param corners the nodes of a surface other than its start and its end
   */
  public record Member(
      int index,
      String name,
      String kind,
      Role role,
      Node start,
      Node end,
      List<Node> corners,
      MemberDesign design,
      Arguments arguments,
      Source source) {
    /** Returns the member with another design. */
    public Member with(MemberDesign other) {
      return new Member(index, name, kind, role, start, end, corners, other, arguments, source);
    }

    /** Returns whether it is a beam, a column or a bar, and no link, surface or joint. */
    public boolean isFrameMember() {
      return corners.isEmpty() && Roles.OF_MEMBERS.contains(role);
    }

    /** Returns the nodes in turn round a surface, or else the start and the end. */
    public List<Node> outline() {
      return corners.isEmpty() ? nodes() : Incidence.exchangeEnd(nodes());
    }

    /** Returns its start, its end and its corners. */
    public List<Node> nodes() {
      return Stream.concat(Stream.of(start, end), corners.stream()).toList();
    }
  }

  /** Some directions of some nodes. With no directions, all that the nodes have. */
  public record NodeGroup(List<Node> nodes, List<Direction> directions, Source source) {}

  /** What holds nodes, and what joins them other than members. */
  public record Restraints(
      List<NodeGroup> supports,
      List<SkewSupport> skews,
      List<NodeGroup> ties,
      List<NodeGroup> rigidFloors,
      List<NodeGroup> rigidLinks) {}

  /**
   * A support whose directions follow axes of its own.
   *
   * @param implied whether it only holds what a plane frame leaves free, and so is not shown
   */
  public record SkewSupport(NodeGroup group, Axes axes, boolean implied) {}

  /**
   * A mass or a moment of inertia in one direction.
   *
   * @param stated whether the model names this direction, so that the node must have it
   */
  public record LumpedMass(
      Node node, Direction direction, double value, boolean stated, Source source) {}

  /**
   * A mass along a member, in one direction. The lumped masses hold it too, shared between the
   * member's two nodes by the lever rule.
   *
   * @param spread its values are masses, or masses per length
   */
  public record SpanMass(Member member, SpanLoad spread, Direction direction) {
    /** Returns the part that is lumped at the member's start (0) or end (1). */
    public double lumpedAt(int end) {
      return lumpedWith(List.of())[end];
    }

    /**
     * Returns the masses that the lever rule gives a divided member's start, its inner nodes and
     * its end, in that order.
     *
     * @param inner the distances of the inner nodes
     */
    public double[] lumpedWith(List<Double> inner) {
      double[] masses = new double[inner.size() + 2];
      for (int i = 0; i <= inner.size(); i++) {
        double from = i == 0 ? 0 : inner.get(i - 1);
        double to = i < inner.size() ? inner.get(i) : member.design().length();
        double last = i < inner.size() ? to : Double.POSITIVE_INFINITY;
        masses[i] += spread.weighted(x -> (to - x) / (to - from), from, last);
        masses[i + 1] += spread.weighted(x -> (x - from) / (to - from), from, last);
      }
      return masses;
    }
  }

  /** A force or a moment on a node. */
  public record NodalForce(Node node, Direction direction, double value, Source source) {}

  /** A load along a member. */
  public record MemberForce(Member member, SpanLoad load, Source source) {}

  /** A force on a node, positive towards another. */
  public record Follower(Node node, Node aim, double value, Source source) {}

  /**
   * What a member would stretch and bend by if it were free.
   *
   * @param curvature about its principal y and z, at its start
   * @param rise of that, for a unit of length along it
   * @param heat the temperature that causes it, if any does
   */
  public record MemberStrain(
      Member member,
      double axial,
      PlanePoint curvature,
      PlanePoint rise,
      Heat heat,
      Source source) {}

  /**
   * A load case. Its index is its place in the list of loads.
   *
   * @param settlements the displacements of supports
   */
  public record LoadCase(
      int index,
      String name,
      List<NodalForce> nodal,
      List<MemberForce> spans,
      List<NodalForce> settlements,
      List<Follower> followers,
      List<MemberStrain> strains,
      Source source) {
    public boolean isEmpty() {
      return Stream.of(nodal, spans, settlements, followers, strains).allMatch(List::isEmpty);
    }
  }

  /** One displacement in a measure. */
  public record Term(Node node, Direction direction, double weight) {}

  /** A weighted sum of displacements. */
  public record Measure(String name, List<Term> terms, Dimension dimension, Source source) {}

  /** A plane through a point, and the members in which it is looked at; none stands for all. */
  public record Cut(
      String name, Vector3 point, Vector3 normal, List<Member> members, Source source) {}

  /** A named set of nodes and members. */
  public record Group(String name, List<Node> nodes, List<Member> members) {}

  /** The floor at the top of a storey. */
  public record Floor(String name, double level, Source source) {}

  /**
   * An analysis, and the one from whose state it starts. Those come earlier in the list.
   *
   * @param afterStep the step of that one, or {@link #AT_END}
   * @param arguments what the model gives it
   */
  public record AnalysisCase(
      String name,
      String kind,
      Optional<String> after,
      int afterStep,
      StudyDefinition design,
      Arguments arguments,
      Source source) {
    public static final int AT_END = -1;
  }

  /** A limit or a campaign, with what its kind has made. */
  public record Study(String name, String kind, StudyDefinition design, Source source) {}

  /**
   * The nodes and members whose histories are wanted as CSV.
   *
   * @param strained the members whose section strains are recorded; a front end may add more
   */
  public record Watched(
      Set<Node> nodes,
      Set<Member> members,
      Set<Member> strained,
      List<Measure> measures,
      List<Cut> cuts) {}

  /** Returns the members with names that the model is known to have. */
  public List<Member> members(Collection<String> names) {
    Set<String> wanted = Set.copyOf(names);
    return members.stream().filter(member -> wanted.contains(member.name())).toList();
  }

  /** Returns the members that stand for a column together, grouped by the places of their ends. */
  public Collection<List<Member>> commonColumns() {
    Map<Set<List<Long>>, List<Member>> columns = new LinkedHashMap<>();
    for (Member member : members) {
      if (member.design().sharers() > 1) {
        Set<List<Long>> ends = Set.copyOf(List.of(member.start().place(), member.end().place()));
        columns.computeIfAbsent(ends, key -> new ArrayList<>()).add(member);
      }
    }
    return columns.values();
  }

  /** Returns the node with a name that the model is known to have. */
  public Node node(String nodeName) {
    return nodes.stream().filter(node -> node.name().equals(nodeName)).findFirst().orElseThrow();
  }

  /** Returns the load case with a name that the model is known to have. */
  public LoadCase load(String loadName) {
    return loads.stream().filter(load -> load.name().equals(loadName)).findFirst().orElseThrow();
  }

  /** Returns the distance within which two points count as one. */
  public double nearness() {
    return 1e-6 * size();
  }

  /** Returns the largest distance from the first node to another, or 1 m if there is none. */
  public double size() {
    double size = 0;
    for (Node node : nodes) {
      size = Math.max(size, node.position().minus(nodes.get(0).position()).length());
    }
    return size > 0 ? size : 1;
  }
}
