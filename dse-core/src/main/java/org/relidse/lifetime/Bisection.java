package org.relidse.lifetime;

import java.util.function.DoublePredicate;

/** Finds the moment at which a monotone condition starts to hold. */
public final class Bisection {
  private Bisection() {}

  /**
   * Returns the smallest time that satisfies the condition, or infinity if no finite one does. It
   * bisects the bit patterns of the doubles, so 64 steps are exact on any time scale.
   */
  public static double firstTime(DoublePredicate reached) {
    long before = -1;
    long after = Double.doubleToLongBits(Double.POSITIVE_INFINITY);
    while (after - before > 1) {
      long middle = before + (after - before) / 2;
      if (reached.test(Double.longBitsToDouble(middle))) {
        after = middle;
      } else {
        before = middle;
      }
    }
    return Double.longBitsToDouble(after);
  }
}
