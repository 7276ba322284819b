package org.quietzone.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/** Runs commands in this process, and keeps what the last one printed. */
final class Session {
  private StringWriter out = new StringWriter();
  private StringWriter err = new StringWriter();

  /** Runs a line in which each {} is the next of the files. */
  int run(String line, Path... files) {
    out = new StringWriter();
    err = new StringWriter();
    Iterator<Path> next = List.of(files).iterator();
    return Quietzone.run(
        Arrays.stream(line.split(" +"))
            .map(word -> word.equals("{}") ? next.next().toString() : word)
            .toArray(String[]::new),
        new PrintWriter(out),
        new PrintWriter(err));
  }

  JsonNode json(String line, Path... files) throws IOException {
    assertEquals(0, run(line + " --json", files), this::err);
    return new ObjectMapper().readTree(out());
  }

  String out() {
    return out.toString();
  }

  String err() {
    return err.toString();
  }
}
