package org.relidse.scoring;

import org.relidse.evaluation.Evaluator;
import org.relidse.evaluation.Score;
import org.relidse.model.Implementation;
import org.relidse.model.Objective;

/** Adds up the cost, or an attribute, over allocated resources, allocated links and instances. */
public record SumEvaluator(String name) implements Evaluator {
  @Override
  public Objective objective() {
    return Objective.minimize(name);
  }

  @Override
  public Score evaluate(Implementation implementation) {
    return Score.exact(implementation.specification().sum(name).of(implementation));
  }
}
