package org.relidse.structure;

import com.github.javabdd.BDD;
import java.util.HashMap;
import java.util.Map;
import org.relidse.model.Dependency;
import org.relidse.model.Incidence;
import org.relidse.model.Via;

/** The states in which one resource can deliver to another, as BDDs over relays and links. */
final class Routes {
  private record Ends(int from, int to, Via via) {}

  private final Subsystem subsystem;
  private final Workspace workspace;
  private final Variables variables;
  private final Incidence incidence;
  private final Map<Via, RelayClosure> closures = new HashMap<>();
  private final Map<Ends, BDD> routes = new HashMap<>();

  private final Budget budget;

  Routes(Subsystem subsystem, Workspace workspace, Variables variables, Budget budget) {
    this.budget = budget;
    this.subsystem = subsystem;
    this.workspace = workspace;
    this.variables = variables;
    incidence = subsystem.specification.incidence();
  }

  /** When a dependency arrives between mappings on two different hosts, given that these work. */
  BDD delivery(Dependency dependency, int sender, int receiver) {
    Via via = subsystem.reduction.whole.via(dependency, sender);
    return routes.computeIfAbsent(
        new Ends(incidence.host(sender), incidence.host(receiver), via), this::route);
  }

  private BDD route(Ends ends) {
    BDD route = workspace.zero();
    for (int link : incidence.linksBetween(ends.from(), ends.to(), subsystem.reduction.links)) {
      route = workspace.or(route, variables.linkWorks(workspace, link));
    }
    if (!subsystem.specification.isRouted()) {
      return route;
    }
    RelayClosure closure =
        closures.computeIfAbsent(
            ends.via(),
            via ->
                new RelayClosure(
                    subsystem, workspace, variables, via, budget.routeNodes(variables.count())));
    return workspace.or(route, closure.between(ends.from(), ends.to()));
  }
}
