package org.relidse.scoring;

import java.util.function.Function;
import org.relidse.evaluation.Evaluator;
import org.relidse.evaluation.Score;
import org.relidse.model.Implementation;
import org.relidse.model.Objective;
import org.relidse.reliability.Reliability;

/** The mean time to failure. */
public record MttfEvaluator(Function<Implementation, Reliability> analysis) implements Evaluator {
  @Override
  public Objective objective() {
    return Objective.MTTF;
  }

  @Override
  public Score evaluate(Implementation implementation) {
    return analysis.apply(implementation).mttf();
  }
}
