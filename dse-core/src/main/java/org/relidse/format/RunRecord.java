package org.relidse.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * What other commands need from a run.json. The texts are empty where they are not recorded.
 *
 * @param name that of the specification
 * @param referencePoint where the hypervolume was measured from, by objective name
 */
public record RunRecord(String name, String timeUnit, Map<String, Double> referencePoint) {
  private static final RunRecord NONE = new RunRecord("", "", Map.of());

  /** Reads a run.json; one that does not exist records nothing. */
  public static RunRecord read(Path file) {
    if (!Files.exists(file)) {
      return NONE;
    }
    Problems problems = new Problems(file.toString());
    RunRecord record =
        new Value(Documents.read(file, problems), "the run", problems)
            .fields()
            .map(
                run -> {
                  SpecificationReader.checkFormat(run, Fronts.FORMAT);
                  return new RunRecord(
                      run.peek("name").orElse(""),
                      run.peek("timeUnit").orElse(""),
                      run.amounts("referencePoint", Range.ANY, Map.of()));
                })
            .orElse(NONE);
    problems.throwIfAny();
    return record;
  }
}
