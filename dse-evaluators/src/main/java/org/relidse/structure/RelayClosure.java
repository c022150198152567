package org.relidse.structure;

import com.github.javabdd.BDD;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.relidse.model.Incidence;
import org.relidse.model.Via;

/**
 * The least fixed point of "reaches, over working relays and links".
 *
 * <p>It is the fixed point of Glaß et al., "Symbolic Reliability Analysis of Self-healing Networked
 * Embedded Systems", section 4.2, solved by elimination instead of iteration: each relay in turn is
 * replaced by shortcuts between its remaining neighbours. Every BDD on the way is then a true
 * connectivity function and stays small, which the approximations of an iteration do not.
 */
final class RelayClosure {
  /** Hubs wait until their neighbours are gone, as the shortcuts number the square of those. */
  private static final int FIRST_DEGREE = 16;

  private static final class Relay {
    private final int resource;
    private final BDD works;

    /** After elimination: the shortcuts to and from relays of higher rank. */
    private final Map<Relay, BDD> out = new LinkedHashMap<>();

    private final Map<Relay, BDD> in = new LinkedHashMap<>();
    private int rank = -1;

    Relay(int resource, BDD works) {
      this.resource = resource;
      this.works = works;
    }
  }

  private final Workspace workspace;
  private final Variables variables;
  private final Incidence incidence;
  private final BitSet links;
  private final Map<Integer, Relay> relays = new LinkedHashMap<>();
  private final Map<Integer, Map<Relay, BDD>> leaving = new HashMap<>();
  private final Map<Integer, Map<Relay, BDD>> arriving = new HashMap<>();

  private final int mostNodes;

  RelayClosure(
      Subsystem subsystem, Workspace workspace, Variables variables, Via via, int mostNodes) {
    this.mostNodes = mostNodes;
    this.workspace = workspace;
    this.variables = variables;
    incidence = subsystem.specification.incidence();
    links = subsystem.reduction.links;
    subsystem.reduction.resources.stream()
        .filter(r -> via.allows(r) && subsystem.reduction.whole.isInner(r))
        .boxed()
        .sorted(Comparator.comparingInt(variables::depth).reversed())
        .forEach(r -> relays.put(r, new Relay(r, variables.resourceWorks(workspace, r))));
    for (Relay relay : relays.values()) {
      forEachHop(
          relay.resource,
          true,
          (next, link) -> {
            add(relay.out, next, link.id());
            add(next.in, relay, link.id());
          });
    }
    int rank = 0;
    for (int degree = FIRST_DEGREE; rank < relays.size(); degree *= 2) {
      for (Relay relay : relays.values()) {
        if (relay.rank < 0 && Math.max(relay.in.size(), relay.out.size()) <= degree) {
          relay.rank = rank++;
          eliminate(relay);
        }
      }
    }
  }

  /** When a path with at least one relay leads from one resource to another. */
  BDD between(int from, int to) {
    Map<Relay, BDD> up = leaving.computeIfAbsent(from, resource -> climb(resource, true));
    Map<Relay, BDD> down = arriving.computeIfAbsent(to, resource -> climb(resource, false));
    // Every path has one relay of highest rank, where the two climbs meet.
    BDD route = workspace.zero().id();
    for (Map.Entry<Relay, BDD> summit : up.entrySet()) {
      route.orWith(summit.getValue().and(down.getOrDefault(summit.getKey(), workspace.zero())));
    }
    return workspace.keep(route);
  }

  private void eliminate(Relay relay) {
    relay.out.keySet().forEach(next -> Objects.requireNonNull(next.in.remove(relay)).free());
    relay
        .in
        .keySet()
        .forEach(previous -> Objects.requireNonNull(previous.out.remove(relay)).free());
    relay.in.forEach(
        (previous, toRelay) -> {
          BDD through = toRelay.and(relay.works);
          relay.out.forEach(
              (next, fromRelay) -> {
                if (incidence.isSymmetric()
                    ? previous.resource < next.resource
                    : previous.resource != next.resource) {
                  BDD shortcut = add(previous.out, next, through.and(fromRelay));
                  workspace.admit(shortcut, mostNodes);
                  replace(next.in, previous, shortcut);
                  if (incidence.isSymmetric()) {
                    replace(next.out, previous, shortcut);
                    replace(previous.in, next, shortcut);
                  }
                }
              });
          through.free();
        });
    relay.in.values().forEach(workspace::keep);
    relay.out.values().forEach(workspace::keep);
  }

  /** For each relay, when it works and is joined to a resource over relays of lower rank. */
  private Map<Relay, BDD> climb(int resource, boolean forwards) {
    NavigableMap<Relay, BDD> waiting = new TreeMap<>(Comparator.comparingInt(relay -> relay.rank));
    forEachHop(resource, forwards, (relay, link) -> add(waiting, relay, link.id()));
    Map<Relay, BDD> reached = new LinkedHashMap<>();
    while (!waiting.isEmpty()) {
      Map.Entry<Relay, BDD> lowest = waiting.pollFirstEntry();
      Relay relay = lowest.getKey();
      BDD here = workspace.keep(lowest.getValue().andWith(relay.works.id()));
      workspace.admit(here, mostNodes);
      reached.put(relay, here);
      (forwards ? relay.out : relay.in)
          .forEach((higher, shortcut) -> add(waiting, higher, here.and(shortcut)));
    }
    return reached;
  }

  private void forEachHop(int resource, boolean forwards, BiConsumer<Relay, BDD> action) {
    for (int link : incidence.linksAt(resource)) {
      Relay other = relays.get(incidence.otherEnd(link, resource));
      if (other != null
          && links.get(link)
          && incidence.leaves(link, forwards ? resource : other.resource)) {
        action.accept(other, variables.linkWorks(workspace, link));
      }
    }
  }

  /** Adds an alternative to an entry and takes over its reference. */
  private static BDD add(Map<Relay, BDD> paths, Relay relay, BDD alternative) {
    return paths.merge(relay, alternative, BDD::orWith);
  }

  private static void replace(Map<Relay, BDD> paths, Relay relay, BDD function) {
    BDD old = paths.put(relay, function.id());
    if (old != null) {
      old.free();
    }
  }
}
