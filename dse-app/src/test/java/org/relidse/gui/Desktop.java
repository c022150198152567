package org.relidse.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.relidse.testing.Tools;

/**
 * An X server of the test's own, with a window manager. Without one, AWT now and then believes that
 * a new dialog is in the screen's corner, and clicks aimed at it miss.
 */
final class Desktop implements AutoCloseable {
  private final Deque<Process> processes = new ArrayDeque<>();
  private final Map<String, String> environment = new HashMap<>();

  /** Starts both, with their files in a directory, and returns what a client needs to be told. */
  Map<String, String> start(Path directory) throws IOException {
    Path server = Tools.program("Xvfb");
    Path manager = Tools.program("openbox");
    if (!Files.exists(Path.of(System.getProperty("java.home"), "lib", "libawt_xawt.so"))) {
      Tools.missing("a Java that can open windows");
    }
    environment.put("XDG_CACHE_HOME", directory.toString());
    environment.put("XDG_CONFIG_HOME", directory.toString());
    String display =
        firstLine(server, "-displayfd", 1, "-nolisten", "tcp", "-screen", 0, "1440x960x24");
    environment.put("DISPLAY", ":" + display);
    firstLine(manager, "--sm-disable", "--startup", "echo ready");
    return Map.copyOf(environment);
  }

  /** Starts a program that prints a line once it is ready. */
  private String firstLine(Object... command) throws IOException {
    List<String> words = Stream.of(command).map(Object::toString).toList();
    ProcessBuilder builder =
        new ProcessBuilder(words).redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().putAll(environment);
    Process process = builder.start();
    processes.push(process);
    String line = process.inputReader().readLine();
    assertThat(line).as("the first line of %s", words).isNotNull();
    return line;
  }

  @Override
  public void close() {
    for (Process process : processes) {
      process.destroy();
      process.onExit().join();
    }
  }
}
