package org.relidse.format;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.relidse.model.InputException;
import org.relidse.model.Numbers;

/** Turns plain values into nodes and back. */
final class Nodes {
  private Nodes() {}

  /**
   * Takes maps, collections, numbers, other values as text, and nodes, which keep their own line.
   */
  static Node of(Object value, int line) {
    if (value instanceof Node node) {
      return node;
    }
    if (value instanceof Map<?, ?> map) {
      Map<String, Node.Entry> entries = new LinkedHashMap<>();
      map.forEach(
          (key, item) -> {
            Node node = of(item, line);
            entries.put(key.toString(), new Node.Entry(node.line(), node));
          });
      return new Node.Table(line, entries);
    }
    if (value instanceof Collection<?> items) {
      return new Node.Sequence(line, items.stream().map(item -> of(item, line)).toList());
    }
    return new Node.Scalar(
        line, value instanceof Double number ? Numbers.plain(number) : value.toString());
  }

  /** The same with every line replaced. */
  static Node at(Node node, int line) {
    if (node instanceof Node.Table table) {
      Map<String, Node> entries = new LinkedHashMap<>();
      table.entries().forEach((key, entry) -> entries.put(key, at(entry.value(), line)));
      return of(entries, line);
    }
    if (node instanceof Node.Sequence list) {
      return of(list.items().stream().map(item -> at(item, line)).toList(), line);
    }
    return node instanceof Node.Scalar scalar ? of(scalar.text(), line) : new Node.Empty(line);
  }

  /**
   * Reads YAML that stands inside something else.
   *
   * @param subject starts a message about it
   */
  static Node parse(String yaml, String subject, int line, Problems problems) {
    try {
      Problems own = new Problems("");
      Node node = Documents.parse(yaml, "", own);
      own.throwIfAny();
      return at(node, line);
    } catch (InputException e) {
      throw problems.fatal(
          line, subject + ": " + e.problems().get(0).replaceFirst("^(:\\d+)?: ", ""));
    }
  }
}
