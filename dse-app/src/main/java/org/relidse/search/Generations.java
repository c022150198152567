package org.relidse.search;

import com.google.inject.Inject;
import com.google.inject.Singleton;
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
  private final Outcomes outcomes;
  private final Allowance allowance;
  private final Convergence convergence;
  private final Leg leg;
  private final Snapshots snapshots;

  @Inject
  Generations(
      IterativeOptimizer algorithm,
      Population population,
      FrontArchive archive,
      IndividualCompleter completer,
      Control control,
      Iteration iteration,
      Outcomes outcomes,
      Allowance allowance,
      Convergence convergence,
      Leg leg,
      Snapshots snapshots) {
    super(population, archive, completer, control, iteration);
    this.algorithm = algorithm;
    this.outcomes = outcomes;
    this.allowance = allowance;
    this.convergence = convergence;
    this.leg = leg;
    this.snapshots = snapshots;
  }

  @Override
  public void optimize() throws StopException, TerminationException {
    algorithm.initialize();
    leg.from().ifPresent(snapshots::restore);
    while (iteration.value() == 0 || outcomes.stopReason().isEmpty()) {
      algorithm.next();
      nextIteration();
      convergence.afterGeneration(iteration.value(), allowance.evaluations());
      if (!allowance.cutShort) {
        leg.keeper().ifPresent(keeper -> keeper.accept(snapshots.take()));
      }
    }
  }
}
