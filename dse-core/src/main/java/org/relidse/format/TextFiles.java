package org.relidse.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HexFormat;

/** The one place where bytes become text and text becomes files. */
public final class TextFiles {
  private static final int MOST_BYTES = 1 << 30;

  /** Writes the content of a file. */
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private TextFiles() {}

  /** Writes UTF-8 under another name and then renames it, so that no half file is ever seen. */
  public static void write(Path file, Content content) {
    Path partial = file.resolveSibling(file.getFileName() + ".partial");
    try {
      try (Writer out = Files.newBufferedWriter(partial)) {
        content.writeTo(out);
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(file + ": cannot be written: " + reason(e), e);
    }
  }

  /** Says in plain words why a file operation failed. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or directory";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    return reason == null ? e.getClass().getSimpleName() : reason;
  }

  /** Reads UTF-8, or UTF-16 or UTF-32 where the first bytes show it. Other bytes are an error. */
  static String read(Path file, Problems problems) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MOST_BYTES + 1);
    } catch (IOException e) {
      throw problems.fatal(0, "cannot be read: " + reason(e) + ".");
    }
    if (bytes.length > MOST_BYTES) {
      throw problems.fatal(0, "the file is larger than 1 GiB.");
    }
    Charset charset = charset(bytes);
    CharBuffer text = CharBuffer.allocate(bytes.length);
    boolean malformed = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
    text.flip();
    if (malformed) {
      throw problems.fatal(
          1 + (int) text.chars().filter(c -> c == '\n').count(),
          "this line is not valid " + charset.name() + ". Save the file as UTF-8.");
    }
    String decoded = text.toString();
    return decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded;
  }

  private static Charset charset(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.matches("0000....")) {
      return Charset.forName("UTF-32BE");
    }
    if (start.matches("fffe0000|..000000")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.matches("feff.*|00.+")) {
      return StandardCharsets.UTF_16BE;
    }
    return start.matches("fffe.*|..00.*") ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
  }
}
