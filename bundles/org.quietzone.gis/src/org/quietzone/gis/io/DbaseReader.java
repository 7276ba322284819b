package org.quietzone.gis.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.quietzone.core.DataFiles;
import org.quietzone.core.InputException;
import org.quietzone.core.TextFiles;

/** Reads the attributes of a shapefile. */
final class DbaseReader {
  private DbaseReader() {}

  /** A row for each shape; empty where it has been deleted. */
  static List<Optional<Map<String, Object>>> read(Path file, int shapes) {
    ByteBuffer in = ByteBuffer.wrap(TextFiles.bytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    Function<byte[], String> decoder = decoder(file);
    List<Optional<Map<String, Object>>> rows = new ArrayList<>();
    try {
      if (in.getInt(4) != shapes) {
        throw new InputException(
            file
                + " has "
                + in.getInt(4)
                + " rows for "
                + shapes
                + " shapes. Export the shapefile again.");
      }
      for (int row = 0; row < shapes; row++) {
        int start = in.getChar(8) + row * in.getChar(10);
        Map<String, Object> values = new LinkedHashMap<>();
        int at = start + 1;
        for (int field = 32; in.get(field) != '\r'; field += 32) {
          String name = text(in, field, 11, decoder);
          int length = in.get(field + 16) & 255;
          String text = text(in, at, length, decoder);
          if ("NF".indexOf(in.get(field + 11)) >= 0
              && text.matches("[-+]?\\d+\\.?\\d*([eE][-+]?\\d+)?")) {
            values.put(name, Double.valueOf(text));
          } else if (!text.matches("\\**")) {
            values.put(name, text);
          }
          at += length;
        }
        rows.add(in.get(start) == '*' ? Optional.empty() : Optional.of(values));
      }
    } catch (IndexOutOfBoundsException e) {
      throw InputException.reading(file, new IOException("a row runs past its end", e));
    }
    return rows;
  }

  private static String text(
      ByteBuffer in, int start, int length, Function<byte[], String> decoder) {
    int used = 0;
    while (used < length && in.get(start + used) != 0) {
      used++;
    }
    return decoder.apply(Arrays.copyOfRange(in.array(), start, start + used)).strip();
  }

  /** The code page that a .cpg file names, or else UTF-8 or Western. */
  private static Function<byte[], String> decoder(Path file) {
    String name =
        DataFiles.beside(file, "cpg")
            .map(TextFiles::read)
            .orElse("")
            .strip()
            .replaceAll("^(ANSI )?(125\\d)$", "windows-$2")
            .replaceAll("^8859-?", "ISO-8859-");
    if (name.matches("\\p{Alnum}[\\w-]*") && Charset.isSupported(name)) {
      return bytes -> new String(bytes, Charset.forName(name));
    }
    return TextFiles::decode;
  }
}
