package org.relidse.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relidse.model.Objective;

class IndicatorsTest {
  private static final List<Objective> COST_AND_MTTF = List.of(Objective.COST, Objective.MTTF);

  private static List<Objective> minimized(int count) {
    return IntStream.range(0, count).mapToObj(k -> Objective.minimize("o" + k)).toList();
  }

  private static Points points(double[]... values) {
    return new Points(COST_AND_MTTF, List.of(values));
  }

  private static boolean covers(double[] one, double[] other) {
    return IntStream.range(0, one.length).allMatch(k -> one[k] <= other[k]);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void hypervolumeCountsTheDominatedCellsOfAGrid(int dimensions) {
    Random random = new Random(dimensions);
    double[] reference = DoubleStream.generate(() -> 5).limit(dimensions).toArray();
    for (int run = 0; run < 60; run++) {
      List<double[]> values =
          Stream.generate(() -> random.ints(dimensions, 0, 7).asDoubleStream().toArray())
              .limit(1 + run % 25)
              .toList();
      long cells =
          IntStream.range(0, (int) Math.pow(5, dimensions))
              .mapToObj(
                  cell ->
                      IntStream.range(0, dimensions)
                          .mapToDouble(k -> cell / (int) Math.pow(5, k) % 5)
                          .toArray())
              .filter(corner -> values.stream().anyMatch(point -> covers(point, corner)))
              .count();

      assertThat(Hypervolume.of(new Points(minimized(dimensions), values), reference))
          .isEqualTo(cells);
    }
  }

  @Test
  void anEstimateIsNearTheExactVolume() {
    Random random = new Random(1);
    List<double[]> few = Stream.generate(() -> random.doubles(4).toArray()).limit(50).toList();
    Points many =
        new Points(
            minimized(4), Collections.nCopies(20, few).stream().flatMap(List::stream).toList());
    double[] reference = {1, 1, 1, 1};

    assertThat(Hypervolume.isExact(many)).isFalse();
    assertThat(Hypervolume.of(many, reference))
        .isCloseTo(Hypervolume.of(new Points(minimized(4), few), reference), withinPercentage(2));
  }

  @Test
  void onePointFrontsCompareRightly() {
    Points good = points(new double[] {10, 200});
    Points poor = points(new double[] {15, 100});
    Comparison comparison = new Comparison(List.of(good, poor), new double[] {20, 0});

    assertThat(comparison.rate(good)).isEqualTo(new Comparison.Rating(2000, 1, 0, false));
    assertThat(comparison.rate(poor)).isEqualTo(new Comparison.Rating(500, 0.25, 0.5, false));
    assertThat(new Comparison(List.of(good), Comparison.referenceBeyond(List.of(good))).rate(good))
        .isEqualTo(new Comparison.Rating(20, 1, 0, false));
  }

  @Test
  void anInfiniteLifetimeCountsAsBetterThanAnyFiniteOne() {
    Points mortal = points(new double[] {10, 200});
    Points lasting = points(new double[] {10, Double.POSITIVE_INFINITY});
    Comparison comparison = new Comparison(List.of(mortal, lasting), new double[] {20, 0});

    assertThat(comparison.rate(lasting).share()).isOne();
    assertThat(comparison.rate(mortal).share()).isEqualTo(0.5);
  }

  @Test
  void aParetoSetKeepsExactlyTheNonDominated() {
    Random random = new Random(2);
    List<double[]> all = Stream.generate(() -> random.doubles(3).toArray()).limit(1000).toList();
    ParetoSet<double[]> set = new ParetoSet<>(minimized(3));
    all.forEach(values -> set.offer(values, values, removed -> {}));

    assertThat(set.items())
        .containsExactlyElementsOf(
            all.stream()
                .filter(
                    point ->
                        all.stream().noneMatch(other -> other != point && covers(other, point)))
                .toList());
  }

  @Test
  void roundingMakesNoDesignBetterButANineDoes() {
    ParetoSet<String> set = new ParetoSet<>(COST_AND_MTTF);
    set.offer("dear", new double[] {9, 1000.0000000000002}, removed -> {});
    set.offer("cheap", new double[] {5, 1000}, removed -> {});
    set.offer("twin", new double[] {5, 1000.0000000000003}, removed -> {});
    assertThat(set.items()).containsExactly("cheap");

    ParetoSet<String> nines = new ParetoSet<>(List.of(Objective.COST, Objective.RELIABILITY));
    nines.offer("twelve", new double[] {5, 1 - 1e-12}, removed -> {});
    nines.offer("fourteen", new double[] {6, 1 - 1e-14}, removed -> {});
    assertThat(nines.items()).hasSize(2);
  }
}
