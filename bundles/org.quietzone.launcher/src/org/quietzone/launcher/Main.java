package org.quietzone.launcher;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Starts Equinox with the engine's bundles alone, and runs a command. The platform's own launcher
 * would install the workbench too and check the signatures of its jars, which slows the start. The
 * framework's jar must be on the boot class path.
 */
public final class Main {
  private static final int OUR_FAULT = 3;

  /** The files in the plugins folder that commands need, by the start of their names. */
  private static final List<String> ENGINE =
      List.of(
          "org\\.quietzone\\.(?!ui|launcher|model\\.edit|.*\\.ui_)",
          "org\\.eclipse\\.core\\.(runtime|jobs|contenttype)_",
          "org\\.eclipse\\.equinox\\.(app|common|preferences|registry)_",
          "org\\.eclipse\\.emf\\.(common|ecore|ecore\\.xmi)_",
          "org\\.osgi\\.(util|service\\.prefs|service\\.component)",
          "org\\.apache\\.(felix|commons|pdfbox)",
          "io\\.github\\.openhtmltopdf",
          "net\\.sf\\.jasperreports",
          "com\\.ibm\\.icu",
          "com\\.fasterxml",
          "org\\.locationtech",
          "org\\.xerial",
          "com\\.sun\\.jna_",
          "picocli",
          "wrapped\\.(?!xmlg)");

  private Main() {}

  /**
   * Reads the property {@code quietzone.home}, and {@code quietzone.runtime} for a folder to keep.
   */
  public static void main(String[] given) throws IOException, ReflectiveOperationException {
    String[] arguments = given.length > 0 ? given : WindowsArguments.from(System.getenv());
    File home = new File(System.getProperty("quietzone.home")).getAbsoluteFile();
    List<File> jars = engine(home);
    System.setProperty(
        "osgi.framework",
        "file:" + jars.stream().filter(Main::isFramework).findFirst().orElseThrow());
    String bundles =
        jars.stream()
            .filter(jar -> !isFramework(jar))
            .map(Main::reference)
            .collect(Collectors.joining(","));
    File kept = new File(runtime(home), "equinox");
    boolean keeps = (kept.mkdirs() || kept.isDirectory()) && kept.canWrite();
    Path state = keeps ? kept.toPath() : Files.createTempDirectory("quietzone-");
    System.getProperties()
        .putAll(
            Map.of(
                "osgi.install.area", "file:" + home + "/",
                "osgi.configuration.area", state.toString(),
                "osgi.instance.area", "@none",
                "osgi.bundles", bundles,
                "osgi.parentClassloader", "ext",
                "osgi.compatibility.bootdelegation", "true",
                "eclipse.application", "org.quietzone.cli.application"));
    System.getProperties().put("quietzone.arguments", arguments);
    int status = run(state);
    if (keeps && System.getProperty("quietzone.runtime") != null) {
      new QuickStart(kept.toPath().getParent().toAbsolutePath(), jars, QuickStart.STEP_LIMIT)
          .used(Boolean.getBoolean("quietzone.prepare"));
    } else if (!keeps) {
      try (Stream<Path> files = Files.walk(state)) {
        files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
      }
    }
    System.exit(status);
  }

  /**
   * The folder that is kept between runs. On Windows the script names none, and has no quick start.
   */
  private static String runtime(File home) {
    String cache =
        Objects.requireNonNullElse(
            System.getenv("QUIETZONE_CACHE"), System.getenv("LOCALAPPDATA") + "/quietzone");
    return System.getProperty(
        "quietzone.runtime",
        cache
            + "/runtime/"
            + Integer.toHexString(
                Objects.hash(home.getPath(), new File(home, "artifacts.xml").lastModified())));
  }

  /** The engine's jars. GeoTools has old copies of the others' classes, so it comes last. */
  private static List<File> engine(File home) {
    Pattern wanted = Pattern.compile(String.join("|", ENGINE));
    return Stream.of(
            Objects.requireNonNull(new File(home, "plugins").listFiles(), "no plugins folder"))
        .filter(jar -> isFramework(jar) || wanted.matcher(jar.getName()).lookingAt())
        .sorted(
            Comparator.comparing((File jar) -> jar.getName().startsWith("wrapped.geotools"))
                .thenComparing(File::getName))
        .toList();
  }

  private static boolean isFramework(File jar) {
    return jar.getName().startsWith("org.eclipse.osgi_");
  }

  private static String reference(File jar) {
    String name = jar.getName();
    return "reference:file:"
        + name
        + (name.startsWith("org.eclipse.core.runtime_")
            ? "@start"
            : name.startsWith("org.eclipse.equinox.common_") ? "@2:start" : "");
  }

  private static int run(Path state) throws ReflectiveOperationException {
    Object outcome;
    try {
      outcome =
          Class.forName("org.eclipse.core.runtime.adaptor.EclipseStarter")
              .getMethod("run", String[].class, Runnable.class)
              .invoke(null, new String[0], null);
    } catch (InvocationTargetException e) {
      outcome = e.getCause();
    }
    if (outcome instanceof Integer status) {
      return status;
    }
    System.err.println(
        "quietzone: it could not start. Remove "
            + state
            + " and try again; if that does not help, report the log in that folder.");
    return OUR_FAULT;
  }
}
