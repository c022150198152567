package org.relidse.control;

/** How the controller chooses among the valid activations. */
public enum Switching {
  /** One walk that keeps each instance where it can: algorithm 1 of the lifetime paper. */
  GREEDY,
  /** The fewest switches. It takes a pass over the diagram, and memory for that. */
  MINIMUM
}
