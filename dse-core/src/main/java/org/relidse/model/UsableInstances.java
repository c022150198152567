package org.relidse.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * Finds the instances that have a partner for each of their dependencies (arc consistency). The
 * others can never be active, in any failure state.
 */
public final class UsableInstances {
  private UsableInstances() {}

  /**
   * Returns each task's usable instances, or nothing if some task is left without one.
   *
   * @param instances the candidates of each task; not changed
   */
  public static Optional<int[][]> among(
      Specification specification, Network network, int[][] instances) {
    int[][] usable = instances.clone();
    BitSet waiting = Bits.all(specification.dependencies().size());
    for (int d = waiting.nextSetBit(0); d >= 0; d = waiting.nextSetBit(0)) {
      Dependency dependency = specification.dependencies().get(d);
      for (int side = 0; side < 2; side++) {
        int task = (side == 0 ? dependency.from() : dependency.to()).index();
        int other = (side == 0 ? dependency.to() : dependency.from()).index();
        int[] kept = withPartner(network, dependency, usable[task], usable[other]);
        if (kept.length == 0) {
          return Optional.empty();
        }
        if (kept.length < usable[task].length) {
          usable[task] = kept;
          for (int affected : specification.incidence().dependenciesOf(task)) {
            waiting.set(affected);
          }
        }
      }
      waiting.clear(d);
    }
    return Optional.of(usable);
  }

  /** Splits a set of mappings by task. */
  public static int[][] byTask(Specification specification, BitSet mappings) {
    int[][] instances = new int[specification.tasks().size()][];
    Arrays.setAll(
        instances, task -> Bits.among(specification.incidence().mappingsOf(task), mappings));
    return instances;
  }

  private static int[] withPartner(
      Network network, Dependency dependency, int[] own, int[] others) {
    int[] kept = new int[own.length];
    int count = 0;
    for (int instance : own) {
      for (int other : others) {
        if (network.connects(dependency, instance, other)) {
          kept[count++] = instance;
          break;
        }
      }
    }
    return count == own.length ? own : Arrays.copyOf(kept, count);
  }
}
