package org.quietzone.model;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.quietzone.model.study.Study;
import org.quietzone.model.study.StudyFactory;
import org.quietzone.model.study.StudyPackage;

/**
 * Reads and writes .qzstudy files. In memory a study's data paths are absolute; in the file they
 * are relative to it, with forward slashes.
 */
public final class StudyFile {
  public static final String EXTENSION = ".qzstudy";

  /** Raise it, and migrate, when a file that this version wrote would no longer read. */
  public static final int FORMAT_VERSION = 1;

  private static final int MAX_BYTES = 256 << 20;

  private StudyFile() {}

  /** Reads a study. Its values may still have {@link Problem problems}. */
  public static Study load(Path file) {
    try {
      if (Files.size(file) > MAX_BYTES) {
        throw new StudyException(
            file
                + " is larger than 256 MiB, the limit for a study. Check that it is the file you meant.");
      }
      Study study = parse(Files.readAllBytes(file), file);
      rewritePaths(
          study, path -> folderOf(file).resolve(path.replace('\\', '/')).normalize().toString());
      return study;
    } catch (IOException e) {
      throw new StudyException(
          "Cannot read "
              + file
              + ": "
              + (Files.exists(file) ? "it is not a readable file" : "there is no such file")
              + ". Check the path.",
          e);
    } catch (InvalidPathException e) {
      throw new StudyException(
          file + ": \"" + e.getInput() + "\" is not a path on this system. Correct it.", e);
    }
  }

  private static Study parse(byte[] bytes, Path file) {
    checkFormat(bytes, file);
    StudyResource resource = new StudyResource();
    try {
      resource.load(new ByteArrayInputStream(bytes), null);
    } catch (IOException | RuntimeException e) {
      String errors =
          resource.getErrors().isEmpty()
              ? "\n  " + e.getMessage() + ". Correct the XML, or get a fresh copy."
              : resource.getErrors().stream()
                  .limit(30)
                  .map(error -> "\n  " + StudyResource.explain(error))
                  .distinct()
                  .collect(Collectors.joining());
      throw new StudyException("Cannot read " + file + ":" + errors, e);
    }
    Study study = (Study) resource.getContents().remove(0);
    if (study.getPropagation() == null) {
      study.setPropagation(StudyFactory.eINSTANCE.createPropagation());
    }
    return study;
  }

  /** Looks at the root element alone, since the rest of a newer format may be unreadable. */
  private static void checkFormat(byte[] bytes, Path file) {
    String version;
    try {
      XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
      factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
      XMLStreamReader xml = factory.createXMLStreamReader(new ByteArrayInputStream(bytes));
      xml.nextTag();
      version =
          StudyPackage.eNS_URI.equals(xml.getNamespaceURI()) && xml.getLocalName().equals("Study")
              ? xml.getAttributeValue(null, "formatVersion")
              : null;
    } catch (XMLStreamException e) {
      throw new StudyException(
          file
              + " is not a Quietzone study: it does not start as XML in the encoding that it declares, without a DOCTYPE. Check that it is the file you meant, and save it as UTF-8.",
          e);
    }
    if (version == null || !version.matches("[1-9]\\d{0,8}")) {
      throw new StudyException(
          file
              + " is not a Quietzone study: it has no <qz:Study> with a formatVersion. Check that it is the file you meant.");
    }
    if (Integer.parseInt(version) > FORMAT_VERSION) {
      throw new StudyException(
          file
              + " has format "
              + version
              + ", and this Quietzone reads up to "
              + FORMAT_VERSION
              + ". Open it with a newer Quietzone; the file has not been changed.");
    }
  }

  /** Writes a study. Whatever goes wrong, the file is either the old one or the new one, whole. */
  public static void save(Study study, Path file) {
    Study copy = EcoreUtil.copy(study);
    rewritePaths(
        copy, path -> relative(folderOf(file), Path.of(path).toAbsolutePath().normalize()));
    StudyResource resource = new StudyResource();
    resource.getContents().add(copy);
    try {
      ByteArrayOutputStream xml = new ByteArrayOutputStream();
      resource.save(xml, null);
      replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), xml.toByteArray());
    } catch (IOException e) {
      throw new StudyException(
          "Cannot save "
              + file
              + " ("
              + e.getMessage()
              + "). Choose a writable place with free space; the old file is unchanged.",
          e);
    } catch (RuntimeException e) {
      throw new StudyException(
          "Cannot save "
              + file
              + ": "
              + e.getMessage()
              + " Remove that character; the old file is unchanged.",
          e);
    }
  }

  private static void replace(Path file, byte[] content) throws IOException {
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw new IOException("it is read-only");
    }
    Files.createDirectories(file.getParent());
    Path draft = file.resolveSibling("." + UUID.randomUUID() + ".saving");
    try {
      Files.write(draft, content, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
      if (Files.exists(file)
          && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static Path folderOf(Path file) {
    return file.toAbsolutePath().normalize().getParent();
  }

  private static String relative(Path folder, Path data) {
    String path =
        (folder.getRoot().equals(data.getRoot()) ? folder.relativize(data) : data).toString();
    return path.isEmpty() ? "." : path.replace('\\', '/');
  }

  private static void rewritePaths(Study study, UnaryOperator<String> rewrite) {
    for (EObject owner : Parts.all(study)) {
      for (Field field : Field.of(owner.eClass())) {
        if (field.isPath()
            && owner.eGet(field.feature()) instanceof String path
            && !path.isBlank()) {
          owner.eSet(field.feature(), rewrite.apply(path.strip()));
        }
      }
    }
  }
}
