package org.hingeworks.verification.release;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hingeworks.cli.Main;
import org.hingeworks.core.extensions.Kinds;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Form;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Units;
import org.hingeworks.scenes.api.Results;
import org.hingeworks.verification.Run;

/**
 * What programs and models may rely on, as lines of text. A line that starts with "must" is
 * something that they have to supply, after the name of its owner.
 */
final class Promises {
  static final String MUST = "must ";
  private final SortedSet<String> lines = new TreeSet<>();

  private final Set<String> packages = new HashSet<>();

  private Promises() {}

  static SortedSet<String> ofThisBuild() throws IOException, ClassNotFoundException {
    Promises all = new Promises();
    Bundle.all().forEach(bundle -> all.packages.addAll(bundle.api()));
    for (Bundle bundle : Bundle.all()) {
      for (String api : bundle.api()) {
        all.addPackage(bundle, api);
      }
      File[] schemas = bundle.folder().resolve("schema").toFile().listFiles();
      Stream.of(schemas == null ? new File[0] : schemas)
          .forEach(schema -> all.lines.add("point " + bundle.name() + " " + schema.getName()));
    }
    Main.commandLine()
        .getSubcommands()
        .forEach(
            (name, command) -> {
              all.lines.add("command:" + name);
              command.getCommandSpec().options().stream()
                  .filter(option -> !option.hidden())
                  .forEach(
                      option ->
                          Stream.of(option.names())
                              .forEach(
                                  flag -> all.add(option.required(), "command:" + name, flag)));
            });
    for (Category category : Category.values()) {
      Kinds.installed()
          .of(category)
          .forEach(
              (name, kind) ->
                  Stream.concat(Stream.of(name), kind.formerNames().stream())
                      .forEach(
                          each ->
                              all.addParameters(category.word() + ":" + each, kind.parameters())));
    }
    Pattern.compile("'([a-z]+)'")
        .matcher(
            Files.readString(
                Run.ROOT.resolve("bundles/org.hingeworks.dsl/src/org/hingeworks/dsl/Frame.xtext")))
        .results()
        .forEach(found -> all.lines.add("keyword " + found.group(1)));
    Units.symbols().forEach(symbol -> all.lines.add("unit " + symbol));
    return all.lines;
  }

  private void add(boolean required, String owner, String what) {
    lines.add(owner + " " + what);
    if (required) {
      lines.add(MUST + owner + " " + what);
    }
  }

  private void addParameters(String owner, List<Parameter<?>> parameters) {
    lines.add(owner);
    for (Parameter<?> parameter : parameters) {
      Object usual = parameter.fallback();
      add(
          parameter.isRequired(),
          owner,
          parameter.firstName()
              + (usual instanceof Number || usual instanceof String ? " = " + usual : ""));
      lines.add(owner + " " + parameter.name());
      parameter
          .formerWords()
          .keySet()
          .forEach(word -> lines.add(owner + " " + parameter.name() + " " + word));
      if (parameter.form() instanceof Form.Phrase phrase) {
        addParameters(owner + "." + parameter.name(), phrase.parts());
      } else if (parameter.form() instanceof Form.Choice choice && !choice.open()) {
        choice.words().forEach(word -> lines.add(owner + " " + parameter.name() + " " + word));
      }
    }
  }

  private void addPackage(Bundle bundle, String api) throws ClassNotFoundException {
    for (String root : List.of("src", "src-gen")) {
      String[] files =
          bundle
              .folder()
              .resolve(root)
              .resolve(api.replace('.', '/'))
              .toFile()
              .list((folder, name) -> name.matches("[A-Z]\\w*\\.java"));
      for (String file : files == null ? new String[0] : files) {
        addType(Class.forName(api + "." + file.replace(".java", "")), root.equals("src"));
      }
    }
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  /** Nobody implements the generated interfaces or the results, so those may grow. */
  private void addType(Class<?> type, boolean implemented) {
    if (!isVisible(type.getModifiers()) || type.getSimpleName().equals("FramePackage")) {
      return;
    }
    String owner = shortened(type.getName());
    lines.add(owner);
    if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
      lines.add(owner + " can be extended");
    }
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .map(parent -> parent.getTypeName())
        .filter(parent -> !parent.startsWith("java.lang."))
        .forEach(parent -> lines.add(owner + " is " + shortened(parent)));
    Stream.<java.lang.reflect.Member[]>of(
            type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
        .flatMap(Stream::of)
        .filter(
            member ->
                isVisible(member.getModifiers())
                    && !member.isSynthetic()
                    && !member.getName().matches("equals|hashCode|toString"))
        .map(this::namingOnlyApi)
        .forEach(
            member ->
                add(
                    implemented
                        && type != Results.class
                        && Modifier.isAbstract(member.getModifiers()),
                    owner,
                    describe(member)));
    Stream.of(type.getDeclaredClasses()).forEach(inner -> addType(inner, implemented));
  }

  private java.lang.reflect.Member namingOnlyApi(java.lang.reflect.Member member) {
    assertTrue(
        Pattern.compile("(org\\.hingeworks[a-z0-9.]*)\\.[A-Z]")
            .matcher(generic(member))
            .results()
            .allMatch(found -> packages.contains(found.group(1))),
        member + " names an internal type");
    return member;
  }

  private static String generic(java.lang.reflect.Member member) {
    return member instanceof java.lang.reflect.Executable code
        ? code.toGenericString()
        : ((java.lang.reflect.Field) member).toGenericString();
  }

  private static String describe(java.lang.reflect.Member member) {
    return shortened(
        generic(member)
            .replace(member.getDeclaringClass().getName() + ".", "")
            .replaceAll("\\b(public|abstract|default|final|synchronized) ", ""));
  }

  private static String shortened(String text) {
    return text.replace(Bundle.PREFIX, "").replaceAll("java\\.(lang|util)\\.", "");
  }
}
