package org.relidse.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.relidse.evaluation.Evaluator;
import org.relidse.format.Specifications;
import org.relidse.model.InputException;
import org.relidse.model.Specification;
import org.relidse.search.Plugins;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The specification that a command works on, with the plug-ins that its limits may name. */
final class SpecificationInput {
  /** What was read. */
  record Loaded(Specification specification, List<Evaluator> plugins, List<String> warnings) {}

  @Parameters(index = "0", paramLabel = "SPEC", description = "The specification, in YAML or JSON.")
  private Path file;

  @Option(
      names = "--plugin",
      paramLabel = "FILE",
      order = 80,
      description = "A jar with evaluators of your own. May be repeated.")
  private List<Path> jars = new ArrayList<>();

  Loaded load(Output output) {
    List<Evaluator> plugins = Plugins.load(jars);
    List<String> warnings = new ArrayList<>();
    Specification specification = Specifications.read(file, plugins, warnings::add);
    warnings.forEach(output.err()::println);
    return new Loaded(specification, plugins, warnings);
  }

  /** Runs work whose complaints are about the specification as a whole, and names its file. */
  <T> T about(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw e.prefixed(file.toString());
    }
  }

  Path file() {
    return file;
  }
}
