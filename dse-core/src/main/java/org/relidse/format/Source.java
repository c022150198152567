package org.relidse.format;

import java.nio.file.Path;

/**
 * The text of a specification as it was when read, so that a run can keep what it explored.
 *
 * @param name stands for the file in messages
 */
public record Source(String name, String text) {
  public static Source read(Path file) {
    return new Source(file.toString(), TextFiles.read(file, new Problems(file.toString())));
  }

  public String fileName() {
    return String.valueOf(Path.of(name).getFileName());
  }

  public boolean isXml() {
    return text.stripLeading().startsWith("<");
  }

  /** The ending that a copy needs in order to be read the same way. */
  public String extension() {
    return Documents.isJson(name) ? ".json" : ".yaml";
  }
}
