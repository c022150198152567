package org.relidse.evaluation;

import org.relidse.model.Implementation;
import org.relidse.model.Objective;

/**
 * Scores implementations in one objective.
 *
 * <p>Several threads call one evaluator at once. Equal implementations must get equal scores: the
 * search remembers them, and one seed has to give one result.
 */
public interface Evaluator {
  /** The objective, whose name selects this evaluator and may carry a limit. */
  Objective objective();

  /** Scores a feasible implementation. */
  Score evaluate(Implementation implementation);
}
