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
    return read(Source.read(file), plugins, warnings);
  }

  /** The same for a file whose text is at hand. */
  public static Specification read(
      Source source, List<? extends Evaluator> plugins, Consumer<String> warnings) {
    Problems problems = new Problems(source.name());
    Specification specification =
        reader(source, problems)
            .read(source.fileName(), plugins.stream().map(p -> p.objective().name()).toList());
    problems.warnings().forEach(warnings);
    return specification;
  }

  /**
   * Reads a file for a use that checks no limits, so that these may name plug-ins that are absent.
   *
   * @param name that of a specification that gives none; if empty, that of the file
   */
  public static Specification readExplored(Source source, String name) {
    SpecificationReader reader = reader(source, new Problems(source.name()));
    return reader.read(name.isEmpty() ? source.fileName() : name, reader.limitedNames());
  }

  private static SpecificationReader reader(Source source, Problems problems) {
    return new SpecificationReader(
        Documents.parse(source.text(), source.name(), problems), problems);
  }

  /**
   * Reads text.
   *
   * @param name stands for the file in messages; one that ends in .json selects JSON
   */
  public static Specification parse(String text, String name) {
    return reader(new Source(name, text), new Problems(name)).read(name, List.of());
  }
}
