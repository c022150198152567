package org.relidse.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relidse.healing.Strategy;
import org.relidse.testing.Cases;
import org.relidse.testing.JsonValues;

class RuntimeCommandsTest {
  @TempDir Path directory;

  @Test
  void bothEndsOfTheOneBusFrontFitThePapersLargestController() {
    Path study = Cases.path("one-bus");
    Dse.json(
        "explore", study, "--out", directory, "--objectives", "cost,mttf", "--evaluations", 5000);
    Path front = directory.resolve("front.json");
    List<Object> members = JsonValues.at(JsonValues.read(front), "front");
    for (Object member : List.of(members.get(0), members.get(members.size() - 1))) {
      String id = JsonValues.at(member, "id");
      Object controller =
          Dse.json(
              "controller",
              study,
              "--implementation",
              front,
              "--design",
              id,
              "--out",
              directory.resolve(id));
      assertThat(JsonValues.<Double>at(controller, "tableBytes")).isBetween(1.0, 172_000.0);
      Object simulated = Dse.json("simulate", study, "--implementation", front, "--design", id);
      double mttf = JsonValues.at(member, "objectives", "mttf");
      assertThat(JsonValues.<Double>at(simulated, "upperBound"))
          .isCloseTo(mttf, withinPercentage(1e-6));
      assertThat(JsonValues.<Double>at(simulated, "mttf"))
          .isCloseTo(mttf, within(4 * JsonValues.<Double>at(simulated, "standardError")));
    }
  }

  @Test
  void replayShowsTheSwitchesUpToTheEnd() throws IOException {
    Path specification = threeHosts();
    Path failures =
        Files.writeString(directory.resolve("failures.txt"), "# a test\r\na, b\r\nc\r\n");
    assertThat(Dse.run("controller", specification, "--replay", failures).out())
        .containsSubsequence(
            "After the failure of a and b:",
            "t moves from",
            "to c",
            "After the failure of c:",
            "the system fails");
    Files.writeString(failures, "a\nbb\n");
    assertThat(Dse.refusal(2, "controller", specification, "--replay", failures))
        .contains("failures.txt:2", "'bb'");
  }

  @Test
  void aStrategyCanBePluggedIn() throws IOException {
    Path source =
        Files.writeString(
            directory.resolve("Plugged.java"),
            """
            import java.util.*;
            import java.util.function.Supplier;
            import org.relidse.healing.Strategy;
            import org.relidse.model.Implementation;

            public final class Plugged implements Strategy {
              public String id() { return "brittle"; }

              public Supplier<Healer> prepare(Implementation design) {
                return () -> p -> p.mend(p.failed().isEmpty() ? design.instances() : List.of());
              }
            }
            """);
    Path classes = directory.resolve("classes");
    Files.writeString(
        Files.createDirectories(classes.resolve("META-INF/services"))
            .resolve(Strategy.class.getName()),
        "Plugged");
    Path jar = directory.resolve("brittle.jar");
    tool("javac", "-proc:none", "-d", classes.toString(), source.toString());
    tool("jar", "cf", jar.toString(), "-C", classes.toString(), ".");
    Object result = Dse.json("simulate", threeHosts(), "--plugin", jar, "--strategy", "brittle");
    assertThat(JsonValues.<Double>at(result, "effectiveness"))
        .isCloseTo((1 / 3.0) / (1 + 1 / 2.0 + 1 / 3.0), withinPercentage(4));
    assertThat(Dse.refusal(2, "simulate", threeHosts(), "--strategy", "biconected"))
        .contains("'biconnected'");
  }

  @Test
  void aDataflowHasNothingToSwitch() {
    assertThat(Dse.refusal(2, "simulate", Cases.path("pendulum")))
        .contains("pendulum.json", "activation model");
  }

  private static void tool(String name, String... arguments) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  private Path threeHosts() throws IOException {
    return Files.writeString(
        directory.resolve("three.yaml"),
        """
        resources: [{id: a, lifetime: {rate: 1}}, {id: b, lifetime: {rate: 1}}, {id: c, lifetime: {rate: 1}}]
        tasks: [{id: t}]
        mappings: [{task: t, resources: [a, b, c]}]
        """);
  }
}
