package org.relidse.format;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.relidse.model.InputException;

/** Collects what is wrong with one file, so that the user sees it all at once. */
public final class Problems {
  private record Problem(int line, String message) {}

  private final String file;
  private final Set<Problem> errors = new LinkedHashSet<>();
  private final Set<Problem> warnings = new LinkedHashSet<>();

  public Problems(String file) {
    this.file = file;
  }

  public void error(int line, String message) {
    errors.add(new Problem(line, message));
  }

  void warn(int line, String message) {
    warnings.add(new Problem(line, "warning: " + message));
  }

  /** Records an error after which reading cannot go on, and returns the exception to throw. */
  public InputException fatal(int line, String message) {
    error(line, message);
    return new InputException(lines(errors));
  }

  public void throwIfAny() {
    if (!errors.isEmpty()) {
      throw new InputException(lines(errors));
    }
  }

  List<String> warnings() {
    return lines(warnings);
  }

  private List<String> lines(Set<Problem> problems) {
    return problems.stream()
        .sorted(Comparator.comparingInt(Problem::line))
        .map(
            p ->
                file
                    + (p.line() > 0 ? ":" + p.line() : "")
                    + ": "
                    + Spelling.printable(p.message()))
        .toList();
  }
}
