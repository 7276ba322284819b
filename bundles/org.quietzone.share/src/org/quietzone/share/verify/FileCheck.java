package org.quietzone.share.verify;

import static java.lang.Math.abs;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.Raster;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFTag;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.quietzone.core.InputException;
import org.quietzone.io.Archive;
import org.quietzone.io.Backups;
import org.quietzone.report.page.ReportEdition;

/**
 * Compares a recorded result file with the one that a new run wrote, each kind in its own way.
 *
 * @param firstRelease whether release 0.1 wrote it
 * @param samePictures whether it was drawn with this machine's fonts and terrain
 * @param formerlyPrinted what an earlier report may have, though a new one leaves it out
 */
record FileCheck(
    FigureCheck figures, boolean firstRelease, boolean samePictures, String formerlyPrinted) {
  private static final Pattern PICTURE = Pattern.compile("data:image/png;base64,([^\"]*+)");
  private static final double PIXEL_TOLERANCE_DB = 1e-3;

  Optional<String> firstDifference(Path recorded, Path fresh) {
    String name = (Files.exists(fresh) ? fresh : recorded).getFileName().toString();
    if (!Files.isRegularFile(recorded) || !Files.exists(fresh)) {
      return figures.unexplained(
          name,
          Files.exists(recorded),
          Optional.of(
              Files.exists(fresh)
                  ? "the new run writes it, and the results lack it."
                  : "it looks like a result, but this study does not give it."));
    }
    try {
      return Backups.same(recorded, fresh)
          ? Optional.empty()
          : figures.unexplained(name, true, compare(name.replaceAll(".*\\.", ""), recorded, fresh));
    } catch (IOException | UncheckedIOException | IllegalArgumentException | InputException e) {
      return Optional.of("it cannot be read.");
    }
  }

  private Optional<String> compare(String extension, Path recorded, Path fresh) throws IOException {
    return switch (extension) {
      case "json", "geojson" -> figures.json("", tree(recorded), tree(fresh));
      case "csv" -> tables(recorded, fresh);
      case "html" -> reports(Files.readString(recorded), Files.readString(fresh));
      case "png" -> pictures(Files.readAllBytes(recorded), Files.readAllBytes(fresh));
      case "tif" -> rasters(recorded, fresh);
      case "kmz" -> figures.text(unzipped(recorded), unzipped(fresh));
      case "gpkg" ->
          figures.sameButForNames(undated(recorded), undated(fresh))
              ? Optional.empty()
              : Optional.of("it is not the layer that a new run writes.");
      default -> figures.text(Files.readString(recorded), Files.readString(fresh));
    };
  }

  /** A reader that took the last of two fields could see other figures than a person does. */
  private static JsonNode tree(Path file) throws IOException {
    return new ObjectMapper()
        .enable(
            DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY,
            DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
        .readTree(file.toFile());
  }

  private Optional<String> tables(Path recorded, Path fresh) throws IOException {
    try (CSVParser was = CSVParser.parse(recorded, StandardCharsets.UTF_8, CSVFormat.DEFAULT);
        CSVParser is = CSVParser.parse(fresh, StandardCharsets.UTF_8, CSVFormat.DEFAULT)) {
      return figures.table(
          was.stream().map(CSVRecord::toList).iterator(),
          is.stream().map(CSVRecord::toList).iterator());
    }
  }

  private Optional<String> reports(String was, String is) {
    if (firstRelease || !ReportEdition.isCurrent(was)) {
      Set<String> known = numbers(is + " " + formerlyPrinted).collect(Collectors.toSet());
      return figures.unexplained(
          "summary",
          true,
          numbers(was)
              .filter(number -> !known.contains(number))
              .findFirst()
              .map(number -> "it has the figure " + number + ", which a new report lacks."));
    }
    List<String> recorded = PICTURE.matcher(was).results().map(found -> found.group(1)).toList();
    List<String> fresh = PICTURE.matcher(is).results().map(found -> found.group(1)).toList();
    // With the same words, they have as many pictures.
    return figures
        .text(words(was), words(is))
        .or(
            () ->
                IntStream.range(0, fresh.size())
                    .boxed()
                    .flatMap(
                        i ->
                            pictures(
                                Base64.getDecoder().decode(recorded.get(i)),
                                Base64.getDecoder().decode(fresh.get(i)))
                                .stream())
                    .findFirst());
  }

  private static String words(String page) {
    return PICTURE
        .matcher(page)
        .replaceAll("picture")
        .replaceFirst("(<p class=\"byline\">.*)\\d{4}-\\d\\d-\\d\\d</p>", "$1</p>");
  }

  private Optional<String> pictures(byte[] was, byte[] is) {
    return !samePictures || Arrays.equals(was, is)
        ? Optional.empty()
        : Optional.of("a picture is not the one that a new run draws.");
  }

  private Optional<String> rasters(Path recorded, Path fresh) throws IOException {
    IIOImage was = tiff(recorded);
    IIOImage is = tiff(fresh);
    float[] before = cells(was);
    float[] after = cells(is);
    if (before.length != after.length
        || IntStream.range(0, before.length)
            .anyMatch(
                i ->
                    Float.isNaN(before[i]) != Float.isNaN(after[i])
                        || abs(before[i] - after[i]) > PIXEL_TOLERANCE_DB)) {
      return Optional.of("its pixels are not those of a new run.");
    }
    return figures.text(tags(was), tags(is));
  }

  private static IIOImage tiff(Path file) throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName("tiff").next();
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      reader.setInput(in);
      return reader.readAll(0, null);
    } finally {
      reader.dispose();
    }
  }

  private static float[] cells(IIOImage image) {
    Raster raster = image.getRenderedImage().getData();
    return raster.getSamples(0, 0, raster.getWidth(), raster.getHeight(), 0, (float[]) null);
  }

  /** Where it lies, and what it says of itself. */
  private String tags(IIOImage image) throws IOException {
    return Arrays.stream(TIFFDirectory.createFromMetadata(image.getMetadata()).getTIFFFields())
        .filter(
            tag ->
                tag.getTagNumber() > Short.MAX_VALUE
                    || tag.getType() == TIFFTag.TIFF_ASCII && !firstRelease)
        .flatMap(tag -> IntStream.range(0, tag.getCount()).mapToObj(tag::getValueAsString))
        .collect(Collectors.joining(" "));
  }

  private static String unzipped(Path file) throws IOException {
    try (Archive archive = new Archive(file)) {
      return archive.names() + new String(archive.bytes("doc.kml"), StandardCharsets.UTF_8);
    }
  }

  /** A GeoPackage holds the time at which it was written. */
  private static String undated(Path file) throws IOException {
    return Files.readString(file, StandardCharsets.ISO_8859_1)
        .replaceAll("\\d{4}-\\d\\d-\\d\\dT[\\d:.]{12}Z", "");
  }

  /** Another release words its report otherwise, but must not have other figures. */
  private static Stream<String> numbers(String page) {
    return Pattern.compile("\\d+(\\.\\d+)?")
        .matcher(
            words(page)
                .replaceAll(
                    "(?s)<style>.*</style>|\\p{XDigit}{64}|Quietzone [\\d.]+|<strong>(Figure|Table) \\d+\\.",
                    ""))
        .results()
        .map(MatchResult::group);
  }
}
