package org.relidse.structure;

/**
 * What an exact construction may spend on one subsystem. It counts work and never time, so the
 * outcome is the same on every machine.
 *
 * @param nodes the most BDD nodes alive at once
 * @param steps the most elementary steps of the search for activations
 */
public record Budget(int nodes, long steps) {
  /** For one analysis: some hundred megabytes and a few seconds. */
  public static final Budget THOROUGH = new Budget(1 << 23, 1_000_000_000L);

  /** For each of the many candidates of an exploration. */
  public static final Budget QUICK = new Budget(1 << 19, 30_000_000L);
}
