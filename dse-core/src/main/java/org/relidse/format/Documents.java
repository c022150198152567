package org.relidse.format;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/** Parses a file as JSON or YAML. */
final class Documents {
  static final int MOST_DEPTH = 64;

  private Documents() {}

  static Node read(Path file, Problems problems) {
    return parse(TextFiles.read(file, problems), file.toString(), problems);
  }

  /** A name that ends in .json selects JSON; all else is YAML, which takes most JSON too. */
  static Node parse(String text, String name, Problems problems) {
    if (text.isBlank()) {
      throw problems.fatal(1, "the file is empty.");
    }
    if (text.stripLeading().startsWith("<")) {
      throw problems.fatal(1, "this looks like XML, but this version reads only YAML and JSON.");
    }
    return name.toLowerCase(Locale.ROOT).endsWith(".json")
        ? JsonDocument.parse(text, problems)
        : YamlDocument.parse(text, problems);
  }

  /** Adds a key to a table that is being parsed. A second use would silently hide the first. */
  static void put(
      Map<String, Node.Entry> entries, String key, Node.Entry entry, Problems problems) {
    Node.Entry earlier = entries.putIfAbsent(key, entry);
    if (earlier != null) {
      problems.error(
          entry.line(),
          "key '" + key + "' is given twice, first on line " + earlier.line() + ". Remove one.");
    }
  }

  static void checkDepth(int depth, int line, Problems problems) {
    if (depth > MOST_DEPTH) {
      throw problems.fatal(line, "the content is nested more than " + MOST_DEPTH + " levels deep.");
    }
  }
}
