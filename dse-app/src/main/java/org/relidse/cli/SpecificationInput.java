package org.relidse.cli;

import org.relidse.run.Input;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;
import java.nio.file.Path;
import org.relidse.format.Source;
/** The specification that a command works on. */
final class SpecificationInput extends SpecificationOptions {
  @Parameters(index = "0", paramLabel = "SPEC", description = "The specification, in YAML, JSON or OpenDSE's XML.")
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
