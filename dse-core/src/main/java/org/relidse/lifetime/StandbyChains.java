package org.relidse.lifetime;

import java.util.ArrayList;
import java.util.List;
import org.relidse.lifetime.MarkovChain.Transition;

/** The two chains of Braun et al.'s paper on software rejuvenation and coded processing. */
public final class StandbyChains {
  public static final String INITIAL = "ok";
  public static final String FAILED = "down";

  private StandbyChains() {}

  /** Figure 2: a second channel takes over once, unless a common cause takes both. */
  public static List<Transition> cold(double rate, double beta) {
    return List.of(
        new Transition(INITIAL, "standby", rate),
        new Transition(INITIAL, FAILED, beta * rate),
        new Transition("standby", FAILED, rate));
  }

  /**
   * Figure 3: two coded channels, each rejuvenated after an error and at intervals. The code lets
   * one in A errors through, but protects no channel while the other is being rejuvenated.
   */
  public static List<Transition> coded(
      double rate,
      double a,
      double beta,
      double diagnosisTime,
      double rejuvenationTime,
      double interval) {
    List<Transition> chain = new ArrayList<>(cold(rate / a, beta));
    chain.add(new Transition("standby", "repair", 1 / diagnosisTime));
    chain.add(new Transition(INITIAL, "cyclic", 1 / interval));
    for (String state : List.of("repair", "cyclic")) {
      chain.add(new Transition(state, INITIAL, 1 / rejuvenationTime));
      chain.add(new Transition(state, FAILED, rate));
    }
    return chain;
  }
}
