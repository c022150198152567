package org.relidse.scoring;

import org.relidse.evaluation.Evaluator;
import org.relidse.evaluation.Score;
import org.relidse.model.Implementation;
import org.relidse.model.Objective;

/** The slots that are allocated, reserved or both. */
public final class SlotsEvaluator implements Evaluator {
  @Override
  public Objective objective() {
    return Objective.OCCUPIED_SLOTS;
  }

  @Override
  public Score evaluate(Implementation design) {
    return Score.exact(design.slots().orElseThrow().occupied(design.specification().incidence()));
  }
}
