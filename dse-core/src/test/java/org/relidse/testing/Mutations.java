package org.relidse.testing;

import java.util.List;
import java.util.Random;

/** Seeded damage to a text file. */
public final class Mutations {
  private static final List<String> PIECES =
      List.of(
          "\"", "'", "<", ">", ";", ",", ":", "=", "-", "[", "}", "&", "*", "\n", " ", "0", "1e999",
          "NaN", "\u0000");

  private Mutations() {}

  public static String of(String text, Random random) {
    StringBuilder changed = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      int from = random.nextInt(changed.length());
      int to = Math.min(changed.length(), from + 1 + random.nextInt(12));
      switch (random.nextInt(3)) {
        case 0 -> changed.delete(from, to);
        case 1 -> changed.insert(random.nextInt(changed.length()), changed.substring(from, to));
        default -> changed.replace(from, from + 1, PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    return changed.toString();
  }
}
