package org.relidse.search;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.Optional;
import org.opt4j.core.optimizer.AbstractOptimizer;
import org.opt4j.core.optimizer.Control;
import org.opt4j.core.optimizer.IndividualCompleter;
import org.opt4j.core.optimizer.Iteration;
import org.opt4j.core.optimizer.IterativeOptimizer;
import org.opt4j.core.optimizer.Population;
import org.opt4j.core.optimizer.StopException;
import org.opt4j.core.optimizer.TerminationException;

/** Steps Opt4J's algorithm until a stop rule holds, which can be in the middle of a generation. */
@Singleton
final class Generations extends AbstractOptimizer {

  private final IterativeOptimizer algorithm;
  private final Settings settings;
  private final Allowance allowance;
  private final Convergence convergence;

  @Inject
  Generations(
      IterativeOptimizer algorithm,
      Population population,
      FrontArchive archive,
      IndividualCompleter completer,
      Control control,
      Iteration iteration,
      Settings settings,
      Allowance allowance,
      Convergence convergence) {
    super(population, archive, completer, control, iteration);
    this.algorithm = algorithm;
    this.settings = settings;
    this.allowance = allowance;
    this.convergence = convergence;
  }

  @Override
  public void optimize() throws StopException, TerminationException {
    algorithm.initialize();
    do {

      algorithm.next();
      completer.complete(population);
      population.removeIf(individual -> !individual.isEvaluated());
      nextIteration();
      convergence.afterGeneration(iteration.value(), allowance.evaluations());
    } while (stopReason().isEmpty());
    convergence.log(iteration.value(), allowance.evaluations());
  }

  /** The rule that ends the search now, by its name in run.json. */
  Optional<String> stopReason() {
    if (allowance.evaluationsLeft() == 0) {
      return Optional.of("evaluations");
    }
    if (iteration.value() >= settings.stop().generations()) {
      return Optional.of("generations");
    }
    if (convergence.isStagnant()) {
      return Optional.of("stagnation");
    }
    return allowance.isTimeUp() ? Optional.of("time") : Optional.empty();
  }
}
