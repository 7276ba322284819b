package org.quietzone.gis.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.quietzone.core.DataFiles;
import org.quietzone.core.InputException;
import org.quietzone.gis.Shapes;
import org.quietzone.gis.crs.Crs;
import org.sqlite.SQLiteConfig;

/** Reads every feature table of a GeoPackage. */
final class GeoPackageReader {
  private static final String LAYERS =
      "SELECT table_name, column_name, organization, organization_coordsys_id, definition, srs_id FROM gpkg_geometry_columns LEFT JOIN gpkg_spatial_ref_sys USING (srs_id) ORDER BY table_name";

  /** Bytes of the bounding box before the shape, by its code in the header. */
  private static final int[] BOX_BYTES = {0, 32, 48, 48, 64};

  private GeoPackageReader() {}

  static List<FeatureSet> read(Path file) {
    if (!new String(DataFiles.head(file, 6), StandardCharsets.ISO_8859_1).equals("SQLite")) {
      throw InputException.reading(file, new IOException("it does not start as a GeoPackage does"));
    }
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    List<FeatureSet> layers = new ArrayList<>();
    try (Connection database = config.createConnection("jdbc:sqlite:" + file.toUri());
        Statement query = database.createStatement();
        ResultSet layer = query.executeQuery(LAYERS)) {
      while (layer.next()) {
        boolean coded = "EPSG".equalsIgnoreCase(layer.getString(3));
        if (!coded && (layer.getInt(6) <= 0 || !String.valueOf(layer.getString(5)).contains("["))) {
          throw Crs.missing(file);
        }
        layers.add(
            new FeatureSet(
                Crs.of(coded ? "EPSG:" + layer.getInt(4) : layer.getString(5), file),
                features(database, String.valueOf(layer.getString(1)), layer.getString(2))));
      }
    } catch (SQLException
        | ParseException
        | IndexOutOfBoundsException
        | IllegalArgumentException e) {
      throw InputException.reading(file, new IOException(e.getMessage(), e));
    }
    return layers;
  }

  static String quoted(String name) {
    return "\"" + name.replace("\"", "\"\"") + "\"";
  }

  private static List<Feature> features(Connection database, String table, String shapeColumn)
      throws SQLException, ParseException {
    List<Feature> features = new ArrayList<>();
    try (Statement query = database.createStatement();
        ResultSet row = query.executeQuery("SELECT * FROM " + quoted(table))) {
      while (row.next()) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
          Object value = row.getObject(column);
          if (value instanceof String || value instanceof Number) {
            values.put(row.getMetaData().getColumnName(column), value);
          }
        }
        byte[] blob = row.getBytes(shapeColumn);
        features.add(
            new Feature(
                Shapes.collect(
                    blob == null
                        ? List.of()
                        : Shapes.polygons(
                            new WKBReader(Shapes.FACTORY)
                                .read(
                                    Arrays.copyOfRange(
                                        blob, 8 + BOX_BYTES[blob[3] >> 1 & 7], blob.length)))),
                values));
      }
    }
    return features;
  }
}
