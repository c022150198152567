package org.relidse.search;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.opt4j.core.Genotype;
import org.opt4j.core.Individual;
import org.opt4j.core.optimizer.Control;
import org.opt4j.core.optimizer.IndividualCompleter;
import org.opt4j.core.optimizer.TerminationException;
import org.opt4j.core.problem.Decoder;

/** Decodes and scores individuals on all threads, as many as the allowance leaves room for. */
@Singleton
final class ParallelCompleter implements IndividualCompleter {
  private final Decoder<Genotype, Object> decoder;
  private final org.opt4j.core.problem.Evaluator<Object> evaluator;
  private final Control control;
  private final Workers workers;
  private final Allowance allowance;

  @Inject
  ParallelCompleter(
      Decoder<Genotype, Object> decoder,
      org.opt4j.core.problem.Evaluator<Object> evaluator,
      Control control,
      Workers workers,
      Allowance allowance) {
    this.decoder = decoder;
    this.evaluator = evaluator;
    this.control = control;
    this.workers = workers;
    this.allowance = allowance;
  }

  @Override
  public void complete(Iterable<? extends Individual> individuals) throws TerminationException {
    control.checkpoint();
    List<Individual> open = new ArrayList<>();
    for (Individual individual : individuals) {
      if (!individual.isEvaluated() && open.size() < allowance.evaluationsLeft()) {
        open.add(individual);
      }
    }
    allowance.spend(
        workers.run(
            open.size(),
            allowance::isTimeUp,
            i -> {
              Individual individual = open.get(i);
              individual.setPhenotype(decoder.decode(individual.getGenotype()));
              individual.setObjectives(evaluator.evaluate(individual.getPhenotype()));
            }));
  }

  @Override
  public void complete(Individual... individuals) throws TerminationException {
    complete(List.of(individuals));
  }
}
