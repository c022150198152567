package org.relidse.format;

/** The numbers that a key accepts. */
enum Range {
  ANY("a number"),
  NOT_NEGATIVE("0 or more"),
  POSITIVE("above 0"),
  PROBABILITY("from 0 to 1"),
  COUNT("a whole number from 1");

  private final String description;

  Range(String description) {
    this.description = description;
  }

  String description() {
    return description;
  }

  boolean contains(double value) {
    return switch (this) {
      case ANY -> true;
      case NOT_NEGATIVE -> value >= 0;
      case POSITIVE -> value > 0;
      case PROBABILITY -> value >= 0 && value <= 1;
      case COUNT -> value >= 1 && value == Math.rint(value);
    };
  }
}
