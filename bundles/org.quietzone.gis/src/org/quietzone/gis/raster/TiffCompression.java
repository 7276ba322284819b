package org.quietzone.gis.raster;

import static java.lang.Math.min;

import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.InflaterInputStream;
import org.quietzone.core.InputException;

/** The ways that a TIFF's tiles and strips are packed. */
enum TiffCompression {
  NONE,
  LZW,
  DEFLATE,
  PACKBITS,
  ZSTD;

  private static final int CLEAR = 256;
  private static final int END = 257;
  private static final int CODES = 4096;

  static TiffCompression of(int code, Path file) {
    return switch (code) {
      case 1 -> NONE;
      case 5 -> LZW;
      case 8, 32946 -> DEFLATE;
      case 32773 -> PACKBITS;
      case 50000 -> ZSTD;
      default ->
          throw new InputException(
              file
                  + " uses TIFF compression "
                  + code
                  + ", which is not read. Convert it: gdal_translate -co COMPRESS=DEFLATE.");
    };
  }

  /** Unpacks as much as fits, and gives the number of bytes. */
  int unpack(byte[] in, byte[] out) throws IOException {
    try {
      return switch (this) {
        case NONE -> {
          System.arraycopy(in, 0, out, 0, min(in.length, out.length));
          yield min(in.length, out.length);
        }
        case LZW -> lzw(in, out);
        case DEFLATE -> inflate(in, out);
        case PACKBITS -> packBits(in, out);
        case ZSTD -> new ZstdDecompressor().decompress(in, 0, in.length, out, 0, out.length);
      };
    } catch (RuntimeException damaged) {
      throw new IOException("a block does not unpack", damaged);
    }
  }

  private static int inflate(byte[] in, byte[] out) throws IOException {
    try (InputStream stream = new InflaterInputStream(new ByteArrayInputStream(in))) {
      int count = stream.readNBytes(out, 0, out.length);
      // The checksum is tested only at the end of the stream.
      if (stream.read() >= 0) {
        throw new IOException("a block is too long");
      }
      return count;
    }
  }

  /** Each code stands for a stretch of what has been written already. */
  private static int lzw(byte[] in, byte[] out) throws IOException {
    int[] starts = new int[CODES];
    int[] lengths = new int[CODES];
    int next = END + 1;
    int written = 0;
    int bits = 0;
    int held = 0;
    for (int i = 0; i < in.length && written < out.length; i++) {
      bits = bits << 8 | in[i] & 255;
      held += 8;
      int size = min(12, 32 - Integer.numberOfLeadingZeros(next));
      if (held < size) {
        continue;
      }
      held -= size;
      int code = bits >> held & (1 << size) - 1;
      if (code == END) {
        break;
      }
      if (code >= next) {
        throw new IOException("a block has an unknown code");
      }
      if (code == CLEAR) {
        next = END + 1;
        continue;
      }
      int length = code < CLEAR ? 1 : lengths[code];
      if (next < CODES) {
        starts[next] = written;
        lengths[next++] = length + 1;
      }
      for (int k = 0; k < length && written < out.length; k++) {
        out[written++] = code < CLEAR ? (byte) code : out[starts[code] + k];
      }
    }
    return written;
  }

  private static int packBits(byte[] in, byte[] out) {
    int written = 0;
    int i = 0;
    while (i < in.length && written < out.length) {
      int head = in[i++];
      if (head >= 0) {
        System.arraycopy(in, i, out, written, head + 1);
        i += head + 1;
        written += head + 1;
      } else if (head != -128) {
        Arrays.fill(out, written, written + 1 - head, in[i++]);
        written += 1 - head;
      }
    }
    return written;
  }
}
