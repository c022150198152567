package org.relidse.search;

import com.google.inject.Provides;
import org.opt4j.core.problem.ProblemModule;
import org.relidse.decoding.Encoding;
import org.relidse.model.Implementation;
import org.relidse.model.Specification;
import org.relidse.variation.StartingDesigns;

/** The problem: a specification with our creator, SAT decoder and scoring. */
final class DesignModule extends ProblemModule {
  private final Settings settings;
  private final Encoding encoding;
  private final StartingDesigns startingDesigns;

  DesignModule(Settings settings, Encoding encoding, StartingDesigns startingDesigns) {
    this.settings = settings;
    this.encoding = encoding;
    this.startingDesigns = startingDesigns;
  }

  @Override
  protected void config() {
    bind(Settings.class).toInstance(settings);
    bind(Specification.class).toInstance(settings.specification());
    bind(Encoding.class).toInstance(encoding);
    bind(StartingDesigns.class).toInstance(startingDesigns);
    bindProblem(DesignCreator.class, DesignDecoder.class, DesignEvaluator.class);
  }

  /** Bypasses Opt4J's combining evaluator, which would copy the values and lose the scores. */
  @Provides
  org.opt4j.core.problem.Evaluator<Object> evaluator(DesignEvaluator evaluator) {
    return design -> evaluator.evaluate((Implementation) design);
  }
}
