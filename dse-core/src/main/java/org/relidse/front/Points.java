package org.relidse.front;

import java.util.List;
import org.relidse.model.Objective;

/**
 * A front reduced to its objective values.
 *
 * @param values one array for each design, in the order of the objectives
 */
public record Points(List<Objective> objectives, List<double[]> values) {
  /** The same points, with the same objectives in another order. */
  public Points inOrder(List<Objective> order) {
    return new Points(
        order,
        values.stream()
            .map(
                point ->
                    order.stream()
                        .mapToDouble(objective -> point[objectives.indexOf(objective)])
                        .toArray())
            .toList());
  }
}
