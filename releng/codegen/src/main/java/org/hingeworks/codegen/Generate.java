package org.hingeworks.codegen;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.emf.mwe2.launch.runtime.Mwe2Launcher;

/** Runs the generator workflow, unless every output folder was made from the present inputs. */
public final class Generate {
  private static final String WORKFLOW = "releng/codegen/src/main/resources/Generate.mwe2";
  private static final List<String> INPUTS =
      List.of(
          WORKFLOW,
          "releng/codegen/pom.xml",
          "bundles/org.hingeworks.domain/model/domain.ecore",
          "bundles/org.hingeworks.domain/model/domain.genmodel",
          "bundles/org.hingeworks.model/model/frame.ecore",
          "bundles/org.hingeworks.model/model/frame.genmodel",
          "bundles/org.hingeworks.dsl/src/org/hingeworks/dsl/Frame.xtext");
  private static final List<String> STAMPS =
      List.of(
          "bundles/org.hingeworks.domain/src-gen/.inputs",
          "bundles/org.hingeworks.domain.edit/src-gen/.inputs",
          "bundles/org.hingeworks.model/src-gen/.inputs",
          "bundles/org.hingeworks.dsl/src-gen/.inputs",
          "bundles/org.hingeworks.dsl.ide/src-gen/.inputs");

  private Generate() {}

  /** Generates the code of the project whose root folder is the only argument. */
  public static void main(String[] args) throws IOException, NoSuchAlgorithmException {
    Path root = Path.of(args[0]).toAbsolutePath().normalize();
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    for (String input : INPUTS) {
      digest.update(Files.readAllBytes(root.resolve(input)));
    }
    String hash = HexFormat.of().formatHex(digest.digest());
    boolean current = true;
    for (String stamp : STAMPS) {
      Path file = root.resolve(stamp);
      current &= Files.exists(file) && Files.readString(file).equals(hash);
    }
    if (current) {
      System.out.println("Generated code is up to date.");
      return;
    }
    for (String stamp : STAMPS) {
      Files.deleteIfExists(root.resolve(stamp));
      Files.createDirectories(root.resolve(stamp).getParent());
    }
    runWorkflow(root);
    for (String stamp : STAMPS) {
      Files.writeString(root.resolve(stamp), hash);
    }
  }

  /** ANTLR only warns of an ambiguous grammar, and only on standard error. That must fail. */
  private static void runWorkflow(Path root) {
    PrintStream console = System.err;
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    System.setErr(new PrintStream(log, true));
    String workflow = root.resolve(WORKFLOW).toUri().toString();
    boolean sound = false;
    try {
      new Mwe2Launcher().run(new String[] {workflow, "-p", "bundles=" + root.resolve("bundles")});
      sound = !Pattern.compile("(warning|error)\\(\\d+\\)").matcher(log.toString()).find();
    } finally {
      System.setErr(console);
      console.print(sound ? "" : log);
    }
    if (!sound) {
      throw new IllegalStateException(
          "The grammar is ambiguous or faulty. See ANTLR's lines above.");
    }
  }
}
