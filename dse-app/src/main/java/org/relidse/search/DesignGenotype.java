package org.relidse.search;

import org.opt4j.core.Genotype;
import org.relidse.decoding.Preferences;

/** Preferences as Opt4J's genotype. */
public record DesignGenotype(Preferences preferences) implements Genotype {
  @Override
  public int size() {
    return preferences.size();
  }

  /** Nothing writes to preferences, so an instance can stand for a new one. */
  @Override
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  public <G extends Genotype> G newInstance() {
    return (G) this;
  }
}
