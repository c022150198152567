package org.relidse.lifetime;

/** Early failures, random failures and wear-out as competing risks: their hazards add up. */
public record Bathtub(Weibull early, double rate, Weibull wearOut) implements Lifetime {
  @Override
  public double cumulativeHazard(double time) {
    double random = rate == 0 ? 0 : rate * time;
    return early.cumulativeHazard(time) + random + wearOut.cumulativeHazard(time);
  }

  @Override
  public double hazard(double time) {
    return early.hazard(time) + rate + wearOut.hazard(time);
  }

  @Override
  public double timeAt(double cumulativeHazard) {
    double time = Math.min(early.timeAt(cumulativeHazard), wearOut.timeAt(cumulativeHazard));
    time = Math.min(time, cumulativeHazard / rate);
    // ln H is convex in ln t and the start is late, so Newton's steps fall monotonically.
    while (true) {
      double reached = cumulativeHazard(time);
      double slope = time * hazard(time) / reached;
      double next = time * StrictMath.pow(cumulativeHazard / reached, 1 / slope);
      if (!(next < time)) {
        return time;
      }
      time = next;
    }
  }
}
