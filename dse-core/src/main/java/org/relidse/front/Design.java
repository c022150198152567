package org.relidse.front;

import java.util.Map;
import org.relidse.evaluation.Score;
import org.relidse.model.Implementation;

/**
 * A member of a front.
 *
 * @param id its name in the front's files, such as {@code d001}
 * @param scores by objective name, in the order of the front's objectives
 */
public record Design(String id, Implementation implementation, Map<String, Score> scores) {
  /** The score in one of the front's objectives. */
  public Score score(String objective) {
    Score score = scores.get(objective);
    if (score == null) {
      throw new IllegalArgumentException(
          "'" + objective + "' is not an objective of this front, which has " + scores.keySet());
    }
    return score;
  }

  /** The value of one of the front's objectives. */
  public double value(String objective) {
    return score(objective).value();
  }

  /** Whether any of its scores is an estimate. */
  public boolean isSampled() {
    return scores.values().stream().anyMatch(Score::isSampled);
  }
}
