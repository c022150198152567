package org.relidse.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.relidse.format.Source;
import org.relidse.run.Input;
import picocli.CommandLine.Parameters;

/** The specification that a command works on. */
final class SpecificationInput extends SpecificationOptions {
  @Parameters(
      index = "0",
      paramLabel = "SPEC",
      description = "The specification, in YAML, JSON or OpenDSE's XML.")
  private Path file;

  private @Nullable Source source;

  /** The file is read once, as it may be a pipe. */
  Source source() {
    if (source == null) {
      source = Source.read(file);
    }
    return source;
  }

  Input load(Output output) {
    return load(source(), output);
  }

  Path file() {
    return file;
  }
}
