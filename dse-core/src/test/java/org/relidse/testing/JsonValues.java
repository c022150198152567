package org.relidse.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Reads JSON into maps and lists, with a parser that did not write it. */
public final class JsonValues {
  private JsonValues() {}

  public static Object parse(String text) {
    return new Load(LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build())
        .loadFromString(text);
  }

  public static Object read(Path file) {
    try {
      return parse(Files.readString(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Follows keys and indices; a number at the end comes back as a Double. */
  @SuppressWarnings("unchecked")
  public static <T> T at(Object root, Object... steps) {
    Object value = root;
    for (Object step : steps) {
      value =
          step instanceof Integer index
              ? ((List<?>) value).get(index)
              : ((Map<?, ?>) value).get(step);
    }
    return (T) (value instanceof Number number ? (Object) number.doubleValue() : value);
  }
}
