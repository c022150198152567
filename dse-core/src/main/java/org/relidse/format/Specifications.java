package org.relidse.format;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.relidse.evaluation.Evaluator;
import org.relidse.model.Specification;

/** Reads specifications from YAML and JSON. */
public final class Specifications {
  private Specifications() {}

  /**
   * Reads a file.
   *
   * @param plugins users' evaluators whose objectives the file's limits may name
   * @throws InputException with every problem found
   */
  public static Specification read(Path file, Evaluator... plugins) {
    return read(file, List.of(plugins), warning -> {});
  }

  /** Reads a file, and passes on warnings about what is legal but probably not meant. */
  public static Specification read(
      Path file, List<? extends Evaluator> plugins, Consumer<String> warnings) {
    Problems problems = new Problems(file.toString());
    Specification specification =
        new SpecificationReader(Documents.read(file, problems), problems)
            .read(
                String.valueOf(file.getFileName()),
                plugins.stream().map(p -> p.objective().name()).toList());
    problems.warnings().forEach(warnings);
    return specification;
  }

  /**
   * Reads text.
   *
   * @param name stands for the file in messages; one that ends in .json selects JSON
   */
  public static Specification parse(String text, String name) {
    Problems problems = new Problems(name);
    return new SpecificationReader(Documents.parse(text, name, problems), problems)
        .read(name, List.of());
  }
}
