package org.quietzone.gis;

import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.io.WKTWriter;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.quietzone.core.InputException;
import org.quietzone.core.Position;

/** Areas as well-known text, longitude first. */
public final class Wkt {
  private Wkt() {}

  public static String write(Geometry area) {
    return new WKTWriter().write(area.getNumGeometries() == 1 ? area.getGeometryN(0) : area);
  }

  /** Reads a valid polygon or multipolygon. */
  public static Geometry read(String text) {
    Geometry area;
    if (!text.stripLeading().matches("(?is)(MULTI)?POLYGON[^A-DF-Y]*")) {
      throw new InputException(
          "it is not a polygon. Give POLYGON ((longitude latitude, ...)) or a MULTIPOLYGON.");
    }
    try {
      area = new WKTReader(Shapes.FACTORY).read(text);
    } catch (org.locationtech.jts.io.ParseException | IllegalArgumentException e) {
      throw new InputException(
          "it is not well-known text ("
              + e.getMessage()
              + "). Give a closed POLYGON ((longitude latitude, ...)).",
          e);
    }
    if (!new Envelope(-540, 540, -90, 90).covers(area.getEnvelopeInternal())) {
      throw new InputException(
          "its coordinates are not degrees. Give longitude, then latitude, on WGS84.");
    }
    TopologyValidationError fault = new IsValidOp(area).getValidationError();
    if (fault != null) {
      throw new InputException(
          "it is not a valid outline ("
              + fault.getMessage()
              + " at "
              + new Position(fault.getCoordinate().y, fault.getCoordinate().x)
              + "). Redraw it so that it does not cross itself.");
    }
    return area;
  }
}
