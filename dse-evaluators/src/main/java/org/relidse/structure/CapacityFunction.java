package org.relidse.structure;

import com.github.javabdd.BDD;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The BDD of "the active ones among these instances fit". All remaining capacities in one interval
 * share a node (Abío et al., 2012), so the work follows the size of the result and not the number
 * of distinct sums.
 */
final class CapacityFunction {
  private static final long UNBOUNDED = Long.MAX_VALUE / 2;

  /** The function for every remaining capacity from {@code least} to {@code most}. */
  private record Interval(long least, long most, BDD function) {}

  private final Workspace workspace;
  private final BDD[] active;
  private final long[] demand;
  private final long[] demandFrom;
  private final List<NavigableMap<Long, Interval>> known = new ArrayList<>();

  private CapacityFunction(Workspace workspace, BDD[] active, long[] demand) {
    this.workspace = workspace;
    this.active = active;
    this.demand = demand;
    demandFrom = new long[demand.length + 1];
    for (int i = demand.length - 1; i >= 0; i--) {
      demandFrom[i] = demandFrom[i + 1] + demand[i];
      known.add(new TreeMap<>());
    }
  }

  /** Takes the instances best in the order of their variables. */
  static BDD of(Workspace workspace, BDD[] active, long[] demand, long limit) {
    return new CapacityFunction(workspace, active, demand).from(0, limit).function();
  }

  private Interval from(int next, long remaining) {
    if (remaining < 0) {
      return new Interval(-UNBOUNDED, -1, workspace.zero());
    }
    if (remaining >= demandFrom[next]) {
      return new Interval(demandFrom[next], UNBOUNDED, workspace.one());
    }
    Map.Entry<Long, Interval> below = known.get(next).floorEntry(remaining);
    if (below != null && remaining <= below.getValue().most()) {
      return below.getValue();
    }
    Interval with = from(next + 1, remaining - demand[next]);
    Interval without = from(next + 1, remaining);
    Interval interval =
        new Interval(
            Math.max(without.least(), with.least() + demand[next]),
            Math.min(without.most(), with.most() + demand[next]),
            workspace.ite(active[next], with.function(), without.function()));
    known.get(next).put(interval.least(), interval);
    return interval;
  }
}
