package org.relidse.model;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * The top-level settings of a specification.
 *
 * @param counting the quantities whose counting the file sets
 */
public record Conditions(
    String name,
    String timeUnit,
    OptionalDouble missionTime,
    Communication communication,
    Map<String, Counting> counting,
    List<Limit> limits) {
  /** How a quantity is counted: as set, or else load by active instances and others by all. */
  public Counting countingOf(String quantity) {
    return counting.getOrDefault(
        quantity, quantity.equals(Objective.LOAD.name()) ? Counting.ACTIVE : Counting.BOUND);
  }
}
