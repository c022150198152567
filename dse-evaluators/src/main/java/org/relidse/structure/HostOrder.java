package org.relidse.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.relidse.model.Bits;
import org.relidse.model.Incidence;

/**
 * An order of a subsystem's hosts in which few tasks and dependencies span any cut. The width of
 * the BDD is exponential in their number.
 *
 * <p>Hosts are the vertices of a hypergraph. A sweep always takes the host that does most to close
 * open edges and opens fewest new ones. Each sweep starts where the last one ended, which is at an
 * end of the graph, so the result does not rest on the order of the file.
 */
final class HostOrder {
  private static final double TASK = 1;
  private static final double DEPENDENCY = 0.5;
  private static final double WIRING = 0.25;

  /** The gain for each step that a host has waited, so that the sweep leaves none behind. */
  private static final double PATIENCE = 0.05;

  /** A larger bus or common cause is open nearly throughout, whatever the order. */
  private static final int LARGEST_GROUP = 256;

  /** Below this mean of 2^width, a better order saves less than another sweep costs. */
  private static final double NARROW = 64;

  private static final int MOST_SWEEPS = 6;

  private final Subsystem subsystem;
  private final int size;
  private final List<int[]> edgeList = new ArrayList<>();
  private final List<Double> weightList = new ArrayList<>();
  private final int[][] edges;
  private final double[] weights;
  private final int[][] edgesAt;
  private int[] order;
  private final int[] position;

  private HostOrder(Subsystem subsystem) {
    this.subsystem = subsystem;
    size = subsystem.hosts.length;
    order = new int[size];
    Arrays.setAll(order, host -> host);
    if (size > 3) {
      addEdges();
    }
    edges = edgeList.toArray(int[][]::new);
    weights = new double[edges.length];
    Arrays.setAll(weights, weightList::get);
    edgesAt = Bits.invert(edges, size);
    if (edges.length > 1) {
      improve();
    }
    position = new int[size];
    for (int i = 0; i < size; i++) {
      position[order[i]] = i;
    }
  }

  static HostOrder of(Subsystem subsystem) {
    return new HostOrder(subsystem);
  }

  int size() {
    return size;
  }

  int hostAt(int place) {
    return order[place];
  }

  /** The place of an instance's host. */
  int placeOf(int instance) {
    return position[subsystem.hostOf[instance]];
  }

  /** The place of a task's first host. */
  int top(int task) {
    int top = size;
    for (int i = subsystem.first[task]; i < subsystem.first[task + 1]; i++) {
      top = Math.min(top, placeOf(i));
    }
    return top;
  }

  /** The tasks, those with the lowest first host first. */
  int[] tasksFromBottom() {
    int[][] depth = new int[subsystem.taskCount()][];
    Arrays.setAll(depth, task -> new int[] {size - 1 - top(task)});
    int[] tasks = new int[depth.length];
    int count = 0;
    for (int[] level : Bits.invert(depth, size)) {
      System.arraycopy(level, 0, tasks, count, level.length);
      count += level.length;
    }
    return tasks;
  }

  /** The most tasks that compete for capacities and have hosts on both sides of one cut. */
  int competingWidth() {
    int[] change = new int[size];
    for (int task = 0; task < subsystem.taskCount(); task++) {
      if (subsystem.competes(task)) {
        change[top(task)]++;
        change[
            IntStream.range(subsystem.first[task], subsystem.first[task + 1])
                .map(this::placeOf)
                .max()
                .orElseThrow()]--;
      }
    }
    int widest = 0;
    for (int place = 0, open = 0; place < size; place++) {
      open += change[place];
      widest = Math.max(widest, open);
    }
    return widest;
  }

  private void addEdges() {
    for (int task = 0; task < subsystem.taskCount(); task++) {
      addEdge(hostsOf(task), TASK);
    }
    for (Subsystem.Coupling coupling : subsystem.couplings) {
      addEdge(union(hostsOf(coupling.from), hostsOf(coupling.to)), DEPENDENCY);
    }
    for (int part : subsystem.parts) {
      int[] members = subsystem.specification.parts().resourcesOf(part);
      if (members.length > 1) {
        addGroup(Arrays.stream(members));
      }
    }
    if (subsystem.dependsOnNetwork && subsystem.specification.isRouted()) {
      Incidence incidence = subsystem.specification.incidence();
      Reduction reduction = subsystem.reduction;
      for (int relay : reduction.resources.stream().filter(reduction.whole::isInner).toArray()) {
        IntStream neighbours =
            Arrays.stream(incidence.linksAt(relay))
                .filter(reduction.links::get)
                .map(link -> incidence.otherEnd(link, relay));
        if (subsystem.host(relay) < 0) {
          addGroup(neighbours);
        } else {
          neighbours.forEach(other -> addGroup(IntStream.of(relay, other)));
        }
      }
    }
  }

  private void addGroup(IntStream resources) {
    int[] members = resources.map(subsystem::host).filter(host -> host >= 0).distinct().toArray();
    if (members.length <= LARGEST_GROUP) {
      addEdge(members, WIRING);
    }
  }

  private int[] hostsOf(int task) {
    return Arrays.copyOfRange(subsystem.hostOf, subsystem.first[task], subsystem.first[task + 1]);
  }

  private static int[] union(int[] one, int[] other) {
    int[] both = Arrays.copyOf(one, one.length + other.length);
    System.arraycopy(other, 0, both, one.length, other.length);
    Arrays.sort(both);
    int count = 1;
    for (int i = 1; i < both.length; i++) {
      if (both[i] != both[count - 1]) {
        both[count++] = both[i];
      }
    }
    return Arrays.copyOf(both, count);
  }

  private void addEdge(int[] members, double weight) {
    if (members.length > 1) {
      edgeList.add(members);
      weightList.add(weight);
    }
  }

  private void improve() {
    double least = Double.POSITIVE_INFINITY;
    int start = 0;
    for (int round = 0; round < MOST_SWEEPS && (round < 2 || least > NARROW * size); round++) {
      Sweep sweep = new Sweep(start);
      if (sweep.effort < least) {
        least = sweep.effort;
        order = sweep.placed;
      }
      start = sweep.placed[size - 1 - round / 2 % size];
    }
  }

  private final class Sweep {
    private final int[] placed = new int[size];
    private final double[] gain = new double[size];
    private final int[] remaining = new int[edges.length];
    private final boolean[] seen = new boolean[size];
    private final boolean[] waiting = new boolean[size];
    private final int[] candidates = new int[size];
    private int candidateCount;
    private double width;
    private double effort;

    Sweep(int start) {
      for (int e = 0; e < edges.length; e++) {
        remaining[e] = edges[e].length;
        for (int host : edges[e]) {
          gain[host] -= weights[e];
        }
      }
      offer(start);
      for (int step = 0; step < size; step++) {
        placed[step] = takeBest();
        advance(placed[step], step);
        effort += Math.scalb(1.0, (int) Math.min(900, width));
      }
    }

    private void offer(int host) {
      if (!seen[host]) {
        seen[host] = true;
        candidates[candidateCount++] = host;
      }
    }

    private int takeBest() {
      if (candidateCount == 0) {
        // A new island: begin at its thinnest point.
        int thinnest = -1;
        for (int host = 0; host < size; host++) {
          if (!seen[host] && (thinnest < 0 || gain[host] > gain[thinnest])) {
            thinnest = host;
          }
        }
        offer(thinnest);
      }
      int best = 0;
      for (int i = 1; i < candidateCount; i++) {
        if (gain[candidates[i]] > gain[candidates[best]]) {
          best = i;
        }
      }
      int host = candidates[best];
      candidates[best] = candidates[--candidateCount];
      return host;
    }

    private void advance(int host, int step) {
      for (int e : edgesAt[host]) {
        boolean opens = remaining[e] == edges[e].length;
        double before = opens ? -weights[e] : weights[e] / remaining[e];
        width += opens ? weights[e] : 0;
        if (--remaining[e] == 0) {
          width -= weights[e];
          continue;
        }
        double change = weights[e] / remaining[e] - before;
        for (int member : edges[e]) {
          gain[member] += change;
          if (opens) {
            offer(member);
            if (weights[e] > WIRING && !waiting[member]) {
              // Relative to those that start to wait later, its gain now grows with every step.
              waiting[member] = true;
              gain[member] += PATIENCE * (size - step);
            }
          }
        }
      }
    }
  }
}
