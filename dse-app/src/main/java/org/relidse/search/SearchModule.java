package org.relidse.search;

import com.google.inject.Provides;
import com.google.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.opt4j.core.IndividualFactory;
import org.opt4j.core.common.archive.Crowding;
import org.opt4j.core.common.random.Rand;
import org.opt4j.core.common.random.RandomJava;
import org.opt4j.core.optimizer.Archive;
import org.opt4j.core.optimizer.IndividualCompleter;
import org.opt4j.core.optimizer.MaxIterations;
import org.opt4j.core.optimizer.OptimizerModule;
import org.opt4j.optimizers.ea.EvolutionaryAlgorithm;
import org.opt4j.optimizers.ea.Mating;
import org.opt4j.optimizers.ea.Nsga2;
import org.opt4j.optimizers.ea.Selector;
import org.opt4j.optimizers.ea.Spea2;
import org.relidse.variation.Breeder;
import org.relidse.variation.Goals;
import org.relidse.variation.Idea;

/** The optimizer: Opt4J's evolutionary algorithm and selectors with our mating and archive. */
final class SearchModule extends OptimizerModule {
  static final int POPULATION = 100;

  /** Opt4J's default: parents are drawn evenly from the survivors. */
  private static final int RIVALS_PER_TOURNAMENT = 0;

  private final Goals goals;
  private final Set<Idea> ideas;
  private final Workers workers;
  private final Allowance allowance;

  SearchModule(Goals goals, Set<Idea> ideas, Workers workers, Allowance allowance) {
    this.goals = goals;
    this.ideas = ideas;
    this.workers = workers;
    this.allowance = allowance;
  }

  @Override
  protected void config() {
    bindOptimizer(Generations.class);
    bindIterativeOptimizer(EvolutionaryAlgorithm.class);
    bindConstant(MaxIterations.class).to(Integer.MAX_VALUE);
    for (String size : List.of("alpha", "mu", "lambda")) {
      bindConstant(size, EvolutionaryAlgorithm.class).to(POPULATION);
    }
    bind(Mating.class).to(DesignMating.class);
    bind(Archive.class).to(FrontArchive.class);
    bind(IndividualCompleter.class).to(ParallelCompleter.class);
    bind(IndividualFactory.class).to(NumberedIndividuals.class);
    bind(Breeder.class).toInstance(new Breeder(goals, ideas));

    bind(Workers.class).toInstance(workers);
    bind(Allowance.class).toInstance(allowance);
  }

  @Provides
  @Singleton
  Rand random(Settings settings) {
    // Neighbouring seeds would otherwise start with nearly the same numbers.
    return new RandomJava(new SplittableRandom(settings.seed()).nextLong());
  }

  @Provides
  @Singleton
  Selector selector(Settings settings, Rand random) {
    Selector selector =
        switch (settings.selection()) {
          case NSGA2 -> new Nsga2(random, RIVALS_PER_TOURNAMENT, new Crowding());
          case SPEA2 -> new Spea2(RIVALS_PER_TOURNAMENT, random);
          case SMS ->
              new Nsga2(random, RIVALS_PER_TOURNAMENT, new org.opt4j.optimizers.ea.Hypervolume(1));
        };
    return new FeasibleFirst(selector, random);
  }
}
