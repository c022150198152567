package org.relidse.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relidse.faulttree.FaultTree;
import org.relidse.faulttree.FaultTrees;
import org.relidse.format.Source;
import picocli.CommandLine.Option;

/** The fault tree that a command works on, if its file is one. */
final class TreeInput {
  @Option(
      names = "--top",
      paramLabel = "NAME",
      order = 70,
      description = "The gate or event of a fault tree to take as its top.")
  private @Nullable String top;

  Optional<FaultTree> read(Source source, ImplementationInput chosen) {
    if (!FaultTrees.isFaultTree(source)) {
      Output.check(top == null, "--top is for a fault tree, but " + source.name() + " is not one.");
      return Optional.empty();
    }
    Output.check(
        chosen.file().isEmpty() && chosen.design().isEmpty(),
        "a fault tree has no implementations to choose from.");
    return Optional.of(FaultTrees.read(source, Optional.ofNullable(top)));
  }
}
