package org.relidse.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relidse.cli.Dse;
import org.relidse.testing.Cases;
import org.relidse.testing.Tools;

/** The real GUI on an X server of its own, driven by mouse and keys in {@link GuiScenario}. */
class GuiIT {
  @TempDir Path directory;

  @Test
  void fromOpeningToAnExportedFront() throws Exception {
    Path xvfb = Tools.program("Xvfb");
    if (!Files.exists(Path.of(System.getProperty("java.home"), "lib", "libawt_xawt.so"))) {
      Tools.missing("a Java that can open windows");
    }
    Process server =
        new ProcessBuilder(
                xvfb.toString(),
                "-displayfd",
                "1",
                "-nolisten",
                "tcp",
                "-screen",
                "0",
                "1440x960x24")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      drive(":" + server.inputReader().readLine());
    } finally {
      server.destroy();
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

  private void drive(String display) throws Exception {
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
    builder.environment().put("DISPLAY", display);
    Process gui = builder.start();
    try {
      assertThat(gui.waitFor(5, TimeUnit.MINUTES) && gui.exitValue() == 0)
          .as(Files.readString(log))
          .isTrue();
      assertThat(log).content().doesNotContain("Exception");
    } finally {
      gui.destroyForcibly();
    }
  }
}
