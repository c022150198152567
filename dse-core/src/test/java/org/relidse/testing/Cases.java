package org.relidse.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import org.relidse.format.Specifications;
import org.relidse.model.Specification;

/** The specifications that the project ships, and their known results. */
public final class Cases {
  private Cases() {}

  /** The project's top directory. */
  public static Path root() {
    Path directory = Path.of("").toAbsolutePath();
    while (!Files.isDirectory(directory.resolve("specs"))) {
      directory = directory.getParent();
    }
    return directory;
  }

  public static Path path(String name) {
    Path study = root().resolve("specs/" + name + ".json");
    return Files.exists(study) ? study : root().resolve("specs/reference/" + name + ".json");
  }

  public static Specification read(String name) {
    return Specifications.read(path(name));
  }

  /** A value from expected.json, by the keys and indices that lead to it. */
  public static <T> T expected(Object... steps) {
    return JsonValues.at(JsonValues.read(path("expected")), steps);
  }
}
