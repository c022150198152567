package org.relidse.model;

import java.util.List;

/** A named figure of merit, and whether less or more of it is better. */
public record Objective(String name, Sense sense) {
  public static final Objective COST = minimize("cost");
  public static final Objective LOAD = minimize("load");
  public static final Objective MTTF = maximize("mttf");
  public static final Objective RELIABILITY = maximize("reliability");

  /**
   * Built in only for a dataflow with times. Elsewhere an attribute or plug-in may have the name.
   */
  public static final Objective LATENCY = minimize("latency");

  /** The mean over the critical applications. Like the next two, only in the degradation model. */
  public static final Objective CRITICAL_MTTF = maximize("criticalMttf");

  public static final Objective NON_CRITICAL_MTTF = maximize("nonCriticalMttf");
  public static final Objective OCCUPIED_SLOTS = minimize("occupiedSlots");

  /** The objectives that are times. */
  public static final List<Objective> LIFETIMES = List.of(MTTF, CRITICAL_MTTF, NON_CRITICAL_MTTF);

  /** The objectives whose names no attribute or plug-in may take. */
  public static final List<Objective> BUILT_IN = List.of(COST, LOAD, MTTF, RELIABILITY);

  /** The direction in which an objective gets better. */
  public enum Sense {
    MIN,
    MAX
  }

  public static Objective minimize(String name) {
    return new Objective(name, Sense.MIN);
  }

  public static Objective maximize(String name) {
    return new Objective(name, Sense.MAX);
  }

  /** The value with its sign set so that less is better. */
  public double loss(double value) {
    return sense == Sense.MIN ? value : -value;
  }

  /** The largest difference from a value that is only rounding. */
  public double rounding(double value) {
    if (Double.isInfinite(value)) {
      return 0;
    }
    if (equals(RELIABILITY)) {
      // Near 1 the digits that matter are those of the unreliability.
      return 1e-11 * Math.min(value, 1 - value) + Math.ulp(value);
    }
    return (LIFETIMES.contains(this) ? 1e-10 : 1e-13) * Math.abs(value);
  }
}
