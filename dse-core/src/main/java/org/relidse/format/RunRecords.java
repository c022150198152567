package org.relidse.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Reads what other commands need from a run.json. */
public final class RunRecords {
  /** The key of the point that the hypervolume is measured from. */
  public static final String REFERENCE_POINT = "referencePoint";

  private RunRecords() {}

  /** The recorded reference point, by objective name; empty if there is no such file. */
  public static Map<String, Double> readReferencePoint(Path file) {
    if (!Files.exists(file)) {
      return Map.of();
    }
    Problems problems = new Problems(file.toString());
    Map<String, Double> point =
        new Value(Documents.read(file, problems), "the run", problems)
            .fields()
            .map(run -> run.amounts(REFERENCE_POINT, Range.ANY, Map.of()))
            .orElse(Map.of());
    problems.throwIfAny();
    return point;
  }
}
