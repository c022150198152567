package org.relidse.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What tests need from outside the project. Without it they are skipped, or fail if CI=true. */
public final class Tools {
  private Tools() {}

  /** The first of these programs that is on the PATH. */
  public static Path program(String... names) {
    return Stream.of(names)
        .flatMap(
            name ->
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                    .map(directory -> Path.of(directory, name)))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseGet(() -> missing("the program " + names[0]));
  }

  /** A folder of other people's files, which lie beside the project. */
  public static Path publicFiles(String folder) {
    Path path =
        Path.of(
            System.getenv()
                .getOrDefault(
                    "DSE_PUBLIC_FILES", Cases.root().resolveSibling("shared/public").toString()),
            folder);
    return Files.isDirectory(path) ? path : missing("the folder " + path);
  }

  /** Runs a program to its end, and returns all that it printed. It must succeed. */
  public static String output(Object... command) {
    try {
      Process process =
          new ProcessBuilder(Stream.of(command).map(Object::toString).toList())
              .redirectErrorStream(true)
              .start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertThat(process.onExit().join().exitValue()).as(output).isZero();
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Skips the test and says why, or fails it in CI. */
  public static <T> T missing(String what) {
    assertThat(System.getenv("CI")).as("CI needs " + what).isNotEqualTo("true");
    String test =
        StackWalker.getInstance()
            .walk(
                frames ->
                    frames
                        .map(StackWalker.StackFrame::getClassName)
                        .filter(name -> name.matches(".*(Test|IT)"))
                        .findFirst())
            .orElse("a test");
    System.err.println("SKIPPED in " + test + ": " + what + " is missing.");
    return abort(what + " is missing");
  }
}
