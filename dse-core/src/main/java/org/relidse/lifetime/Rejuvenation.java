package org.relidse.lifetime;

import org.hipparchus.special.Gamma;

/**
 * Weibull ageing that is reset at a fixed interval, by a rejuvenation that takes no time but may
 * itself be fatal. Each interval is a renewal, so the MTTF is the mean time in one over the chance
 * of not reaching the next.
 *
 * @param failure the probability that one rejuvenation is fatal
 */
public record Rejuvenation(Weibull ageing, double failure) {
  /** A gain below this share is rounding. */
  private static final double NEGLIGIBLE = 1e-9;

  /** An infinite interval gives the MTTF without rejuvenation. */
  public double mttf(double interval) {
    return timeIn(interval) / loss(interval);
  }

  /**
   * The interval with the highest MTTF: infinite if none helps, and 0 if every shorter one is
   * better.
   */
  public double bestInterval() {
    if (ageing.shape() <= 1 || failure == 1) {
      return Double.POSITIVE_INFINITY;
    }
    if (failure == 0) {
      return 0;
    }
    // The sign of the MTTF's slope. With a rising hazard it changes once.
    double best =
        Bisection.firstTime(
            interval ->
                (1 - failure) * ageing.hazard(interval) * timeIn(interval) >= loss(interval));
    return mttf(best) > (1 + NEGLIGIBLE) * mttf(Double.POSITIVE_INFINITY)
        ? best
        : Double.POSITIVE_INFINITY;
  }

  private double loss(double interval) {
    return ageing.failure(interval) + failure * ageing.survival(interval);
  }

  /** The integral of R(t) over one interval. */
  private double timeIn(double interval) {
    double hazard = ageing.cumulativeHazard(interval);
    double order = 1 / ageing.shape();
    if (hazard < 1e-16) {
      return interval;
    }
    double share = hazard > 1e3 + 10 * order ? 1 : Gamma.regularizedGammaP(order, hazard);
    return ageing.scale() * StrictMath.exp(Gamma.logGamma(1 + order)) * share;
  }
}
