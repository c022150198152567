package org.relidse.front;

import java.util.List;
import org.relidse.model.Objective;
import org.relidse.model.Specification;

/**
 * The non-dominated designs that one exploration found.
 *
 * @param evaluations how many candidates it scored, repeated ones included
 * @param designs ascending by the objectives in order
 */
public record Front(
    Specification specification,
    List<Objective> objectives,
    long seed,
    long evaluations,
    List<Design> designs) {
  public Front {
    objectives = List.copyOf(objectives);
    designs = List.copyOf(designs);
  }

  /** The objective values alone. */
  public Points points() {
    return FrontTable.of(this).points();
  }
}
