package org.relidse.cli;

import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;

/** Reads durations such as 90s, 1.5h or 2h30m. A bare number is in seconds. */
final class DurationConverter implements CommandLine.ITypeConverter<Duration> {
  private static final Pattern PIECE = Pattern.compile("\\G(\\d+(?:\\.\\d+)?) ?(ms|s|min|m|h|d)");
  private static final Map<String, Double> SECONDS =
      Map.of("ms", 1e-3, "s", 1.0, "min", 60.0, "m", 60.0, "h", 3600.0, "d", 86400.0);

  @Override
  public Duration convert(String given) {
    String text = given.matches("[\\d.]+") ? given + "s" : given;
    Matcher piece = PIECE.matcher(text);
    double seconds = 0;
    int end = 0;
    while (piece.find()) {
      seconds +=
          Double.parseDouble(piece.group(1)) * Objects.requireNonNull(SECONDS.get(piece.group(2)));
      end = piece.end();
    }
    if (end == 0 || end < text.length()) {
      throw new CommandLine.TypeConversionException(
          "'" + given + "' is not a duration such as 60s, 5m or 2h30m");
    }
    return Duration.ofNanos((long) (seconds * 1e9));
  }
}
