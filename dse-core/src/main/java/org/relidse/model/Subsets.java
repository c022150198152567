package org.relidse.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Makes a specification with other or fewer tasks on the same hardware. */
final class Subsets {
  private Subsets() {}

  /** Keeps the given tasks, each with at most so many instances. */
  static Specification of(
      Specification whole, Conditions conditions, Predicate<Task> kept, int mostInstances) {
    Map<Integer, Task> tasks = new LinkedHashMap<>();
    for (Task t : whole.tasks().stream().filter(kept).toList()) {
      tasks.put(
          t.index(),
          new Task(
              tasks.size(),
              t.id(),
              t.minInstances(),
              Math.min(mostInstances, t.maxInstances()),
              t.lifetime()));
    }
    List<Dependency> dependencies = new ArrayList<>();
    for (Dependency d : whole.dependencies()) {
      Task from = tasks.get(d.from().index());
      Task to = tasks.get(d.to().index());
      if (from != null && to != null) {
        dependencies.add(new Dependency(dependencies.size(), from, to, d.via()));
      }
    }
    List<Mapping> mappings = new ArrayList<>();
    for (Mapping m : whole.mappings()) {
      Task task = tasks.get(m.task().index());
      if (task != null) {
        mappings.add(
            new Mapping(
                mappings.size(),
                task,
                m.resource(),
                m.cost(),
                m.attributes(),
                m.demand(),
                m.via()));
      }
    }
    return new Specification(
        conditions,
        whole.resources(),
        whole.links(),
        List.copyOf(tasks.values()),
        dependencies,
        mappings,
        whole.commonCauses());
  }
}
