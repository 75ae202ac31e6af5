package org.hingeworks.model.expansion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.Units;
import org.hingeworks.mechanics.element.Heat;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.mechanics.element.Stretch;
import org.hingeworks.mechanics.frame.member.FixedEndForces;
import org.hingeworks.model.frame.ClampingLoad;
import org.hingeworks.model.frame.Combination;
import org.hingeworks.model.frame.Component;
import org.hingeworks.model.frame.EdgeLoad;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.frame.FollowerLoad;
import org.hingeworks.model.frame.FramePackage;
import org.hingeworks.model.frame.InertiaLoad;
import org.hingeworks.model.frame.LineLoad;
import org.hingeworks.model.frame.LoadDefinition;
import org.hingeworks.model.frame.MemberLoad;
import org.hingeworks.model.frame.NodeLoad;
import org.hingeworks.model.frame.PointLoad;
import org.hingeworks.model.frame.Reduction;
import org.hingeworks.model.frame.SelfWeight;
import org.hingeworks.model.frame.Settlement;
import org.hingeworks.model.frame.Statement;
import org.hingeworks.model.frame.StrainLoad;
import org.hingeworks.model.frame.SurfaceLoad;
import org.hingeworks.model.slips.Written;
import org.hingeworks.model.values.Measures;
import org.hingeworks.model.values.Scope;
import org.hingeworks.model.values.Value;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.PreparedModel.LoadCase;
import org.hingeworks.prepare.PreparedModel.Member;

/** Expands load cases. */
final class Loading {
  /** In N/m. It is 1 kN/mm, or 5.7 kip/in: more is likely meant in other units. */
  private static final double HEAVIEST_LINE = 0.999e6;

  private final PreparedModel model;
  private final Catalog catalog;
  private final Binder binder;
  private final Unroller unroller;
  private final Problems problems;
  final Combinations combinations;
  final List<Written.Surface> surfaces = new ArrayList<>();

  Loading(
      PreparedModel model, Catalog catalog, Binder binder, Unroller unroller, Problems problems) {
    this.binder = binder;
    this.model = model;
    this.catalog = catalog;
    this.unroller = unroller;
    this.problems = problems;
    combinations = new Combinations(catalog);
  }

  void build(List<Placed<Statement>> statements) {
    List<Placed<LoadDefinition>> all = Placed.only(LoadDefinition.class, statements);
    catalog.define(
        Category.LOAD,
        all.stream().filter(placed -> placed.scope().placement().isEmpty()).toList(),
        this::loadCase);
    all.stream()
        .filter(placed -> placed.scope().placement().isPresent())
        .forEach(placed -> problems.attempt(() -> addFromPart(placed)));
    model.loads().forEach(load -> problems.attempt(() -> combinations.resolve(load)));
  }

  /** A part's load adds to the model's load of that name. */
  private void addFromPart(Placed<LoadDefinition> placed) {
    Optional<Names.Entry> earlier = catalog.sameAs(Category.LOAD, placed);
    if (earlier.isPresent()) {
      fill(earlier.get().get(LoadCase.class), placed);
    } else {
      catalog.define(Category.LOAD, List.of(placed), this::loadCase);
    }
  }

  /** Adds the loads that are in proportion to mass, once the masses are known. */
  void addInertia() {
    for (LoadCase load : model.loads()) {
      Vector3 acceleration = combinations.acceleration(load);
      for (Direction axis : Direction.TRANSLATIONS) {
        double value = acceleration.get(axis.ordinal());
        var masses =
            model.masses().stream().filter(mass -> value != 0 && mass.direction() == axis).toList();
        masses.forEach(
            mass ->
                load.nodal()
                    .add(
                        new PreparedModel.NodalForce(
                            mass.node(), axis, value * mass.value(), load.source())));
        if (value != 0) {
          spreadInertia(load, axis, value);
        }
        if (value != 0 && masses.isEmpty() && !problems.hasErrors()) {
          problems.error(
              load.source(),
              "Load " + load.name() + ": no mass acts along " + axis.word() + ". Add some.");
        }
      }
    }
  }

  /** The mass along a member with inner nodes is on those too, so its force is a span load. */
  private void spreadInertia(LoadCase load, Direction axis, double acceleration) {
    Map<Member, List<PreparedModel.SpanMass>> byMember =
        model.spanMasses().stream()
            .filter(mass -> mass.direction() == axis)
            .collect(
                Collectors.groupingBy(
                    PreparedModel.SpanMass::member, LinkedHashMap::new, Collectors.toList()));
    byMember.forEach(
        (member, masses) -> {
          List<SpanLoad> forces =
              masses.stream()
                  .map(PreparedModel.SpanMass::spread)
                  .map(
                      mass ->
                          new SpanLoad(
                              load.index(),
                              mass.direction(),
                              mass.from(),
                              mass.to(),
                              acceleration * mass.atFrom(),
                              acceleration * mass.atTo()))
                  .toList();
          if (model.held().contains(axis) || member.design().mesh(forces).innerNodes().isEmpty()) {
            return;
          }
          forces.forEach(
              f -> load.spans().add(new PreparedModel.MemberForce(member, f, load.source())));
          for (int end = 0; end < 2; end++) {
            int at = end;
            double lumped = masses.stream().mapToDouble(mass -> mass.lumpedAt(at)).sum();
            load.nodal()
                .add(
                    new PreparedModel.NodalForce(
                        member.nodes().get(end), axis, -acceleration * lumped, load.source()));
          }
        });
  }

  private LoadCase loadCase(Placed<LoadDefinition> placed, String name) {
    LoadCase load =
        new LoadCase(
            model.loads().size(),
            name,
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            placed.source());
    model.loads().add(load);
    fill(load, placed);
    return load;
  }

  /** Reductions come last, and act on the span loads in the same braces. */
  private void fill(LoadCase load, Placed<LoadDefinition> placed) {
    Reductions reductions = new Reductions(load);
    List<Placed<Statement>> parts =
        new ArrayList<>(unroller.unroll(placed.statement().getBody(), placed.scope()));
    parts.sort(Comparator.comparing(part -> part.statement() instanceof Reduction));

    for (Placed<Statement> part : parts) {
      try {
        if (part.statement() instanceof Reduction reduction) {
          for (Member member : catalog.members(reduction.getTargets(), part.scope())) {
            reductions.relieve(new Placed<>(reduction, part.scope()), member);
          }
        } else if (part.statement() instanceof ClampingLoad clamping) {
          addClamping(new Placed<>(clamping, part.scope()), load, reductions);
        } else {
          requireLocal(part);
          add(part, load);
        }
      } catch (InputException e) {
        problems.add(e.about("Load " + load.name()));
      }
    }
  }

  private void addClamping(Placed<ClampingLoad> placed, LoadCase load, Reductions reductions) {
    Source source = placed.source();
    Arguments forces = new Arguments(source);
    binder.bindAll(
        placed.statement().getSettings(),
        FixedEndForces.PARAMETERS,
        forces,
        placed.scope(),
        "Load " + load.name());
    for (Member member : catalog.members(placed.statement().getTargets(), placed.scope())) {
      if (!member.design().takesStrain() || member.design().crossSection().isEmpty()) {
        throw placed.refuse(
            member.name() + " is of a kind that cannot take this load. Load its nodes.");
      }
      var own = new FixedEndForces(member.design(), member.arguments(), forces, load.index());
      own.loads.forEach(
          span -> load.spans().add(new PreparedModel.MemberForce(member, span, source)));
      load.strains()
          .add(
              new PreparedModel.MemberStrain(
                  member, own.strain, own.curvature, own.rise, Heat.NONE, source));
      reductions.note(member, own.pair);
    }
  }

  private static void requireLocal(Placed<Statement> part) {
    Statement statement = part.statement();
    if (part.scope().placement().isPresent()
        && (statement instanceof Combination || statement instanceof InertiaLoad)) {
      throw part.refuse("this acts on the whole model. Move it out of the part.");
    }
  }

  /** Returns a force or a motion in a part's own axes as the same along the global ones. */
  private static List<PreparedModel.NodalForce> turned(
      PreparedModel.Node node, Direction direction, double value, Source source, Scope scope) {
    int first = direction.ordinal() / 3 * 3;
    Vector3 unit = scope.turned(Vector3.axis(direction.ordinal() % 3));
    return IntStream.range(0, 3)
        .filter(axis -> unit.get(axis) != 0)
        .mapToObj(
            axis ->
                new PreparedModel.NodalForce(
                    node,
                    Direction.RIGID_MOTIONS.get(first + axis),
                    value * unit.get(axis),
                    source))
        .toList();
  }

  private void add(Placed<Statement> part, LoadCase load) {
    Scope scope = part.scope();
    if (part.statement() instanceof NodeLoad forces) {
      forces.getComponents().forEach(component -> addNodal(forces, component, scope, load));
    } else if (part.statement() instanceof SelfWeight weight) {
      addWeight(weight, scope, load);
    } else if (part.statement() instanceof MemberLoad span) {
      for (Member member : catalog.members(span.getTargets(), scope)) {
        load.spans()
            .add(
                new PreparedModel.MemberForce(
                    member, spanLoad(span, member, load.index(), scope), part.source()));
      }
    } else if (part.statement() instanceof StrainLoad strain) {
      catalog
          .members(strain.getTargets(), scope)
          .forEach(member -> load.strains().add(Strains.of(strain, member, scope)));
    } else if (part.statement() instanceof Combination combination) {
      combinations.note(load, new Placed<>(combination, scope));
    } else {
      addAtNodes(part, load);
    }
  }

  private void addAtNodes(Placed<Statement> part, LoadCase load) {
    Scope scope = part.scope();
    if (part.statement() instanceof Settlement shift) {
      shift.getComponents().forEach(component -> addSettlement(shift, component, scope, load));
    } else if (part.statement() instanceof InertiaLoad inertia) {
      for (Component component : inertia.getComponents()) {
        int axis =
            Direction.parse(
                    component.getDirection(), Direction.TRANSLATIONS, scope.source(component))
                .ordinal();
        combinations.accelerate(
            load,
            Vector3.axis(axis).times(scope.quantity(component.getValue(), Dimension.ACCELERATION)));
      }
    } else if (part.statement() instanceof FollowerLoad follower) {
      addFollower(follower, scope, load);
    } else if (part.statement() instanceof SurfaceLoad panel) {
      addSurface(panel, scope, load);
    } else if (part.statement() instanceof EdgeLoad edge) {
      load.nodal()
          .addAll(Edges.forces(edge, catalog.nodes(edge.getTargets(), scope), model, scope));
    } else {
      throw part.refuse("this is not a load. Move it out of the braces.");
    }
  }

  private void addSurface(SurfaceLoad panel, Scope scope, LoadCase load) {
    List<PreparedModel.Node> corners = catalog.nodes(panel.getTargets(), scope);
    Vector3 sum = Vector3.ZERO;
    for (PreparedModel.NodalForce force : Panels.forces(panel, corners, scope)) {
      load.nodal().add(force);
      sum = sum.plus(Vector3.axis(force.direction().ordinal()).times(force.value()));
    }
    surfaces.add(
        new Written.Surface(load, corners, sum, panel.getLevel() != null, scope.source(panel)));
  }

  private void addSettlement(Settlement shift, Component component, Scope scope, LoadCase load) {
    Source source = scope.source(component);
    Direction direction =
        Direction.parse(component.getDirection(), Direction.RIGID_MOTIONS, source);
    Expression given = component.getValue();
    double value =
        direction.isTranslation()
            ? scope.quantity(given, Dimension.LENGTH)
            : Measures.angle(scope.scalar(given), given, scope);
    for (PreparedModel.Node node : catalog.nodes(shift.getTargets(), scope)) {
      if (scope.isTurned() && direction.ordinal() % 3 < 2) {
        throw new InputException(
            source, "a turned part's supports have axes of their own. Move this out of the part.");
      }
      load.settlements().add(new PreparedModel.NodalForce(node, direction, value, source));
    }
  }

  private void addFollower(FollowerLoad follower, Scope scope, LoadCase load) {
    PreparedModel.Node aim =
        catalog.find(Category.NODE, follower.getAim(), scope).get(PreparedModel.Node.class);
    double value = scope.quantity(follower.getValue(), Dimension.FORCE);
    for (PreparedModel.Node node : catalog.nodes(follower.getTargets(), scope)) {
      if (node.position().minus(aim.position()).length() <= model.nearness()) {
        throw scope.refuse(
            follower, node.name() + " is at the place of " + aim.name() + ". Aim at another node.");
      }
      load.followers().add(new PreparedModel.Follower(node, aim, value, scope.source(follower)));
    }
  }

  private void addNodal(NodeLoad forces, Component component, Scope scope, LoadCase load) {
    Source source = scope.source(component);
    List<Direction> allowed = forces.isMoment() ? Direction.RIGID_MOTIONS : Direction.TRANSLATIONS;
    int axis = Direction.parse(component.getDirection(), allowed, source).ordinal() % 3;
    Direction direction = Direction.RIGID_MOTIONS.get(forces.isMoment() ? 3 + axis : axis);
    Dimension dimension = forces.isMoment() ? Dimension.MOMENT : Dimension.FORCE;
    double value = scope.quantity(component.getValue(), dimension);
    for (PreparedModel.Node node : catalog.nodes(forces.getTargets(), scope)) {
      load.nodal().addAll(turned(node, direction, value, source, scope));
    }
  }

  private void addWeight(SelfWeight weight, Scope scope, LoadCase load) {
    List<Member> members =
        weight.getTargets().isEmpty()
            ? scope.placement().map(catalog::membersWithin).orElse(model.members())
            : catalog.members(weight.getTargets(), scope);
    scope.context().limits().keep(members.size(), scope.source(weight));
    int weightless = 0;
    for (Member member : members) {
      double line = -Unit.GRAVITY * member.design().massPerLength();
      for (SpanLoad span : weightAlong(member.design(), line, load.index())) {
        load.spans().add(new PreparedModel.MemberForce(member, span, scope.source(weight)));
      }
      List<Double> masses = member.design().nodeMasses();
      for (int i = 0; i < masses.size(); i++) {
        double force = -Unit.GRAVITY * masses.get(i);
        load.nodal()
            .add(
                new PreparedModel.NodalForce(
                    member.nodes().get(i), Direction.Z, force, scope.source(weight)));
      }
      boolean hasBody = member.design().symbol() == MemberDesign.Symbol.LINE || !masses.isEmpty();
      weightless += hasBody && line == 0 && masses.stream().allMatch(mass -> mass == 0) ? 1 : 0;
    }
    if (weightless > 0) {
      problems.warning(
          scope.source(weight),
          "No weight comes from "
              + Words.count(weightless, "member")
              + ". Give their material a density.");
    }
  }

  /** Takes the mean line load. Where the section changes, each has its own. */
  private static List<SpanLoad> weightAlong(MemberDesign design, double mean, int loadCase) {
    List<Stretch> stretches = Stretch.covering(design);
    if (stretches.size() < 2 || mean == 0) {
      return List.of(new SpanLoad(loadCase, Vector3.Z, 0, design.length(), mean, mean));
    }
    List<SpanLoad> loads = new ArrayList<>();
    for (Stretch own : stretches) {
      double line = -Unit.GRAVITY * own.section().massPerLength();
      loads.add(new SpanLoad(loadCase, Vector3.Z, own.from(), own.to(), line, line));
    }
    return loads;
  }

  private SpanLoad spanLoad(MemberLoad span, Member member, int loadCase, Scope scope) {
    Source place = scope.source(span, FramePackage.Literals.MEMBER_LOAD__DIRECTION);
    int axis = Direction.parse(span.getDirection(), Direction.TRANSLATIONS, place).ordinal();
    Vector3 direction =
        span.isLocal() ? member.design().axes().get(axis) : scope.turned(Vector3.axis(axis));
    if (span instanceof PointLoad point) {
      double at = distance(point.getPosition(), member, scope);
      double force = scope.quantity(span.getValue(), Dimension.FORCE);
      return new SpanLoad(loadCase, direction, at, at, force, force);
    }
    LineLoad line = (LineLoad) span;
    double from = line.getFrom() == null ? 0 : distance(line.getFrom(), member, scope);
    double to =
        line.getTo() == null ? member.design().length() : distance(line.getTo(), member, scope);
    if (to <= from) {
      throw scope.refuse(span, "the load must end after it starts. Swap the two distances.");
    }
    double first = scope.quantity(line.getValue(), Dimension.LINE_LOAD);
    if (Math.abs(first) > HEAVIEST_LINE && scope.scalar(line.getValue()).isBare()) {
      problems.warning(
          scope.source(line.getValue()),
          "A bare line load is in "
              + model.units().unit(Dimension.LINE_LOAD).symbol()
              + ", so this is "
              + Units.of("kN/m").format(Math.abs(first))
              + ". Write its unit to be sure.");
    }
    Expression last = Objects.requireNonNullElse(line.getEndValue(), line.getValue());
    return new SpanLoad(
        loadCase, direction, from, to, first, scope.quantity(last, Dimension.LINE_LOAD));
  }

  private double distance(Expression expression, Member member, Scope scope) {
    double length = member.design().length();
    Value.Scalar value = scope.scalar(expression);
    boolean share = value.dimension().isNone() && value.mark() == Value.Mark.MEASURED;
    double distance =
        share ? value.number() * length : scope.quantity(expression, Dimension.LENGTH);
    if (distance < -1e-6 * length || distance > length * (1 + 1e-6)) {
      throw scope.refuse(
          expression,
          "this lies off "
              + member.name()
              + ", which is "
              + model.units().format(length, Dimension.LENGTH)
              + " long. Give a distance from its start, or a percentage.");
    }
    if (value.isBare() && value.number() > 0 && value.number() < 1 && distance < 0.01 * length) {
      problems.warning(
          scope.source(expression),
          "A bare number is a distance here. For a share of the length, write a percentage.");
    }
    return Math.max(0, Math.min(length, distance));
  }
}
