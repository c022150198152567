package org.relidse.lifetime;

/** A constant, positive failure rate. */
public record Exponential(double rate) implements Lifetime {
  @Override
  public double cumulativeHazard(double time) {
    return rate * time;
  }

  @Override
  public double hazard(double time) {
    return rate;
  }

  @Override
  public double timeAt(double cumulativeHazard) {
    return cumulativeHazard / rate;
  }
}
