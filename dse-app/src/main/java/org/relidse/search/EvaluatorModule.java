package org.relidse.search;

import com.google.inject.multibindings.Multibinder;
import org.opt4j.core.start.Opt4JModule;
import org.relidse.evaluation.Evaluator;
import org.relidse.scoring.Analyzers;

/** Binds the built-in evaluators and the users' own into one set. */
final class EvaluatorModule extends Opt4JModule {
  private final Settings settings;

  EvaluatorModule(Settings settings) {
    this.settings = settings;
  }

  @Override
  protected void config() {
    Multibinder<Evaluator> evaluators = Multibinder.newSetBinder(binder(), Evaluator.class);
    new Catalogue(settings.specification(), settings.plugins())
        .evaluators(new Analyzers(settings.specification(), settings.effort())::analyze)
        .forEach(evaluator -> evaluators.addBinding().toInstance(evaluator));
  }
}
