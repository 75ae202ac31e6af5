package org.hingeworks.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.hingeworks.cli.start.Preload;
import org.hingeworks.core.extensions.PlugIns;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.text.Product;
import org.hingeworks.results.OutputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** The hinge command, and its exit status. */
@Command(
    name = "hinge",
    description = "Nonlinear analysis of 3D frames: how they yield, buckle and collapse.",
    mixinStandardHelpOptions = true,
    version = Product.NAME_AND_VERSION,
    footer = {
      "",
      "Example: hinge run examples/two-storey.frame",
      "",
      "Exit status: 0 done; 2 bad input, nothing run; 3 an analysis stopped early,",
      "with its converged steps kept; 1 a fault of the program or the disk."
    })
public final class Main {
  static final int DONE = 0;
  static final int FAULT = 1;
  static final int BAD_INPUT = 2;
  static final int STOPPED = 3;

  private static final List<Class<?>> COMMANDS =
      List.of(
          RunCommand.class,
          CheckCommand.class,
          CampaignCommand.class,
          ReportCommand.class,
          ImportCommand.class,
          ExportCommand.class,
          RecordCommand.class,
          SectionCommand.class,
          ScriptCommand.Workbench.class,
          ScriptCommand.LanguageServer.class,
          ScriptCommand.ClassPath.class,
          CompletionCommand.class);

  private Main() {}

  public static void main(String[] arguments) {
    // Text goes out as UTF-8, as it came in, whatever the locale.
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    Preload preload = Preload.start(List.of(arguments));
    Interruption.exitWith(() -> execute(out, err, preload::finish, arguments));
  }

  /** Describing a command takes time, so the others are left out once one is named. */
  public static CommandLine commandLine(String... arguments) {
    CommandLine line = new CommandLine(new Main());
    for (Class<?> command : COMMANDS) {
      if (arguments.length > 0
          && command.getAnnotationsByType(Command.class)[0].name().equals(arguments[0])) {
        return line.addSubcommand(command);
      }
    }
    COMMANDS.forEach(line::addSubcommand);
    return line;
  }

  /** Runs one command, and returns its exit status. */
  public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
    return execute(out, err, () -> {}, arguments);
  }

  private static int execute(
      PrintWriter out, PrintWriter err, Runnable prepare, String... arguments) {
    CommandLine line = commandLine(arguments).setOut(out).setErr(err).setExpandAtFiles(false);
    line.setParameterExceptionHandler((fault, given) -> misused(fault, err));
    line.setExecutionExceptionHandler((fault, command, parsed) -> failed(fault, err));
    try {
      if (arguments.length == 0) {
        line.usage(err);
        return BAD_INPUT;
      }
      prepare.run();
      return line.execute(arguments);
    } catch (OutOfMemoryError e) {
      err.println("hinge: out of memory. Allow more, as in HINGEWORKS_JAVA_OPTS=-Xmx8g.");
      return FAULT;
    } catch (LinkageError e) {
      return failed(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int misused(ParameterException fault, PrintWriter err) {
    String command = fault.getCommandLine().getCommandSpec().qualifiedName();
    err.println(command + ": " + fault.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(fault, err);
    err.println("See '" + command + " --help'.");
    return BAD_INPUT;
  }

  private static int failed(Throwable fault, PrintWriter err) {
    if (fault instanceof InputException input) {
      err.println(input.toProblem(true));
      return BAD_INPUT;
    }
    if (fault instanceof OutputException) {
      err.println(
          "hinge: "
              + fault.getMessage()
              + " Any earlier run there is unchanged, and --resume goes on with this one.");
    } else {
      err.println(
          "hinge: "
              + PlugIns.blame(fault)
                  .orElse("this is a fault of Hingeworks. Please report it with the model."));
      fault.printStackTrace(err);
    }
    return FAULT;
  }
}
