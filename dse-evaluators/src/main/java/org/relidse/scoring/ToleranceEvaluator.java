package org.relidse.scoring;

import java.util.function.Function;
import org.relidse.diagnosis.FatalPatterns;
import org.relidse.evaluation.Evaluator;
import org.relidse.evaluation.Score;
import org.relidse.model.Implementation;
import org.relidse.model.Objective;
import org.relidse.model.Tolerance;
import org.relidse.reliability.Reliability;
import org.relidse.structure.OverBudgetException;

/**
 * Stands for {@code tolerate} among the limits of a search. What cannot be decided counts as fatal.
 */
public record ToleranceEvaluator(
    FatalPatterns patterns, Function<Implementation, Reliability> analysis) implements Evaluator {
  @Override
  public Objective objective() {
    return Objective.minimize(Tolerance.LIMIT.name());
  }

  @Override
  public Score evaluate(Implementation implementation) {
    try {
      return Score.exact(patterns.count(implementation, () -> analysis.apply(implementation)));
    } catch (OverBudgetException e) {
      return Score.exact(1);
    }
  }
}
