package org.relidse.search;

/** The Opt4J selector that decides which designs survive. */
public enum Selection {
  NSGA2,
  SPEA2,
  /** SMS-EMOA. */
  SMS
}
