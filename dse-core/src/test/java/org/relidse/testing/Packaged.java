package org.relidse.testing;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs the packaged command in a process of its own, with a heap of 2 GB. */
public final class Packaged {
  /** What a command did. */
  public record Run(int status, String out, String err) {}

  private Packaged() {}

  public static Run run(Path directory, String... arguments) throws IOException {
    Path home;
    try (Stream<Path> versions = Files.list(Cases.root().resolve("dse-app/target/relidse"))) {
      home = versions.sorted().reduce((older, newer) -> newer).orElseThrow();
    }
    List<String> command =
        new ArrayList<>(
            File.separatorChar == '/'
                ? List.of(home.resolve("bin/dse").toString())
                : List.of("cmd", "/c", home.resolve("bin/dse.cmd").toString()));
    command.addAll(List.of(arguments));
    Path err = Files.createTempFile(directory, "stderr", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(directory.toFile()).redirectError(err.toFile());
    builder.environment().remove("DISPLAY");
    builder.environment().put("DSE_JAVA_OPTS", "-Xmx2g");
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Run(process.onExit().join().exitValue(), out, Files.readString(err));
  }
}
