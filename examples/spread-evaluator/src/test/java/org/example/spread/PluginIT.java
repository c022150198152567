package org.example.spread;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relidse.testing.Cases;
import org.relidse.testing.JsonValues;
import org.relidse.testing.Packaged;

/** Hands the packaged jar to the packaged command, which has never seen its class. */
class PluginIT {
  private static final String JAR =
      Path.of("target/spread-evaluator-0.1.0.jar").toAbsolutePath().toString();

  @TempDir Path directory;

  @Test
  void joinsTheDefaultObjectivesAndTakesALimit() throws IOException {
    Files.writeString(
        directory.resolve("limited.yaml"),
        Files.readString(Cases.root().resolve("specs/steering.yaml"))
            .replace("limits:", "limits:\n  spread: {max: 3}"));

    Packaged.Run run =
        Packaged.run(
            directory,
            "explore",
            "limited.yaml",
            "--plugin",
            JAR,
            "--out",
            "run",
            "--evaluations",
            "2000");

    assertThat(run.status()).as(run.err()).isZero();
    Object front = JsonValues.read(directory.resolve("run/front.json"));
    assertThat(JsonValues.<Object>at(front, "objectives", 3))
        .isEqualTo(Map.of("name", "spread", "sense", "min"));
    for (Object member : JsonValues.<List<?>>at(front, "front")) {
      Map<String, String> active = JsonValues.at(member, "implementation", "active");
      double remote =
          Stream.of("sense filter", "filter steer", "filter monitor", "steer drive")
              .map(pair -> pair.split(" "))
              .filter(pair -> !active.get(pair[0]).equals(active.get(pair[1])))
              .count();
      assertThat(JsonValues.<Double>at(member, "objectives", "spread"))
          .isEqualTo(remote)
          .isLessThanOrEqualTo(3);
    }

    Packaged.Run again =
        Packaged.run(
            directory,
            "analyze",
            "limited.yaml",
            "--plugin",
            JAR,
            "--implementation",
            "run/front.json",
            "--design",
            "d001",
            "--json");
    assertThat(JsonValues.<Double>at(JsonValues.parse(again.out()), "objectives", "spread"))
        .isEqualTo(JsonValues.<Double>at(front, "front", 0, "objectives", "spread"));
    assertThat(Packaged.run(directory, "validate", "limited.yaml").err())
        .contains("limit on 'spread'");
  }
}
