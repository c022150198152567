package org.relidse.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.relidse.format.Json;
import org.relidse.format.Spelling;
import org.relidse.model.InfeasibleException;
import org.relidse.model.InputException;
import org.relidse.report.Version;
import org.relidse.search.EvaluatorException;
import org.relidse.structure.OverBudgetException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code dse} command: parses, runs, and turns every failure into a message and a status. */
@Command(
    name = "dse",
    description = "Reliability-aware design space exploration of networked embedded systems.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    sortOptions = false,
    subcommands = {
      ValidateCommand.class,
      ExploreCommand.class,
      AnalyzeCommand.class,
      CompareCommand.class,
      CommandLine.HelpCommand.class
    },
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:done",
      "1:any other failure",
      "2:bad input or usage",
      "3:no feasible implementation"
    })
public final class Main {
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;
  private static final int INFEASIBLE = 3;

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean json;

  private Main(PrintWriter out, PrintWriter err, boolean json) {
    this.out = out;
    this.err = err;
    this.json = json;
  }

  public static void main(String[] arguments) {
    Charset charset = Output.terminalCharset().orElse(StandardCharsets.UTF_8);
    PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out), true, charset);
    // Whatever a library or plug-in prints must not end up inside the JSON.
    System.setOut(System.err);
    // Guice's generated classes gain nothing here, and Java 24 and later warn about them.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    System.exit(run(arguments, out, new PrintWriter(System.err, true, charset)));
  }

  /** Runs one command and returns its exit status. */
  static int run(String[] arguments, PrintWriter out, PrintWriter err) {
    Main main = new Main(out, err, List.of(arguments).contains("--json"));
    CommandLine commandLine =
        new CommandLine(main)
            .setOut(out)
            .setErr(err)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((e, given) -> main.usageError(e))
            .setExecutionExceptionHandler((e, command, parsed) -> main.failure(e));
    commandLine.getCommandSpec().version("ReliDSE " + Version.current());
    commandLine
        .getSubcommands()
        .values()
        .forEach(sub -> sub.getCommandSpec().version("ReliDSE " + Version.current()));
    try {
      int status = commandLine.execute(arguments);
      return out.checkError() && status == 0
          ? main.report(FAILED, "error: standard output cannot be written.", Map.of())
          : status;
    } catch (OutOfMemoryError e) {
      return main.report(
          FAILED,
          "error: out of memory. Give Java more, as in DSE_JAVA_OPTS=-Xmx8g, or use fewer"
              + " --threads.",
          Map.of());
    } finally {
      out.flush();
      err.flush();
    }
  }

  private int usageError(CommandLine.ParameterException e) {
    int status = report(BAD_INPUT, "error: " + e.getMessage(), Map.of());
    CommandLine command = e.getCommandLine();
    if (!CommandLine.UnmatchedArgumentException.printSuggestions(e, err)
        && command.getParent() == null) {
      command.usage(err);
    } else {
      err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    }
    return status;
  }

  private int failure(Exception e) {
    if (e instanceof InputException input) {
      return report(
          BAD_INPUT,
          String.join("\n", input.problems()),
          Json.object("problems", input.problems()));
    }
    if (e instanceof InfeasibleException none) {
      return report(
          INFEASIBLE,
          String.valueOf(none.getMessage()),
          Json.object("proved", none.isProved(), "requirements", none.requirements()));
    }
    if (System.getenv("DSE_DEBUG") != null) {
      e.printStackTrace(err);
    }
    boolean expected =
        e instanceof OverBudgetException
            || e instanceof EvaluatorException
            || e instanceof UncheckedIOException;
    return report(
        FAILED,
        expected
            ? "error: " + e.getMessage() + "."
            : "internal error: "
                + e
                + ". Please report it, with the trace that DSE_DEBUG=1 prints.",
        Map.of());
  }

  private int report(int status, String message, Map<String, Object> details) {
    message.lines().map(Spelling::printable).forEach(err::println);
    if (json) {
      Map<String, Object> object = Json.object("error", message, "status", status);
      object.putAll(details);
      out.print(Json.text(object));
    }
    return status;
  }
}
