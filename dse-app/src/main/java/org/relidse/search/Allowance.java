package org.relidse.search;

/** What a search has used of its evaluations and its time. */
final class Allowance {
  private final StopRule rule;
  private final long started = System.nanoTime();
  private long evaluations;

  Allowance(StopRule rule) {
    this.rule = rule;
  }

  long evaluations() {
    return evaluations;
  }

  long evaluationsLeft() {
    return rule.evaluations() - evaluations;
  }

  void spend(int count) {
    evaluations += count;
  }

  long nanos() {
    return System.nanoTime() - started;
  }

  boolean isTimeUp() {
    return nanos() >= rule.nanos();
  }

  /** How far the search is towards its nearest limit, from 0 to 1. */
  double fraction(int generations) {
    double byWork =
        Math.max(
            (double) evaluations / rule.evaluations(), (double) generations / rule.generations());
    return Math.min(1, Math.max(byWork, (double) nanos() / rule.nanos()));
  }
}
