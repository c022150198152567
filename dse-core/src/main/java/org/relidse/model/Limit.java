package org.relidse.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Inclusive bounds on an objective; an open side is infinite. */
public record Limit(String name, double min, double max) {
  /** Names this limit in a message. */
  public String describe() {
    List<String> sides = new ArrayList<>();
    if (Double.isFinite(min)) {
      sides.add("at least " + Numbers.plain(min));
    }
    if (Double.isFinite(max)) {
      sides.add("at most " + Numbers.plain(max));
    }
    return name + " must be " + String.join(" and ", sides);
  }

  /** How far past a bound a computed lifetime measure may round and still meet it. */
  public double rounding(double bound) {
    return Stream.concat(Objective.LIFETIMES.stream(), Stream.of(Objective.RELIABILITY))
        .filter(measure -> measure.name().equals(name) && Double.isFinite(bound))
        .mapToDouble(measure -> Math.min(measure.rounding(bound), 1e-13 * Math.abs(bound)))
        .sum();
  }
}
