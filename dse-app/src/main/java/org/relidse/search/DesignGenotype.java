package org.relidse.search;

import org.opt4j.core.Genotype;
import org.relidse.decoding.Preferences;

/**
 * Preferences as Opt4J's genotype. Only a neighbour operator changes one, and only a fresh copy.
 */
public final class DesignGenotype implements Genotype {
  private Preferences preferences;

  public DesignGenotype(Preferences preferences) {
    this.preferences = preferences;
  }

  public Preferences preferences() {
    return preferences;
  }

  void become(Preferences other) {
    preferences = other;
  }

  @Override
  public int size() {
    return preferences.size();
  }

  @Override
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  public <G extends Genotype> G newInstance() {
    return (G) new DesignGenotype(preferences);
  }
}
