package org.example.spread;

import org.relidse.evaluation.Evaluator;
import org.relidse.evaluation.Score;
import org.relidse.model.Dependency;
import org.relidse.model.Implementation;
import org.relidse.model.Mapping;
import org.relidse.model.Objective;

/** Counts the dependencies whose active instances run on different resources: the bus traffic. */
public final class SpreadEvaluator implements Evaluator {
  @Override
  public Objective objective() {
    return Objective.minimize("spread");
  }

  @Override
  public Score evaluate(Implementation implementation) {
    int remote = 0;
    for (Dependency dependency : implementation.specification().dependencies()) {
      Mapping sender = implementation.active(dependency.from()).orElseThrow();
      Mapping receiver = implementation.active(dependency.to()).orElseThrow();
      if (!sender.resource().id().equals(receiver.resource().id())) {
        remote++;
      }
    }
    return Score.exact(remote);
  }
}
