package org.relidse.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.relidse.format.SpecificationFile;
import org.relidse.format.TextFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "convert",
    description = "Turn an OpenDSE file, or a specification with its tables, into one YAML file.")
final class ConvertCommand implements Runnable {
  @Mixin private final SpecificationInput input = new SpecificationInput();
  @Mixin private final TextTarget target = new TextTarget();
  @Mixin private final Output output = new Output();

  @Option(names = "--out", paramLabel = "FILE", description = "Default: standard output.")
  private @Nullable Path out;

  @Override
  public void run() {
    Output.check(
        !TextTarget.isJson(out), "convert writes YAML. Give --out a name that ends in .yaml.");
    SpecificationFile file = input.load(output).file();
    target.write(
        file.yaml(), out, own -> TextFiles.isSame(input.file(), own) || file.includes(own), output);
  }
}
