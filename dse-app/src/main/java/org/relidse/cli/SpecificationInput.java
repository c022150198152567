package org.relidse.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.relidse.run.Input;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The specification that a command works on, with the plug-ins that its limits may name. */
final class SpecificationInput {
  @Parameters(index = "0", paramLabel = "SPEC", description = "The specification, in YAML or JSON.")
  private Path file;

  @Option(
      names = "--plugin",
      paramLabel = "FILE",
      order = 80,
      description = "A jar with evaluators of your own. May be repeated.")
  private List<Path> jars = new ArrayList<>();

  Input load(Output output) {
    Input input = Input.load(file, jars);
    input.warnings().forEach(output.err()::println);
    return input;
  }

  Path file() {
    return file;
  }
}
