package org.hingeworks.dsl.ide.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.dsl.ide.kinds.Signatures;
import org.hingeworks.model.expansion.MappedBlock;

/** Whole statements with fields to fill in: one for each kind, and a few for the frame. */
final class Templates {
  private static final String[] FIXED = {
    "for loop", "for ${1:i} in ${2:0}..${3:TODO} {\n  ${4:}\n}",
    "if else", "if ${1:TODO} {\n  ${2:}\n} else {\n  ${3:}\n}",
    "node at", "node ${1:Name} at (${2:0}, ${3:0}, ${4:0})",
    "node grid",
        "for k in 0..${1:TODO}, i in 0..${2:TODO} { node ${3:N}[i, k] at (i * ${4:TODO}, 0, k *"
            + " ${5:TODO}) }",
    "member from to", "member ${1:Name} from ${2:TODO} to ${3:TODO} section ${4:TODO}",
    "load case", "load ${1:Name} {\n  ${2:self weight}\n}",
    "record file", "record ${1:Name} \"${2:}\"",
    "force on nodes", "force ${1:TODO} ${2:x} ${3:TODO}",
    "edge pressure", "edge ${1:TODO} ${2:TODO}",
    "line on members", "line ${1:TODO} ${2:z} ${3:TODO}"
  };

  private static final Map<Category, String> BEFORE_KIND =
      Map.of(
          Category.MEMBER, " from ${2:TODO} to ${3:TODO} as ",
          Category.MESH, " as ",
          Category.JOINT, " as ");

  private Templates() {}

  /**
   * Returns all templates. Each further line of one starts with the given line end and indentation.
   */
  static List<Proposal> all(String newLine) {
    List<Proposal> templates = new ArrayList<>();
    for (int i = 0; i < FIXED.length; i += 2) {
      templates.add(template(FIXED[i], FIXED[i + 1].replace("\n", newLine)));
    }
    for (Category category : Category.values()) {
      for (Kind<?> kind : Signatures.kinds(category)) {
        String head = BEFORE_KIND.getOrDefault(category, " ");
        List<Parameter<?>> all =
            category == Category.MESH
                ? MappedBlock.parameters(kind.parameters())
                : kind.parameters();
        String settings = Snippet.settings(all.stream().filter(Parameter::isRequired).toList(), 4);
        templates.add(
            template(
                category.word() + " " + kind.name(),
                category.word() + " ${1:Name}" + head + kind.name() + " { " + settings + " }"));
      }
    }
    return templates;
  }

  private static Proposal template(String label, String pattern) {
    Snippet snippet = new Snippet(pattern);
    return new Proposal(Proposal.Sort.TEMPLATE, label, "template", snippet.text(), snippet);
  }
}
