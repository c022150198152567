package org.relidse.model;

/** How far data may travel. */
public enum Communication {
  /** Along any path of forwarding resources. */
  ROUTED,
  /** Over one link at most. */
  ADJACENT
}
