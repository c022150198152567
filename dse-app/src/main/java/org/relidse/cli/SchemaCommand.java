package org.relidse.cli;

import picocli.CommandLine.Command;
import org.relidse.format.Keywords;
import picocli.CommandLine.Mixin;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import java.nio.file.Path;
@Command(name = "schema", description = "Print the JSON Schema of a specification, for editors.")
final class SchemaCommand implements Runnable {
  @Mixin private final TextTarget target = new TextTarget();
  @Mixin private final Output output = new Output();

  @Option(names = "--out", paramLabel = "FILE", description = "Default: standard output.")
  private @Nullable Path out;

  @Override
  public void run() {
    target.write(Keywords.schema(), out, own -> false, output);
  }
}
