package org.relidse.reliability;

import org.relidse.model.Implementation;
import org.relidse.model.Specification;
import org.relidse.structure.AutomaticConstruction;
import org.relidse.structure.Construction;
import org.relidse.structure.Decomposition;
import org.relidse.structure.Diagram;
import org.relidse.structure.OverBudgetException;
import org.relidse.structure.RememberingConstruction;

/** Analyses implementations of one specification, exactly or by sampling. It serves one thread. */
public final class Analyzer {
  private final Effort effort;
  private final Construction construction;
  private final SurvivalTables tables;

  public Analyzer(Specification specification, Effort effort) {
    this(
        specification,
        effort,
        new RememberingConstruction(new AutomaticConstruction(effort.budget())));
  }

  /** Uses one given construction for the exact analysis. */
  public Analyzer(Specification specification, Effort effort, Construction construction) {
    this.effort = effort;
    this.construction = construction;
    tables = new SurvivalTables(specification.parts());
  }

  /**
   * Analyses an implementation under its {@code active} capacities.
   *
   * @throws OverBudgetException if the method must be exact and the budget does not suffice
   */
  public Reliability analyze(Implementation implementation) {
    Decomposition decomposition = Decomposition.of(implementation).orElse(null);
    if (decomposition == null) {
      return new ExactReliability(Diagram.NEVER, tables);
    }
    if (effort.method() != Method.SAMPLED) {
      try {
        return new ExactReliability(decomposition.toDiagram(construction), tables);
      } catch (OverBudgetException e) {
        if (effort.method() == Method.EXACT) {
          throw new OverBudgetException(
              "this system is too entangled for an exact analysis: "
                  + e.getMessage()
                  + ". With the method 'auto' or 'sampled' it is estimated");
        }
      }
    }
    return new LifetimeSampler(tables.parts(), decomposition, effort)
        .run(implementation.activation())
        .map(Reliability.class::cast)
        .orElseGet(() -> new ExactReliability(Diagram.NEVER, tables));
  }
}
