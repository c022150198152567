package org.relidse.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relidse.format.Json;
import org.relidse.format.Spelling;
import org.relidse.model.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a command's result goes: to a person as text, or to a program as one JSON object. */
final class Output {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--json",
      order = 90,
      description = "Print one JSON object and nothing else on standard output.")
  private boolean json;

  /** The terminal's encoding, if a person is watching. */
  @SuppressWarnings("SystemConsoleNull") // On Java 17 that null is the only sign of a terminal.
  static Optional<Charset> terminalCharset() {
    return Optional.ofNullable(System.console())
        .filter(console -> !"dumb".equals(System.getenv("TERM")))
        .map(Console::charset)
        .map(
            charset ->
                charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset);
  }

  /** For progress and warnings. */
  PrintWriter err() {
    return command.commandLine().getErr();
  }

  void warn(String message) {
    err().println("warning: " + Spelling.printable(message));
  }

  /** Runs work whose complaints are about the options, and marks them as errors. */
  static void checkUsage(Runnable work) {
    try {
      work.run();
    } catch (InputException e) {
      throw e.prefixed("error");
    }
  }

  /** Prints the object with --json, and the lines without. */
  void result(Map<String, Object> object, List<String> lines) {
    PrintWriter out = command.commandLine().getOut();
    if (json) {
      out.print(Json.text(object));
    } else {
      lines.stream().map(Spelling::printable).forEach(out::println);
    }
  }

  /** Lays rows out in columns, the first aligned left and the others right. */
  static List<String> table(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    rows.forEach(
        row ->
            IntStream.range(0, row.size())
                .forEach(c -> widths[c] = Math.max(widths[c], row.get(c).length())));
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, row.size())
                    .mapToObj(
                        c -> {
                          String padding = " ".repeat(widths[c] - row.get(c).length());
                          return c == 0 ? row.get(c) + padding : padding + row.get(c);
                        })
                    .collect(Collectors.joining("  "))
                    .stripTrailing())
        .toList();
  }

  /** A number with its noun, such as "1 task" or "1,103 resources". */
  static String count(long number, String noun) {
    String plural = noun.endsWith("y") ? noun.substring(0, noun.length() - 1) + "ies" : noun + "s";
    return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? noun : plural);
  }
}
