package org.relidse.scoring;

import java.util.function.Function;
import org.relidse.evaluation.Evaluator;
import org.relidse.evaluation.Score;
import org.relidse.model.Implementation;
import org.relidse.model.Objective;
import org.relidse.reliability.Reliability;

/** The probability of still working at the mission time. */
public record ReliabilityEvaluator(
    Function<Implementation, Reliability> analysis, double missionTime) implements Evaluator {
  @Override
  public Objective objective() {
    return Objective.RELIABILITY;
  }

  @Override
  public Score evaluate(Implementation implementation) {
    return analysis.apply(implementation).reliability(missionTime);
  }
}
