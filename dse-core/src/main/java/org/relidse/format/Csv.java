package org.relidse.format;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.relidse.model.Numbers;

/** Writes rows that a spreadsheet opens as they are meant: numbers as numbers, text as text. */
public final class Csv {
  private static final Pattern FORMULA = Pattern.compile("^(\\s*[-+=@]|[\t\r])");
  private static final Pattern SPECIAL = Pattern.compile("[\",;\t\r\n]");

  private Csv() {}

  /** Writes one row of numbers and text. */
  public static void writeRow(Writer out, List<?> cells) throws IOException {
    out.write(cells.stream().map(Csv::cell).collect(Collectors.joining(",", "", "\n")));
  }

  private static String cell(Object value) {
    if (value instanceof Number number) {
      return Numbers.plain(number.doubleValue());
    }
    String text = value.toString();
    // The apostrophe keeps a spreadsheet from running the cell as a formula.
    String inert = FORMULA.matcher(text).find() ? "'" + text : text;
    return SPECIAL.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
  }
}
