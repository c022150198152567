package org.relidse.search;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.Optional;
import org.opt4j.core.optimizer.Iteration;

/** What a search has found so far. Ask between generations, on the thread that runs it. */
@Singleton
public final class Outcomes {
  private final FrontArchive archive;
  private final Convergence convergence;
  private final Allowance allowance;
  private final Iteration iteration;
  private final Settings settings;

  @Inject
  Outcomes(
      FrontArchive archive,
      Convergence convergence,
      Allowance allowance,
      Iteration iteration,
      Settings settings) {
    this.archive = archive;
    this.convergence = convergence;
    this.allowance = allowance;
    this.iteration = iteration;
    this.settings = settings;
  }

  public Search.Progress progress() {
    return new Search.Progress(
        iteration.value(),
        allowance.evaluations(),
        archive.size(),
        allowance.fraction(iteration.value()));
  }

  /**
   * The result if the search ended now.
   *
   * @throws InfeasibleException if no design has met the limits
   */
  public Search.Outcome current() {
    return new Search.Outcome(
        archive.toFront(allowance.evaluations()),
        convergence.rowsUpTo(iteration.value(), allowance.evaluations()),
        convergence.referencePoint(),
        stopReason().orElse("request"),
        allowance.nanos() / 1e9);
  }

  /** The rule that ends the search now, by its name in run.json. */
  Optional<String> stopReason() {
    if (allowance.evaluationsLeft() == 0) {
      return Optional.of("evaluations");
    }
    if (iteration.value() >= settings.stop().generations() && !allowance.cutShort) {
      return Optional.of("generations");
    }
    if (convergence.isStagnant() && !allowance.cutShort) {
      return Optional.of("stagnation");
    }
    if (allowance.isInterrupted()) {
      return Optional.of(Search.SIGNAL);
    }
    return allowance.isTimeUp() ? Optional.of("time") : Optional.empty();
  }
}
