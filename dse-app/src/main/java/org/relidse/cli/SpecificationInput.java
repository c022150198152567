package org.relidse.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relidse.faulttree.FaultTrees;
import org.relidse.format.Source;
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
      description = "A jar with evaluators or strategies of your own. May be repeated.")
  private List<Path> jars = new ArrayList<>();

  private @Nullable Source source;

  /** The file is read once, as it may be a pipe. */
  Source source() {
    if (source == null) {
      source = Source.read(file);
    }
    return source;
  }

  Input load(Output output) {
    Output.check(
        !FaultTrees.isFaultTree(source()),
        file + " is a fault tree, which only 'analyze', 'validate' and 'export' read.");
    Input input = Input.load(source(), jars);
    input.warnings().forEach(output.err()::println);
    return input;
  }

  Path file() {
    return file;
  }
}
