package org.relidse.scoring;

import org.relidse.evaluation.Evaluator;
import org.relidse.evaluation.Score;
import org.relidse.model.Implementation;
import org.relidse.model.Objective;

/** The highest used share of any load capacity while nothing has failed. */
public final class LoadEvaluator implements Evaluator {
  @Override
  public Objective objective() {
    return Objective.LOAD;
  }

  @Override
  public Score evaluate(Implementation implementation) {
    return Score.exact(
        implementation
            .specification()
            .load()
            .map(load -> load.highestShare(load.usage(implementation)))
            .orElse(0.0));
  }
}
