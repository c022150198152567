package org.relidse.cli;

import java.nio.file.Path;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.relidse.configuration.Configuration;
import org.relidse.run.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description = "Run a configuration saved from the GUI, without a display.",
    footer = "%nPaths in the configuration are relative to its file.")
final class RunCommand implements Runnable {
  @Mixin private final Output output = new Output();

  @Parameters(index = "0", paramLabel = "CONFIG.xml", description = "An Opt4J configuration.")
  private Path file;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the results go. Default: as configured, else runs/NAME beside the file.")
  private @Nullable Path out;

  @Option(names = "--overwrite", description = "Replace the results that DIR already holds.")
  private boolean overwrite;

  @Option(names = "--threads", paramLabel = "N", description = "Default: as configured.")
  private @Nullable Integer threads;

  @Override
  public void run() {
    Configuration configuration = Configuration.read(file);
    Job job =
        configuration.job(
            threads == null ? OptionalInt.empty() : OptionalInt.of(threads), output.err()::println);
    Path fallback =
        file.resolveSibling("runs")
            .resolve(String.valueOf(file.getFileName()).replaceAll("(?<=.)\\.[^.]*$", ""));
    Exploring.run(
        job,
        out == null ? configuration.results().orElse(fallback) : out,
        overwrite || (out == null && configuration.overwrites()),
        output);
  }
}
