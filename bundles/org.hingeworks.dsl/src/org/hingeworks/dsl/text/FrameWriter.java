package org.hingeworks.dsl.text;

import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.model.frame.AnalysisDefinition;
import org.hingeworks.model.frame.Branch;
import org.hingeworks.model.frame.CampaignDefinition;
import org.hingeworks.model.frame.ClampingLoad;
import org.hingeworks.model.frame.Combination;
import org.hingeworks.model.frame.Component;
import org.hingeworks.model.frame.Configured;
import org.hingeworks.model.frame.ConnectionDefinition;
import org.hingeworks.model.frame.CutDefinition;
import org.hingeworks.model.frame.Definition;
import org.hingeworks.model.frame.EdgeLoad;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.frame.FollowerLoad;
import org.hingeworks.model.frame.FormatDeclaration;
import org.hingeworks.model.frame.GroupDefinition;
import org.hingeworks.model.frame.Hold;
import org.hingeworks.model.frame.Import;
import org.hingeworks.model.frame.InertiaLoad;
import org.hingeworks.model.frame.JointDefinition;
import org.hingeworks.model.frame.LawDefinition;
import org.hingeworks.model.frame.Lean;
import org.hingeworks.model.frame.LimitDefinition;
import org.hingeworks.model.frame.LineLoad;
import org.hingeworks.model.frame.LoadDefinition;
import org.hingeworks.model.frame.LoadStatement;
import org.hingeworks.model.frame.Loop;
import org.hingeworks.model.frame.Mass;
import org.hingeworks.model.frame.MassFromLoad;
import org.hingeworks.model.frame.MaterialDefinition;
import org.hingeworks.model.frame.MeasureDefinition;
import org.hingeworks.model.frame.MemberDefaults;
import org.hingeworks.model.frame.MemberDefinition;
import org.hingeworks.model.frame.MemberLoad;
import org.hingeworks.model.frame.MeshDefinition;
import org.hingeworks.model.frame.Model;
import org.hingeworks.model.frame.NodeDefinition;
import org.hingeworks.model.frame.NodeLoad;
import org.hingeworks.model.frame.NodeStatement;
import org.hingeworks.model.frame.ParameterDefinition;
import org.hingeworks.model.frame.PartDefinition;
import org.hingeworks.model.frame.PlaceDefinition;
import org.hingeworks.model.frame.Plane;
import org.hingeworks.model.frame.PointLoad;
import org.hingeworks.model.frame.Prestress;
import org.hingeworks.model.frame.RecordDefinition;
import org.hingeworks.model.frame.Reduction;
import org.hingeworks.model.frame.Reference;
import org.hingeworks.model.frame.RigidFloor;
import org.hingeworks.model.frame.RigidLink;
import org.hingeworks.model.frame.SectionDefinition;
import org.hingeworks.model.frame.SelfWeight;
import org.hingeworks.model.frame.Setting;
import org.hingeworks.model.frame.Settlement;
import org.hingeworks.model.frame.Statement;
import org.hingeworks.model.frame.StoreyDefinition;
import org.hingeworks.model.frame.StrainLoad;
import org.hingeworks.model.frame.Support;
import org.hingeworks.model.frame.SurfaceLoad;
import org.hingeworks.model.frame.Temperature;
import org.hingeworks.model.frame.Term;
import org.hingeworks.model.frame.Tie;
import org.hingeworks.model.frame.UnitsDeclaration;
import org.hingeworks.model.frame.Watch;
import org.hingeworks.model.frame.util.FrameSwitch;

/** Writes a model as text that reads back to an equal model. */
@NonNullByDefault({})
public final class FrameWriter extends FrameSwitch<String> {
  private static final int WIDTH = 100;

  private FrameWriter() {}

  public static String write(Model model) {
    String title = model.getName() == null ? "" : "model " + model.getName() + "\n";
    return title
        + new FrameWriter()
            .lines(model.getStatements())
            .lines()
            .map(line -> LongLines.wrap(line, WIDTH) + "\n")
            .collect(Collectors.joining());
  }

  /** A blank line stands between runs of different statements. */
  private String lines(List<Statement> statements) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < statements.size(); i++) {
      Statement statement = statements.get(i);
      boolean changes = i > 0 && statement.eClass() != statements.get(i - 1).eClass();
      text.append(changes && statement.eContainer() instanceof Model ? "\n" : "");
      text.append(doSwitch(statement)).append('\n');
    }
    return text.toString();
  }

  private String body(List<Statement> statements) {
    return " {\n" + lines(statements).indent(2) + "}";
  }

  private static String text(Expression expression) {
    return ExpressionWriter.write(expression);
  }

  private static String optional(String lead, Object value) {
    return value == null ? "" : lead + (value instanceof Expression e ? text(e) : value);
  }

  private static String name(String keyword, Definition definition) {
    return keyword + " " + ExpressionWriter.indexed(definition.getName(), definition.getIndices());
  }

  private static String settings(Configured configured, String head, boolean needsBraces) {
    List<String> parts = configured.getSettings().stream().map(FrameWriter::setting).toList();
    if (parts.isEmpty()) {
      return head + (needsBraces ? " { }" : "");
    }
    String inline = head + " { " + String.join("  ", parts) + " }";
    return inline.length() <= WIDTH
        ? inline
        : head + " {\n" + String.join("\n", parts).indent(2) + "}";
  }

  private static String setting(Setting setting) {
    boolean braces =
        !setting.getSettings().isEmpty()
            || setting.getValues().isEmpty() && !setting.getName().equals("damping");
    return settings(setting, settingHead(setting), braces);
  }

  private static String components(List<Component> parts) {
    return parts.stream()
        .map(part -> part.getDirection() + " " + text(part.getValue()))
        .collect(Collectors.joining(", "));
  }

  private static String targets(String keyword, LoadStatement load) {
    return keyword + " " + ExpressionWriter.list(load.getTargets()) + " ";
  }

  private static String settingHead(Setting setting) {
    String values = ExpressionWriter.list(setting.getValues());
    String direction = Objects.requireNonNullElse(setting.getDirection(), "");
    String rest =
        setting.getName().equals("ground") ? direction + " " + values : values + " " + direction;
    return (setting.getName() + " " + rest).strip();
  }

  private static <D extends Definition & Configured> String ofKind(String keyword, D definition) {
    return settings(definition, name(keyword, definition) + " " + definition.getKind(), true);
  }

  private static String nodes(String keyword, NodeStatement statement) {
    return keyword + " " + ExpressionWriter.list(statement.getNodes());
  }

  private static String directions(String lead, NodeStatement statement) {
    List<String> words = statement.getDirections();
    return words.isEmpty() ? "" : lead + String.join(", ", words);
  }

  private static String spanLoad(String keyword, MemberLoad load) {
    return keyword
        + " "
        + ExpressionWriter.list(load.getTargets())
        + (load.isLocal() ? " local " : " ")
        + load.getDirection()
        + " "
        + text(load.getValue());
  }

  @Override
  public String caseFormatDeclaration(FormatDeclaration format) {
    return "format " + Numbers.brief(format.getVersion());
  }

  @Override
  public String caseUnitsDeclaration(UnitsDeclaration units) {
    return "units " + String.join(", ", units.getSymbols());
  }

  @Override
  public String caseImport(Import library) {
    String what = library.getPath() == null ? library.getName() : '"' + library.getPath() + '"';
    return "import " + what + optional(" as ", library.getPrefix());
  }

  @Override
  public String casePlane(Plane plane) {
    return "plane " + plane.getAxes();
  }

  @Override
  public String caseParameterDefinition(ParameterDefinition parameter) {
    return "param " + parameter.getName() + " = " + text(parameter.getValue());
  }

  @Override
  public String caseLoop(Loop loop) {
    StringJoiner head = new StringJoiner(", ", "for ", "");
    loop.getVariables().forEach(v -> head.add(v.getName() + " in " + text(v.getValues())));
    return head + body(loop.getBody());
  }

  @Override
  public String caseBranch(Branch branch) {
    String otherwise = branch.getOtherwise().isEmpty() ? "" : " else" + body(branch.getOtherwise());
    return "if " + text(branch.getCondition()) + body(branch.getBody()) + otherwise;
  }

  @Override
  public String caseMaterialDefinition(MaterialDefinition material) {
    return ofKind("material", material);
  }

  @Override
  public String caseSectionDefinition(SectionDefinition section) {
    return ofKind("section", section);
  }

  @Override
  public String caseConnectionDefinition(ConnectionDefinition connection) {
    return ofKind("connection", connection);
  }

  @Override
  public String caseLawDefinition(LawDefinition law) {
    return ofKind("law", law);
  }

  @Override
  public String caseLimitDefinition(LimitDefinition limit) {
    return ofKind("limit", limit);
  }

  @Override
  public String caseCampaignDefinition(CampaignDefinition campaign) {
    return ofKind("campaign", campaign);
  }

  @Override
  public String casePartDefinition(PartDefinition part) {
    return name("part", part) + body(part.getBody());
  }

  @Override
  public String casePlaceDefinition(PlaceDefinition place) {
    String head =
        name("place", place) + " as " + text(place.getPart()) + " at " + text(place.getPosition());
    return settings(
        place,
        head + optional(" turned ", place.getAngle()) + (place.isApart() ? " apart" : ""),
        false);
  }

  @Override
  public String caseClampingLoad(ClampingLoad load) {
    return settings(load, targets("fixedend", load).strip(), true);
  }

  @Override
  public String caseReduction(Reduction reduction) {
    return targets("reduce", reduction) + "to " + text(reduction.getValue());
  }

  @Override
  public String caseRecordDefinition(RecordDefinition record) {
    String file = record.getFile() == null ? "" : " \"" + record.getFile() + '"';
    return settings(record, name("record", record) + file, file.isEmpty());
  }

  @Override
  public String caseAnalysisDefinition(AnalysisDefinition analysis) {
    String head = name("analysis", analysis) + " " + analysis.getKind();
    return settings(
        analysis,
        head + optional(" after ", analysis.getAfter()) + optional(" at step ", analysis.getStep()),
        false);
  }

  @Override
  public String caseNodeDefinition(NodeDefinition node) {
    return name("node", node) + " at " + text(node.getPosition());
  }

  @Override
  public String caseMemberDefinition(MemberDefinition member) {
    String ends = " from " + text(member.getStart()) + " to " + text(member.getEnd());
    String rest = optional(" section ", member.getSection()) + optional(" as ", member.getKind());
    return settings(member, name("member", member) + ends + rest, rest.isEmpty());
  }

  @Override
  public String caseMeshDefinition(MeshDefinition mesh) {
    String head = name("mesh", mesh) + (mesh.isApart() ? " apart" : "");
    return settings(mesh, head + optional(" as ", mesh.getKind()), true);
  }

  @Override
  public String caseJointDefinition(JointDefinition joint) {
    String nodes =
        joint.getNodes().isEmpty() ? "" : " at " + ExpressionWriter.list(joint.getNodes());
    return settings(joint, name("joint", joint) + nodes + " as " + joint.getKind(), false);
  }

  @Override
  public String caseMemberDefaults(MemberDefaults defaults) {
    String kind = optional(" as ", defaults.getKind());
    return settings(defaults, "members" + kind, kind.isEmpty());
  }

  @Override
  public String caseStoreyDefinition(StoreyDefinition storey) {
    return name("storey", storey) + " at " + text(storey.getLevel());
  }

  @Override
  public String caseGroupDefinition(GroupDefinition group) {
    return settings(group, name("group", group) + (group.isApart() ? " apart" : ""), true);
  }

  @Override
  public String caseSupport(Support support) {
    String axes =
        support.getAxes().isEmpty() ? "" : " axes " + ExpressionWriter.list(support.getAxes());
    return nodes("support", support) + directions(" ", support) + axes;
  }

  @Override
  public String caseLean(Lean lean) {
    return "outofplumb " + components(lean.getComponents());
  }

  @Override
  public String caseRigidLink(RigidLink link) {
    return nodes("rigid link", link) + directions(" along ", link);
  }

  @Override
  public String caseMeasureDefinition(MeasureDefinition measure) {
    StringBuilder text = new StringBuilder(name("measure", measure) + " =");
    for (Term term : measure.getTerms()) {
      text.append(term.isNegative() ? " - " : term == measure.getTerms().get(0) ? " " : " + ");
      text.append(text(term.getNode())).append(' ').append(term.getDirection());
      if (term.getWeight() != null) {
        text.append(term.isDivides() ? " / (" : " * (").append(text(term.getWeight())).append(')');
      }
    }
    return text.toString();
  }

  @Override
  public String caseCutDefinition(CutDefinition cut) {
    String members =
        cut.getMembers().isEmpty() ? "" : " through " + ExpressionWriter.list(cut.getMembers());
    return name("sectioncut", cut)
        + " at "
        + text(cut.getPosition())
        + optional(" normal ", cut.getNormal())
        + members;
  }

  @Override
  public String caseSettlement(Settlement shift) {
    return targets("displace", shift) + components(shift.getComponents());
  }

  @Override
  public String caseInertiaLoad(InertiaLoad load) {
    return "inertia " + components(load.getComponents());
  }

  @Override
  public String caseFollowerLoad(FollowerLoad load) {
    return targets("follower", load)
        + "toward "
        + text(load.getAim())
        + " "
        + text(load.getValue());
  }

  @Override
  public String caseSurfaceLoad(SurfaceLoad load) {
    return targets("surface", load)
        + ExpressionWriter.list(load.getValues())
        + optional(" below ", load.getLevel());
  }

  @Override
  public String caseEdgeLoad(EdgeLoad load) {
    return targets("edge", load)
        + text(load.getValue())
        + optional(" along ", load.getDirection())
        + optional(" below ", load.getLevel());
  }

  @Override
  public String caseTemperature(Temperature heat) {
    String gradients =
        heat.getGradients().isEmpty() ? "" : " gradient " + components(heat.getGradients());
    return caseStrainLoad(heat) + gradients;
  }

  @Override
  public String caseStrainLoad(StrainLoad load) {
    String keyword =
        load instanceof Temperature
            ? "temperature"
            : load instanceof Prestress ? "prestress" : "pressure";
    return targets(keyword, load) + text(load.getValue());
  }

  @Override
  public String caseCombination(Combination combination) {
    return "include " + ExpressionWriter.list(combination.getCases());
  }

  @Override
  public String caseHold(Hold hold) {
    return "restrain" + directions(" ", hold);
  }

  @Override
  public String caseTie(Tie tie) {
    return nodes("tie", tie) + directions(" along ", tie);
  }

  @Override
  public String caseRigidFloor(RigidFloor floor) {
    return nodes("rigid floor", floor) + directions(" along ", floor);
  }

  @Override
  public String caseMass(Mass mass) {
    return nodes("mass", mass) + " " + text(mass.getValue()) + directions(" along ", mass);
  }

  @Override
  public String caseMassFromLoad(MassFromLoad mass) {
    return "mass from " + text(mass.getLoad()) + directions(" along ", mass);
  }

  @Override
  public String caseWatch(Watch watch) {
    return watch.getMembers().isEmpty()
        ? "watch node " + ExpressionWriter.list(watch.getNodes())
        : "watch member " + ExpressionWriter.list(watch.getMembers());
  }

  @Override
  public String caseLoadDefinition(LoadDefinition load) {
    return name("load", load) + body(load.getBody());
  }

  @Override
  public String caseSelfWeight(SelfWeight weight) {
    List<Reference> members = weight.getTargets();
    return "self weight" + (members.isEmpty() ? "" : " of " + ExpressionWriter.list(members));
  }

  @Override
  public String caseNodeLoad(NodeLoad load) {
    return targets(load.isMoment() ? "moment" : "force", load) + components(load.getComponents());
  }

  @Override
  public String caseLineLoad(LineLoad load) {
    return spanLoad("line", load)
        + optional(" to ", load.getEndValue())
        + optional(" between ", load.getFrom())
        + optional(", ", load.getTo());
  }

  @Override
  public String casePointLoad(PointLoad load) {
    return spanLoad("point", load) + " at " + text(load.getPosition());
  }
}
