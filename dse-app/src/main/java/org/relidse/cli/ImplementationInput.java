package org.relidse.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relidse.format.Implementations;
import org.relidse.format.TextFiles;
import org.relidse.model.Implementation;
import org.relidse.model.Specification;
import org.relidse.run.StoredRun;
import picocli.CommandLine.Option;

/** The implementation that a command works on, if one is named. */
final class ImplementationInput {
  @Option(
      names = "--implementation",
      paramLabel = "FILE",
      description = "An implementation in JSON or YAML, or a front.json.")
  private @Nullable Path file;

  @Option(
      names = "--design",
      paramLabel = "ID",
      description = "Which design of a front, such as d003.")
  private @Nullable String design;

  boolean is(Path other) {
    return file != null && TextFiles.isSame(StoredRun.at(file).frontFile(), other);
  }

  Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  Optional<String> design() {
    return Optional.ofNullable(design);
  }

  Optional<Implementation> read(Specification specification) {
    Output.check(
        design == null || file != null, "--design needs the front.json as --implementation.");
    return file()
        .map(path -> Implementations.read(StoredRun.at(path).frontFile(), specification, design));
  }
}
