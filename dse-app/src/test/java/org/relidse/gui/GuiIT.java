package org.relidse.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relidse.cli.Dse;
import org.relidse.testing.Cases;

/** The real GUI on an X server of its own, driven by mouse and keys in {@link GuiScenario}. */
class GuiIT {
  @TempDir Path directory;

  @Test
  void fromOpeningToAnExportedFront() throws Exception {
    try (Desktop desktop = new Desktop()) {
      drive(desktop.start(directory));
    }
    Path explored = directory.resolve("explored");
    Dse.json("explore", Cases.root().resolve("specs/steering.yaml"), "--out", explored);
    Dse.json("run", directory.resolve("saved.xml"), "--out", directory.resolve("headless"));
    for (String front :
        List.of("exported.json", "runs/steering/front.json", "headless/front.json")) {
      assertThat(directory.resolve(front)).hasSameBinaryContentAs(explored.resolve("front.json"));
    }
    assertThat(directory.resolve("saved.xml")).content().contains(">runs/steering<");
    assertThat(directory.resolve("dialog.txt"))
        .content()
        .isEqualTo(Dse.refusal(2, "validate", directory.resolve("bad.yaml")).strip());
  }

  private void drive(Map<String, String> environment) throws Exception {
    Path log = directory.resolve("log.txt");
    ProcessBuilder builder =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-opens=java.base/java.util=ALL-UNNAMED",
                "-Duser.language=en",
                "-Duser.country=US",
                "-cp",
                System.getProperty("java.class.path"),
                GuiScenario.class.getName(),
                Dse.awkward().toString(),
                Path.of("target").toAbsolutePath().toString())
            .directory(directory.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().putAll(environment);
    Process gui = builder.start();
    try {
      boolean passed = gui.waitFor(5, TimeUnit.MINUTES) && gui.exitValue() == 0;
      assertThat(passed).as("%s", Files.readString(log)).isTrue();
      assertThat(log).content().doesNotContain("Exception");
    } finally {
      gui.destroyForcibly();
    }
  }
}
