package org.quietzone.core;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Reads text as editors and spreadsheets save it: UTF-8, UTF-16 or the Western Windows code page.
 */
public final class TextFiles {
  public static final int MAX_BYTES = 512 << 20;

  private static final char UNREADABLE = '\ufffd';

  private TextFiles() {}

  public static String read(Path file) {
    String text = decode(bytes(file));
    if (text.indexOf(0) >= 0) {
      throw new InputException(file + " is not a text file. Check that it is the file you meant.");
    }
    return text;
  }

  /** All of a file that is within the limit. */
  public static byte[] bytes(Path file) {
    try {
      if (Files.size(file) > MAX_BYTES) {
        throw new InputException(
            file
                + " is larger than "
                + (MAX_BYTES >> 20)
                + " MiB, the limit for a file that is read whole. Cut it to what the study needs.");
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw InputException.reading(file, e);
    }
  }

  public static String decode(byte[] bytes) {
    String text;
    if (bytes.length > 1 && (bytes[0] == -1 && bytes[1] == -2 || bytes[0] != 0 && bytes[1] == 0)) {
      text = new String(bytes, StandardCharsets.UTF_16LE);
    } else if (bytes.length > 1
        && (bytes[0] == -2 && bytes[1] == -1 || bytes[0] == 0 && bytes[1] != 0)) {
      text = new String(bytes, StandardCharsets.UTF_16BE);
    } else {
      text = new String(bytes, StandardCharsets.UTF_8);
      // UTF-8 with a stray byte is still UTF-8; a code page rarely decodes as it at all.
      if (text.indexOf(UNREADABLE) >= 0
          && text.chars().map(letter -> letter == UNREADABLE ? -1 : letter > 127 ? 1 : 0).sum()
              < 0) {
        text = new String(bytes, Charset.forName("windows-1252"));
      }
    }
    return text.startsWith("\ufeff") ? text.substring(1) : text;
  }
}
