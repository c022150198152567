package org.relidse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.relidse.format.Fronts;
import org.relidse.format.Implementations;
import org.relidse.format.RunRecord;
import org.relidse.format.Specifications;
import org.relidse.model.Implementation;
import org.relidse.model.Specification;
import org.relidse.report.RunDirectory;
import org.relidse.testing.Cases;

/** What users stored with an earlier release must open, and mean the same, in this one. */
class StoredFilesTest {
  private final Path stored = Cases.root().resolve("dse-app/src/test/resources/format-1");

  @Test
  void everyMemberOfAStoredFrontGetsItsScoresAgain() {
    Specification specification = Specifications.read(stored.resolve("steering.yaml"));
    List<double[]> points = Fronts.readPoints(stored.resolve("front.json")).values();

    assertThat(points).hasSizeGreaterThan(5);
    for (int i = 0; i < points.size(); i++) {
      Implementation design =
          Implementations.read(
              stored.resolve("front.json"), specification, "d%03d".formatted(i + 1));
      assertThat(specification.sum("cost").of(design)).isEqualTo(points.get(i)[0]);
      assertThat(Analysis.of(design).run().mttf().value())
          .isCloseTo(points.get(i)[1], withinPercentage(1e-7));
    }
  }

  @Test
  void aStoredRunKeepsItsReferencePoint() {
    assertThat(RunDirectory.recordOf(stored))
        .isEqualTo(new RunRecord("Steering", "h", Map.of("cost", 162.8, "mttf", 0.0)));
  }
}
