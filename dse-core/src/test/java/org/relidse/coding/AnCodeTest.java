package org.relidse.coding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class AnCodeTest {
  @Test
  void aSumDecodesAndCarriesAnErrorOn() {
    AnCode code = new AnCode(31_541);
    long sum = code.add(code.encode(-70, 11), 11, code.encode(12, 500), 500, 9);
    assertThat(code.decode(sum, 9)).hasValue(-58);
    assertThat(code.check(sum, 10)).isFalse();
    assertThat(
            code.decode(code.add(code.encode(-70, 11) ^ 64, 11, code.encode(12, 500), 500, 9), 9))
        .isEmpty();
    assertThatThrownBy(() -> code.encode(Long.MAX_VALUE / 1000, 0))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void bothWaysToTheHammingDistanceAgree() {
    Random random = new Random(1);
    Set<Integer> seen = new HashSet<>();
    for (int run = 0; run < 400; run++) {
      long a =
          BigInteger.valueOf(1 + random.nextInt(1 << (1 + run % 13)))
              .nextProbablePrime()
              .longValue();
      CodeWords words =
          new CodeWords(new AnCode(a), run % 2 * random.nextLong(a), 1 + random.nextInt(10));
      assertThat(HammingDistance.byPatterns(words))
          .as(words.toString())
          .isEqualTo(HammingDistance.byPairs(words));
      seen.add(HammingDistance.byPairs(words).bits());
    }
    assertThat(seen).contains(1, 2, 3, 4, 5);
  }

  @Test
  void aboutOneInARandomErrorsPassesAndNoneBelowTheDistance() {
    CodeWords words = new CodeWords(new AnCode(233), 5, 8);
    SplittableRandom random = new SplittableRandom(1);
    assertThat(words.inject(0, 2_000_000, random).undetected() / 2e6)
        .isCloseTo(1.0 / 233, withinPercentage(4));
    int distance = HammingDistance.of(words).bits();
    assertThat(words.inject(distance - 1, 200_000, random).inRange()).isZero();
    assertThat(words.inject(distance, 200_000, random).inRange()).isPositive();
  }
}
