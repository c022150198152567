package org.relidse.evaluation;

import org.relidse.model.Limit;
import org.relidse.model.Numbers;

/**
 * A value that is either exact or estimated by sampling.
 *
 * @param low the lower end of the 95 % interval; the value itself if that is exact
 * @param high the upper end of that interval
 */
public record Score(double value, boolean isSampled, double low, double high) {
  public Score {
    if (!(low <= value && value <= high)) {
      throw new IllegalArgumentException(
          "a score must be a number within its interval, but is "
              + value
              + " in ["
              + low
              + ", "
              + high
              + "]");
    }
  }

  public static Score exact(double value) {
    return new Score(value, false, value, value);
  }

  public static Score sampled(double value, double low, double high) {
    return new Score(value, true, low, high);
  }

  /** How far this is outside a limit, relative to the limit. A sample counts at its worse end. */
  public double excess(Limit limit) {
    if (low < limit.min() - limit.rounding(limit.min())) {
      return relative(limit.min() - low, limit.min());
    }
    return high > limit.max() + limit.rounding(limit.max())
        ? relative(high - limit.max(), limit.max())
        : 0;
  }

  /** The value in few digits for a person, with its interval if it is sampled. */
  public String describe() {
    String interval = " (95 %: " + Numbers.brief(low) + " to " + Numbers.brief(high) + ")";
    return Numbers.brief(value) + (isSampled ? interval : "");
  }

  private static double relative(double distance, double bound) {
    return bound == 0 ? distance : distance / Math.abs(bound);
  }
}
