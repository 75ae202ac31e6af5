package org.hingeworks.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.TextFiles;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.dsl.text.FrameImporter;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.model.ModelFile;
import org.hingeworks.model.expansion.Made;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.prepare.steps.Inspection;
import org.hingeworks.prepare.steps.Preparation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** hinge section. */
@Command(
    name = "section",
    description = "Prints the constants of sections, and writes their pictures and curves.",
    footer = {
      "",
      "Examples: hinge section examples/sections.frame Column --axial -900 --out column",
      "          hinge section W14x48 --fy 50ksi --units in,kip"
    })
final class SectionCommand extends SettableCommand {
  private static final Pattern DESIGNATION =
      Pattern.compile("[A-Za-z]+-?\\d[\\d./xX\u00d7-]*(STD|XS|XXS)?", Pattern.CASE_INSENSITIVE);

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "The model or deck, or the name of a catalogue shape.")
  private String source = "";

  @Parameters(index = "1..*", paramLabel = "NAME", description = "The sections; by default all.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--axial",
      paramLabel = "FORCE",
      description = "The axial force under which to bend, as in -900kN. Tension is positive.")
  private @Nullable String axial;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write pictures and curves, as SVG and CSV.")
  private @Nullable Path folder;

  @Option(
      names = "--fy",
      paramLabel = "STRESS",
      description = "The yield stress of a catalogue shape, as in 355MPa.")
  private @Nullable String strength;

  @Option(
      names = "--units",
      paramLabel = "UNITS",
      description = "For a catalogue shape; by default mm,kN,MPa,kNm.")
  private @Nullable String units;

  @Override
  public Integer call() {
    Problems problems = new Problems();
    boolean isShape = !new File(source).exists() && DESIGNATION.matcher(source).matches();
    Inspection model =
        Preparation.inspect(
            isShape ? shape(problems) : file(problems),
            values.stream().map(FrameImporter::parameter).toList(),
            TextFiles::read,
            problems);
    if (isShape) {
      problems.list().forEach(problem -> err().println("hinge section: " + problem.message()));
    }
    if (isShape ? problems.hasErrors() : report(problems)) {
      return Main.BAD_INPUT;
    }
    UnitSystem system = model.model().units();
    double force = force(system);
    Path target = folder;
    if (target == null && axial != null) {
      throw misuse("--axial acts on the curves. Add --out DIR to get them.");
    }
    chosen(model, isShape)
        .forEach(
            (name, section) -> {
              SectionSheets sheets = new SectionSheets(name, section, system);
              sheets.print(out());
              if (target != null) {
                sheets.write(target, force, err());
              }
            });
    if (target != null) {
      out().println("Pictures and curves are in " + target);
    }
    return Main.DONE;
  }

  private ModelFile file(Problems problems) {
    if (strength != null || units != null) {
      throw misuse("--fy and --units are for a catalogue shape. A model gives its own.");
    }
    return ModelFiles.open(Path.of(source), Location.of(source), problems);
  }

  /** Without a yield stress the shape is elastic, so that no strength is assumed. */
  private ModelFile shape(Problems problems) {
    String text =
        "units "
            + Objects.requireNonNullElse(units, "mm, kN, MPa, kNm")
            + "\nmaterial Steel "
            + (strength == null
                ? "elastic { E 205 GPa  density 7850 kg/m3 }"
                : "steel { fy " + strength + " }")
            + "\nsection Shape catalogue { shape "
            + source
            + "  material Steel }";
    return ModelFiles.read(Path.of("shape.frame"), text, problems);
  }

  private double force(UnitSystem system) {
    String given = axial;
    double force =
        Quantities.parse(
            given == null ? "0" : given, Dimension.FORCE, system.unit(Dimension.FORCE).size());
    if (Double.isNaN(force)) {
      throw misuse("--axial must be a force, as in -900kN.");
    }
    return force;
  }

  /** Returns the sections by name, in the order of their lines. Those of libraries are left out. */
  private Map<String, Section> chosen(Inspection model, boolean isShape) {
    String own = model.model().files().get(0).path().toString();
    Map<String, Section> all = new LinkedHashMap<>();
    for (Made made : model.made()) {
      if (made.object() instanceof Section section && made.source().location().file().equals(own)) {
        all.put(isShape ? source : made.name(), section);
      }
    }
    if (all.isEmpty()) {
      throw misuse(source + " defines no section. Name the file that does.");
    }
    Map<String, Section> chosen = new LinkedHashMap<>();
    for (String name : names.isEmpty() ? all.keySet() : names) {
      Section section = all.get(name.replace(" ", "").replace(",", ", "));
      if (section == null) {
        throw misuse("there is no section " + name + "." + Words.hint(name, all.keySet()));
      }
      chosen.put(name, section);
    }
    return chosen;
  }
}
