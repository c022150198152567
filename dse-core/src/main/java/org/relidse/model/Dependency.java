package org.relidse.model;

/** Data that one task must deliver to another. */
public record Dependency(int index, Task from, Task to, Via via) {
  /** Names this dependency in a message. */
  public String describe() {
    return "'" + from.id() + "' to '" + to.id() + "'";
  }
}
