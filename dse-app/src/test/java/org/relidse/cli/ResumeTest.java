package org.relidse.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relidse.format.FrontReader;
import org.relidse.testing.Cases;
import org.relidse.testing.JsonValues;
import org.relidse.testing.Packaged;
import org.relidse.testing.Tools;

/** Checkpoints, merging and islands, in this process. */
class ResumeTest {
  private static final Path STUDY = Cases.path("one-bus");

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({
    "explore,one-bus,--selector=nsga2,--generations,10 20 30",
    "explore,one-bus,--selector=spea2,--evaluations,50 333 700 1234",
    "explore,small-design,--selector=sms,--generations,2 3 6",
    "explore,small-design,--method=sampled,--generations,2 5",
    "explore,fyffe,--objectives=reliability,--generations,3 8",
    "explore,pendulum,--selector=elitism,--generations,1 3",
    "explore,degrading-20,--seed=5,--generations,2 4",
    "islands,one-bus,--interval=2,--generations,2 3 5"
  })
  void inPiecesGivesTheSameAsAtOnce(
      String command, String study, String option, String limit, String totals) {
    List<String> steps = List.of(totals.split(" "));
    Path whole = directory.resolve("whole");
    Path pieces = directory.resolve("pieces");
    Dse.json(
        command, Cases.path(study), "--out", whole, option, limit, steps.get(steps.size() - 1));
    Dse.json(
        command, Cases.path(study), "--out", pieces, option, limit, steps.get(0), "--threads", 1);
    steps.stream().skip(1).forEach(total -> Dse.json("explore", "--resume", pieces, limit, total));
    assertThat(pieces.resolve("front.json")).hasSameBinaryContentAs(whole.resolve("front.json"));
  }

  @Test
  void theDirectoryIsEnoughAndItsSettingsStay() throws IOException {
    Path copy = Files.copy(STUDY, directory.resolve("gone.json"));
    Path run = directory.resolve("run");
    Object first = Dse.json("explore", copy, "--out", run, "--evaluations", 300);
    Files.delete(copy);
    Path moved = Files.move(run, directory.resolve("moved"));
    Object second = Dse.json("explore", "--resume", moved, "--evaluations", 400);
    assertThat(JsonValues.<String>at(second, "specificationSha256"))
        .hasSize(64)
        .isEqualTo(JsonValues.at(first, "specificationSha256"));
    assertThat(Dse.refusal(2, "explore", "--resume", moved, "--seed", 2)).contains("--seed");
    assertThat(Dse.refusal(2, "explore", "--resume", moved, "--evaluations", 100))
        .contains("new total");
    assertThat(Dse.refusal(2, "explore", "--resume", directory)).contains("nothing to resume");
  }

  @ParameterizedTest
  @CsvSource({"explore,--seed=2", "islands,--islands=2"})
  void resultsOfAnotherRunDoNotMakeACheckpointDone(String command, String option)
      throws IOException {
    Path run = directory.resolve("run");
    Dse.json("explore", STUDY, "--out", run, "--generations", 1);
    assertThat(JsonValues.<Double>at(Dse.json("status", run), "done")).isEqualTo(1);
    // What a run with --overwrite leaves if it is killed.
    Dse.json(command, STUDY, "--out", directory.resolve("other"), "--generations", 1, option);
    Files.copy(
        directory.resolve("other/checkpoint.bin"),
        run.resolve("checkpoint.bin"),
        StandardCopyOption.REPLACE_EXISTING);
    assertThat(JsonValues.<String>at(Dse.json("status", run), "runs", 0, "state"))
        .isEqualTo("stopped");
    assertThat(Dse.run("pick", run).err()).contains("of an earlier run");
    Dse.json("explore", "--resume", run);
    assertThat(JsonValues.<Double>at(Dse.json("status", run), "done")).isEqualTo(1);
    assertThat(Dse.run("pick", run).err()).isEmpty();
  }

  @Test
  void aFrontBehindItsCheckpointIsUsedWithAWarning() throws IOException {
    Path run = directory.resolve("run");
    Dse.json("explore", STUDY, "--out", run, "--evaluations", 150);
    assertThat(Dse.run("compare", run).err()).isEmpty();
    Dse.json("explore", STUDY, "--out", directory.resolve("on"), "--evaluations", 300);
    Files.copy(
        directory.resolve("on/checkpoint.bin"),
        run.resolve("checkpoint.bin"),
        StandardCopyOption.REPLACE_EXISTING);
    assertThat(Dse.run("merge", run, "--out", directory.resolve("merged")).err())
        .contains("older than its checkpoint");
  }

  @Test
  void neitherAnExportNorAnOverwriteThatFailsHarmsARun() throws IOException {
    Path run = directory.resolve("run");
    Path other = directory.resolve("other");
    Stream.of(run, other)
        .forEach(out -> Dse.json("explore", STUDY, "--out", out, "--evaluations", 100));
    byte[] before = Files.readAllBytes(run.resolve("checkpoint.bin"));
    for (String name :
        List.of("checkpoint.bin", "front.json", "run.json", "run-specification.json")) {
      assertThat(Dse.refusal(2, "pick", other, "--out", run.resolve(name)))
          .contains("belongs to a run");
    }
    Path hopeless =
        Files.writeString(
            directory.resolve("hopeless.yaml"),
            "{resources: [{id: r, cost: 2}], tasks: [{id: t}], mappings: [{task: t, resource: r}],"
                + " limits: {cost: {max: 1}}}");
    Dse.refusal(3, "explore", hopeless, "--out", run, "--overwrite");
    assertThat(run.resolve("checkpoint.bin")).hasBinaryContent(before);
  }

  @Test
  void inAMergeTheExactScoreOfADesignBeatsItsEstimate() throws IOException {
    Path single =
        Files.writeString(
            directory.resolve("single.yaml"),
            "{resources: [{id: r, lifetime: {mttf: 1000}}], tasks: [{id: t}], mappings: [{task: t,"
                + " resource: r}]}");
    Path exact = directory.resolve("exact");
    Dse.json("explore", single, "--out", exact, "--generations", 1);
    List<Double> estimates = new ArrayList<>();
    for (int seed = 1; seed <= 4; seed++) {
      Path sampled = directory.resolve("sampled" + seed);
      Dse.json(
          "explore",
          single,
          "--out",
          sampled,
          "--generations",
          1,
          "--method",
          "sampled",
          "--seed",
          seed);
      estimates.add(points(sampled).get(0).get(0));
      assertThat(
              Dse.run("merge", sampled, exact, "--out", directory.resolve("both"), "--overwrite")
                  .err())
          .contains("different methods");
      assertThat(points(directory.resolve("both"))).isEqualTo(points(exact));
    }
    assertThat(estimates).anyMatch(estimate -> estimate > points(exact).get(0).get(0));
  }

  @Test
  void damageAnywhereIsRefusedOrHarmless() throws IOException {
    Dse.json("explore", Cases.path("small-design"), "--out", directory, "--evaluations", 200);
    Path file = directory.resolve("checkpoint.bin");
    byte[] whole = Files.readAllBytes(file);
    String front = Files.readString(directory.resolve("front.json"));
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      byte[] broken =
          Arrays.copyOf(
              whole, round % 2 == 0 ? whole.length : 1 + random.nextInt(whole.length - 1));
      broken[random.nextInt(round % 5 == 0 ? Math.min(40, broken.length) : broken.length)] ^=
          (byte) (1 << random.nextInt(8));
      Files.write(file, broken);
      Packaged.Run run = Dse.run("explore", "--resume", directory);
      // The time stamp in gzip's header has no checksum, and no meaning.
      if (run.status() != 0) {
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("checkpoint.bin").containsAnyOf("damaged", "Upgrade");
        assertThat(file).hasBinaryContent(broken);
      }
      assertThat(directory.resolve("front.json")).hasContent(front);
    }
  }

  @Test
  void aFullDiskLeavesTheCheckpointAsItWas() throws IOException {
    Path full = Path.of("/dev/full");
    Dse.json("explore", STUDY, "--out", directory, "--evaluations", 200);
    byte[] before = Files.readAllBytes(directory.resolve("checkpoint.bin"));
    Files.createSymbolicLink(
        directory.resolve("checkpoint.bin.partial"),
        Files.exists(full) ? full : Tools.missing("/dev/full"));
    assertThat(Dse.refusal(1, "explore", "--resume", directory, "--evaluations", 400))
        .contains("checkpoint.bin: cannot be written");
    assertThat(directory.resolve("checkpoint.bin")).hasBinaryContent(before);
    Dse.json("explore", "--resume", directory, "--evaluations", 400);
  }

  @Test
  void aMergeIsTheNonDominatedUnionInAnyOrder() {
    List<Path> runs = Stream.of("1", "2").map(directory::resolve).toList();
    runs.forEach(
        run ->
            Dse.json(
                "explore",
                STUDY,
                "--out",
                run,
                "--seed",
                run.getFileName(),
                "--evaluations",
                500,
                "--objectives",
                "cost,mttf"));
    Dse.json("merge", runs.get(0), runs.get(1), "--out", directory.resolve("a"));
    Dse.json("merge", runs.get(1), runs.get(0), "--out", directory.resolve("b"));
    assertThat(directory.resolve("a/front.json"))
        .hasSameBinaryContentAs(directory.resolve("b/front.json"));
    List<List<Double>> all = runs.stream().flatMap(run -> points(run).stream()).distinct().toList();
    assertThat(points(directory.resolve("a")))
        .containsExactlyInAnyOrderElementsOf(
            all.stream()
                .filter(
                    p ->
                        all.stream()
                            .noneMatch(
                                q -> !q.equals(p) && q.get(0) <= p.get(0) && q.get(1) >= p.get(1)))
                .toList());
    Dse.json("explore", STUDY, "--out", directory.resolve("load"), "--evaluations", 100);
    Dse.json(
        "explore",
        Cases.path("small-design"),
        "--out",
        directory.resolve("small"),
        "--evaluations",
        100,
        "--objectives",
        "cost,mttf");
    assertThat(
            Dse.refusal(
                2,
                "merge",
                runs.get(0),
                directory.resolve("load"),
                "--out",
                directory.resolve("c")))
        .contains("same objectives");
    assertThat(
            Dse.refusal(
                2,
                "merge",
                runs.get(0),
                directory.resolve("small"),
                "--out",
                directory.resolve("c")))
        .contains("another specification");
    assertThat(directory.resolve("c")).doesNotExist();
  }

  @Test
  void oneIslandIsAPlainRunAndMigrationChangesSeveral() {
    Dse.json("explore", STUDY, "--out", directory.resolve("plain"), "--generations", 4);
    Dse.json(
        "islands",
        STUDY,
        "--out",
        directory.resolve("one"),
        "--generations",
        4,
        "--islands",
        1,
        "--interval",
        1);
    assertThat(directory.resolve("one/front.json"))
        .hasSameBinaryContentAs(directory.resolve("plain/front.json"));
    Stream.of("0", "10")
        .forEach(
            count ->
                Dse.json(
                    "islands",
                    STUDY,
                    "--out",
                    directory.resolve(count),
                    "--generations",
                    4,
                    "--islands",
                    2,
                    "--interval",
                    1,
                    "--migrants",
                    count));
    assertThat(points(directory.resolve("0")))
        .isNotEqualTo(points(directory.resolve("10")))
        .isNotEqualTo(points(directory.resolve("one")));
  }

  /** Rounded, as a difference in the last digits makes no design better. */
  private static List<List<Double>> points(Path run) {
    return FrontReader.table(run.resolve("front.json")).points().values().stream()
        .map(values -> Arrays.stream(values).map(value -> Math.rint(value * 1e4)).boxed().toList())
        .toList();
  }
}
