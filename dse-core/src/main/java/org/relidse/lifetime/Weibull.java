package org.relidse.lifetime;

/** R(t) = exp(-(t / scale)^shape). */
public record Weibull(double scale, double shape) implements Lifetime {
  @Override
  public double cumulativeHazard(double time) {
    return StrictMath.pow(time / scale, shape);
  }

  @Override
  public double hazard(double time) {
    return shape / scale * StrictMath.pow(time / scale, shape - 1);
  }

  @Override
  public double timeAt(double cumulativeHazard) {
    return scale * StrictMath.pow(cumulativeHazard, 1 / shape);
  }
}
