package org.quietzone.gis.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.quietzone.core.DataFiles;
import org.quietzone.core.InputException;
import org.quietzone.core.TextFiles;
import org.quietzone.gis.Shapes;
import org.quietzone.gis.crs.Crs;

/** Reads the polygons of a shapefile, with its .dbf and .prj, by ESRI's technical description. */
final class ShapefileReader {
  private static final int MAGIC = 9994;
  private static final int HEADER = 100;

  private ShapefileReader() {}

  static FeatureSet read(Path file) {
    ByteBuffer in = ByteBuffer.wrap(TextFiles.bytes(file));
    List<Geometry> shapes = new ArrayList<>();
    try {
      if (in.getInt(0) != MAGIC || 2L * in.getInt(24) > in.limit()) {
        throw new IOException("its header does not fit it");
      }
      int start = HEADER;
      while (start < 2L * in.getInt(24)) {
        ByteBuffer record =
            in.slice(start + 8, 2 * in.getInt(start + 4)).order(ByteOrder.LITTLE_ENDIAN);
        shapes.add(record.getInt(0) % 10 == 5 ? polygons(record, file) : Shapes.collect(List.of()));
        start += 8 + record.limit();
      }
    } catch (IndexOutOfBoundsException e) {
      throw InputException.reading(file, new IOException("a shape runs past its end", e));
    } catch (IOException e) {
      throw InputException.reading(file, e);
    }
    List<Optional<Map<String, Object>>> rows =
        DataFiles.beside(file, "dbf")
            .map(table -> DbaseReader.read(table, shapes.size()))
            .orElse(Collections.nCopies(shapes.size(), Optional.of(Map.of())));
    return new FeatureSet(
        Crs.beside(file),
        IntStream.range(0, shapes.size())
            .boxed()
            .flatMap(i -> rows.get(i).map(row -> new Feature(shapes.get(i), row)).stream())
            .toList());
  }

  private static Geometry polygons(ByteBuffer record, Path file) {
    int parts = record.getInt(36);
    List<LinearRing> rings = new ArrayList<>();
    int point = 0;
    for (int part = 0; part < parts; part++) {
      List<Coordinate> corners = new ArrayList<>();
      for (int end = record.getInt(part + 1 < parts ? 48 + 4 * part : 40); point < end; point++) {
        int at = 44 + 4 * parts + 16 * point;
        corners.add(new Coordinate(record.getDouble(at), record.getDouble(at + 8)));
      }
      rings.add(FeatureSet.ring(corners, file));
    }
    return assemble(rings);
  }

  /** An anticlockwise ring is a hole in the smallest shell round it; with none, it is a shell. */
  private static Geometry assemble(List<LinearRing> rings) {
    Map<LinearRing, List<LinearRing>> shells = new IdentityHashMap<>();
    List<LinearRing> largestFirst =
        rings.stream()
            .sorted(Comparator.comparingDouble(ring -> -ring.getEnvelopeInternal().getArea()))
            .toList();
    Deque<LinearRing> smallestShellFirst = new ArrayDeque<>();
    for (LinearRing ring : largestFirst) {
      Optional<LinearRing> owner =
          Orientation.isCCWArea(ring.getCoordinates())
              ? smallestShellFirst.stream().filter(shell -> holds(shell, ring)).findFirst()
              : Optional.empty();
      if (owner.isPresent()) {
        shells.get(owner.get()).add(ring);
      } else {
        shells.put(ring, new ArrayList<>());
        smallestShellFirst.push(ring);
      }
    }
    return Shapes.collect(
        rings.stream()
            .filter(shells::containsKey)
            .map(
                shell ->
                    Shapes.FACTORY.createPolygon(
                        shell, shells.get(shell).toArray(LinearRing[]::new)))
            .toList());
  }

  private static boolean holds(LinearRing shell, LinearRing hole) {
    return shell.getEnvelopeInternal().covers(hole.getEnvelopeInternal())
        && IntStream.range(0, 3)
            .allMatch(i -> PointLocation.isInRing(hole.getCoordinateN(i), shell.getCoordinates()));
  }
}
