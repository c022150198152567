package org.relidse.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relidse.testing.Cases;
import org.relidse.testing.JsonValues;

class DegradationTest {
  private static final Path STUDY = Cases.path("degrading-20");

  /** Figures 4 and 5 of the degradation paper. */
  static final String FIGURES =
      """
      model: degradation
      types: {ecu: {lifetime: {rate: 0.01}, capacity: {slots: 5}}}
      resources: [{id: e0, type: ecu}, {id: e1, type: ecu}, {id: e2, type: ecu}, {id: e3, type: ecu}, {id: s%s}]
      links: [{from: [e0, e1, e2, e3], to: s}]
      applications: [{id: brake, critical: true}, {id: radio}]
      tasks:
        - {id: t0, application: brake, demand: {slots: 1}}
        - {id: t1, application: brake, demand: {slots: 1}}
        - {id: t2, application: radio, demand: {slots: 1}}
        - {id: t3, application: radio, demand: {slots: 1}}
      dependencies: [{from: t0, to: t1}, {from: t2, to: t3}]
      mappings:
        - {task: t0, resources: [e1, e2]}
        - {task: t1, resources: [e0, e3]}
        - {task: t2, resources: [e1, e2]}
        - {task: t3, resource: e3}
      """;

  private static final String PLACED =
      """
      resources: [e0, e1, e2, e3, s]
      binding: {t0: [e1, e2], t1: [e0, e3], t2: [e2], t3: [e3]}
      active: {t0: e1, t1: e0, t2: e2, t3: e3}
      slots: {t0: {e1: [0], e2: [0]}, t1: {e0: [0], e3: [0]}, t2: {e2: [0]}, t3: {e3: [0]}}
      """;

  @TempDir Path directory;

  @Test
  void thePapersExamplesMatchTheirClosedForms() throws IOException {
    Object result = Dse.json(analyze("", PLACED));
    // (2R - R²)² and R⁴
    assertThat(mttf(result, "brake")).isCloseTo(100 * (4 / 2.0 - 4 / 3.0 + 1 / 4.0), within(1e-8));
    assertThat(mttf(result, "radio")).isCloseTo(25, within(1e-8));
    assertThat(JsonValues.<List<String>>at(result, "applications", "radio", "evictedBy"))
        .containsExactly("e0", "e1");
    assertThat(JsonValues.<List<List<String>>>at(result, "applications", "brake", "shutDownBy"))
        .containsExactlyInAnyOrder(List.of("e1", "e2"), List.of("e0", "e3"));
    assertThat(JsonValues.<List<Object>>at(result, "applications", "brake", "routes")).hasSize(4);
    assertThat(JsonValues.<Double>at(result, "objectives", "occupiedSlots")).isEqualTo(4);
    assertThat(mttf(Dse.json(analyze("", PLACED.replaceAll("slots.*", ""))), "radio"))
        .isCloseTo(50, within(1e-8));
  }

  @Test
  void aSwitchOnTheRoutesCounts() throws IOException {
    Object result = Dse.json(analyze(", lifetime: {rate: 0.01}", PLACED));
    assertThat(mttf(result, "brake")).isCloseTo(100 * (4 / 3.0 - 4 / 4.0 + 1 / 5.0), within(1e-8));
    assertThat(mttf(result, "radio")).isCloseTo(20, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "resources:|redundancy: active\\nresources:|shares a slot",
        "active: {t0: e1|active: {t0: e2|shares a slot with 't2'",
        "t3: {e3: [0]}|t3: {e3: [5]}|needs slot 5",
        "t3: {e3: [0]}|t3: {e3: [0, 1]}|holds 2 slots",
        "resources:|redundancy: none\\nresources:|has 2 instances, but needs 1",
        "resources:|links: [e0-s, e1-s]\\nresources:|backup message"
      })
  void aBrokenRuleGivesNoNumber(String old, String changed, String message) throws IOException {
    assertThat(Dse.refusal(3, analyze("", PLACED.replace(old, changed.replace("\\n", "\n")))))
        .contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "t3, application: radio|t3, application: raido|Did you mean 'radio'",
        "{from: t2, to: t3}|{from: t1, to: t3}|each must work on its own",
        "slots: 5|slots: 2.5|whole number",
        "{id: radio}|{id: radio}, {id: idle}|has no task"
      })
  void aBadSpecificationIsRefused(String old, String changed, String message) throws IOException {
    Path file =
        Files.writeString(
            directory.resolve("bad.yaml"), FIGURES.formatted("").replace(old, changed));
    assertThat(Dse.refusal(2, "validate", file)).contains("bad.yaml:", message);
  }

  @Test
  void theHeuristicsGiveThePapersPicture() {
    Object none = place("--redundancy", "none", "--runs", 100);
    assertThat(value(none, "occupiedSlots")).isEqualTo(1000);
    assertThat(value(none, "nonCriticalMttf")).isCloseTo(25.3, within(0.5));
    Object active = place("--redundancy", "active");
    assertThat(value(active, "occupiedSlots")).isEqualTo(1500);
    assertThat(value(active, "criticalMttf")).isGreaterThan(2 * value(none, "criticalMttf"));
    List<Object> strategies =
        Stream.of("free-first", "random", "free-last")
            .map(slots -> place("--slots", slots))
            .toList();
    for (String key : List.of("occupiedSlots", "nonCriticalMttf")) {
      assertThat(strategies.stream().map(result -> value(result, key)))
          .isSortedAccordingTo(Comparator.reverseOrder())
          .doesNotHaveDuplicates();
    }
    assertThat(strategies)
        .allSatisfy(
            result ->
                assertThat(value(result, "criticalMttf")).isEqualTo(value(active, "criticalMttf")));
    assertThat(strategies.stream().map(result -> value(result, "savings")))
        .startsWith(0.0)
        .endsWith(1.0);
    assertThat(value(place("--critical", 35), "successRate")).isEqualTo(1);
    assertThat(
            Dse.refusal(3, "place", STUDY, "--redundancy", "active", "--critical", 35, "--runs", 2))
        .contains("'app35' does not fit");
    assertThat(value(place("--hosts", "predecessor"), "criticalMttf")).isCloseTo(150, within(1e-6));
    assertThat(place("--threads", 1)).isEqualTo(strategies.get(1));
  }

  @Test
  void theFrontWeaklyDominatesAllSixHeuristicsAndReadsBack() {
    Dse.json("explore", STUDY, "--out", directory, "--evaluations", 2000);
    List<Object> front = JsonValues.at(JsonValues.read(directory.resolve("front.json")), "front");
    for (String hosts : List.of("random", "predecessor")) {
      for (String slots : List.of("random", "free-first", "free-last")) {
        Object means = place("--hosts", hosts, "--slots", slots);
        assertThat(front.stream().map(member -> JsonValues.<Object>at(member, "objectives")))
            .as("%s", means)
            .anyMatch(
                own ->
                    value(own, "occupiedSlots") <= value(means, "occupiedSlots")
                        && Stream.of("criticalMttf", "nonCriticalMttf")
                            .allMatch(key -> value(own, key) >= value(means, key) - 1e-9));
      }
    }
    Path picked = directory.resolve("picked.json");
    Dse.json("pick", directory, "--best", "occupiedSlots", "--out", picked);
    assertThat(
            JsonValues.<Map<String, Object>>at(
                Dse.json("analyze", STUDY, "--implementation", picked), "objectives"))
        .containsEntry("occupiedSlots", 1000)
        .containsEntry(
            "nonCriticalMttf",
            JsonValues.<Map<String, Object>>at(front.get(0), "objectives").get("nonCriticalMttf"));
  }

  @Test
  void theSweepWritesARowForEachHeuristicAndCount() throws IOException {
    Dse.json("sweep", STUDY, "--out", directory, "--step", 35, "--runs", 2);
    assertThat(Files.readAllLines(directory.resolve("sweep.csv")))
        .hasSize(21)
        .contains("35,active,random,random,0,,,,,");
    assertThat(directory.resolve("sweep.html")).content().contains("Slot strategies: MTTF");
  }

  private Object[] analyze(String switchLifetime, String implementation) throws IOException {
    return new Object[] {
      "analyze",
          Files.writeString(directory.resolve("figures.yaml"), FIGURES.formatted(switchLifetime)),
      "--implementation", Files.writeString(directory.resolve("placed.yaml"), implementation)
    };
  }

  private static Object place(Object... options) {
    Stream<Object> runs =
        List.of(options).contains("--runs") ? Stream.of() : Stream.of("--runs", 10);
    return Dse.json(
        Stream.of(Stream.<Object>of("place", STUDY), runs, Stream.of(options))
            .flatMap(part -> part)
            .toArray());
  }

  private static double mttf(Object result, String application) {
    return JsonValues.at(result, "applications", application, "mttf");
  }

  private static double value(Object result, String key) {
    return JsonValues.at(result, key);
  }
}
