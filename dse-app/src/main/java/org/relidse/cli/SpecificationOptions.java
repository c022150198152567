package org.relidse.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.relidse.faulttree.FaultTrees;
import org.relidse.format.Import;
import org.relidse.format.Source;
import org.relidse.run.Input;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How a specification is read: with the plug-ins that its limits may name. */
class SpecificationOptions {
  @Option(
      names = "--plugin",
      paramLabel = "FILE",
      order = 80,
      description = "A jar with evaluators or strategies of your own. May be repeated.")
  List<Path> jars = new ArrayList<>();

  @Mixin private final ImportOptions imported = new ImportOptions();

  boolean isImported() {
    return !imported.get().equals(Import.PLAIN);
  }

  Input load(Source source, Output output) {
    Output.check(
        !FaultTrees.isFaultTree(source),
        source.name() + " is a fault tree, which only 'analyze', 'validate' and 'export' read.");
    Input input = Input.load(source, jars, imported.get());
    input.warnings().forEach(output.err()::println);
    return input;
  }
}
