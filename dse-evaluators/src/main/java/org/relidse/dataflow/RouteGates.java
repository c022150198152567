package org.relidse.dataflow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.relidse.faulttree.FaultTree;
import org.relidse.faulttree.Gates;
import org.relidse.model.Dependency;
import org.relidse.model.Implementation;
import org.relidse.model.Incidence;
import org.relidse.model.Mapping;
import org.relidse.model.Network;
import org.relidse.model.Specification;
import org.relidse.model.Via;
import org.relidse.structure.RelayClosure;

/** The events that no route is left between two hosts, as gates over relays and links. */
final class RouteGates implements RelayClosure.Paths<Integer> {
  private record Ends(int from, int to, Via via) {}

  private final Locality locality;
  private final Specification specification;
  private final Network network;
  private final BitSet links;
  private final Gates gates;
  private final Map<Via, RelayClosure<Integer>> closures = new HashMap<>();
  private final Map<Ends, Integer> routes = new HashMap<>();

  RouteGates(Implementation design, Gates gates, Locality locality) {
    this.locality = locality;
    this.gates = gates;
    specification = design.specification();
    network = design.network();
    links = design.linkBits();
  }

  /** The event that a dependency cannot travel between two instances whose hosts work. */
  int broken(Dependency dependency, Mapping sender, Mapping receiver) {
    Ends ends =
        new Ends(
            sender.resource().index(),
            receiver.resource().index(),
            network.via(dependency, sender.index()));
    return ends.from() == ends.to() ? FaultTree.NEVER : routes.computeIfAbsent(ends, this::route);
  }

  private int route(Ends ends) {
    int direct =
        either(
            ends.from(),
            ends.to(),
            Arrays.stream(specification.incidence().linksBetween(ends.from(), ends.to(), links))
                .map(this::link)
                .toArray());
    if (direct == FaultTree.NEVER || !specification.isRouted()) {
      return direct;
    }
    RelayClosure<Integer> closure = closures.computeIfAbsent(ends.via(), this::closure);
    return either(ends.from(), ends.to(), direct, closure.between(ends.from(), ends.to()));
  }

  private RelayClosure<Integer> closure(Via via) {
    Incidence incidence = specification.incidence();
    List<Integer> relays =
        Arrays.stream(locality.resources)
            .filter(r -> via.allows(r) && network.isInner(r))
            .boxed()
            .toList();
    return new RelayClosure<>(incidence, links, relays, this);
  }

  @Override
  public Integer none() {
    return FaultTree.ALWAYS;
  }

  @Override
  public Integer relay(int resource) {
    return gates.or(() -> id(resource) + " is down", specification.parts().ofResource(resource));
  }

  @Override
  public Integer link(int link) {
    return Arrays.stream(specification.parts().ofLink(link)).findFirst().orElse(FaultTree.NEVER);
  }

  @Override
  public Integer series(int from, int to, Integer one, Integer other) {
    return gates.or(
        () -> "a path between " + id(from) + " and " + id(to) + " is broken", one, other);
  }

  @Override
  public Integer parallel(int from, int to, Integer one, Integer other) {
    return either(from, to, one, other);
  }

  private int either(int from, int to, int... paths) {
    return gates.and(() -> "paths between " + id(from) + " and " + id(to) + " are broken", paths);
  }

  private String id(int resource) {
    return specification.resources().get(resource).id();
  }
}
