package org.relidse.lifetime;

import java.util.List;

/** A positive share of another lifetime's hazard, as the beta-factor model splits it. */
public record HazardShare(Lifetime whole, double share) implements Lifetime {
  @Override
  public double cumulativeHazard(double time) {
    return share * whole.cumulativeHazard(time);
  }

  @Override
  public double hazard(double time) {
    return share * whole.hazard(time);
  }

  @Override
  public double timeAt(double cumulativeHazard) {
    return whole.timeAt(cumulativeHazard / share);
  }

  @Override
  public double horizon() {
    return whole.horizon() == 0 ? 0 : Lifetime.super.horizon();
  }

  @Override
  public List<Double> corners() {
    return whole.corners();
  }
}
