package org.quietzone.benchmarks;

import static java.lang.Math.sin;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** Writes made-up 1″ tiles of hills from 47° to 53° N and 11° to 20° E: 1.4 GB. */
public final class MadeCountry {
  private static final int SIDE = 3601;

  private MadeCountry() {}

  /** Takes the folder to write. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    for (int south = 47; south < 53; south++) {
      for (int west = 11; west < 20; west++) {
        Files.write(folder.resolve("N" + south + "E0" + west + ".hgt"), tile(south, west));
      }
    }
  }

  private static byte[] tile(int south, int west) {
    double[][] across = waves(west, 1);
    double[][] down = waves(south + 1, -1);
    ByteBuffer heights = ByteBuffer.allocate(2 * SIDE * SIDE);
    for (double[] row : down) {
      for (double[] column : across) {
        heights.putShort(
            (short)
                (350
                    + 200 * row[0] * column[0]
                    + 60 * row[1] * column[1]
                    + 8 * row[2] * column[2]));
      }
    }
    return heights.array();
  }

  /** For each row or column, three waves of about 60, 8 and 1 km. */
  private static double[][] waves(int startDeg, int direction) {
    return IntStream.range(0, SIDE)
        .mapToDouble(i -> startDeg + direction * i / (SIDE - 1.0))
        .mapToObj(deg -> new double[] {sin(11 * deg), sin(83 * deg), sin(701 * deg)})
        .toArray(double[][]::new);
  }
}
