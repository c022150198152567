package org.relidse.format;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** Parses a file as JSON or YAML. */
final class Documents {
  static final int MOST_DEPTH = 64;

  private Documents() {}

  static Node read(Path file, Problems problems) {
    return parse(TextFiles.read(file, problems), file.toString(), problems);
  }

  /**
   * Hands over the items of the list under one top-level key, and leaves that list empty in JSON.
   */
  static Node read(Path file, Problems problems, String key, Consumer<Node> items) {
    String text = TextFiles.read(file, problems);
    if (isJson(file.toString())) {
      return JsonDocument.parse(checked(text, problems), problems, Map.of(key, items));
    }
    Node root = parse(text, file.toString(), problems);
    if (root instanceof Node.Table table) {
      new Fields(table, "the file", problems)
          .get(key)
          .ifPresent(list -> list.items().forEach(item -> items.accept(item.node())));
    }
    return root;
  }

  /** A name that ends in .json selects JSON; all else is YAML, which takes most JSON too. */
  static boolean isJson(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".json");
  }

  static Node parse(String text, String name, Problems problems) {
    return isJson(name)
        ? JsonDocument.parse(checked(text, problems), problems, Map.of())
        : YamlDocument.parse(checked(text, problems), problems);
  }

  private static String checked(String text, Problems problems) {
    if (text.isBlank()) {
      throw problems.fatal(1, "the file is empty.");
    }
    if (text.stripLeading().startsWith("<")) {
      throw problems.fatal(1, "this looks like XML, but must be YAML or JSON.");
    }
    return text;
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
