package pilotlight.packaging;

import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import pilotlight.foundation.json.Json;
import pilotlight.foundation.node.DeployFiles;

/**
 * Lists the shipped jars in CycloneDX, with the libraries that were copied into ours. It goes by
 * the files' content. CycloneDX's Maven plugin goes by scopes, which do not tell what bnd has
 * copied, and does nothing in an offline build.
 */
public final class BillOfMaterials {
  /** Files that libraries which have nothing else in common may share. */
  private static final Pattern COMMON = Pattern.compile("(?i)licen[cs]e|notice|package-?info");

  private final String version;
  private final List<Artifact> candidates;
  private final Map<String, Artifact> byContent = new HashMap<>();

  private BillOfMaterials(String version, List<Artifact> candidates) throws IOException {
    this.version = version;
    this.candidates = candidates;
    for (Artifact candidate : candidates) {
      contents(candidate.jar()).values().forEach(it -> byContent.putIfAbsent(it, candidate));
    }
  }

  /** Takes the version, the folder with the shipped jars, and the built checkout. */
  public static void main(String[] arguments) throws IOException {
    Path checkout = Path.of(arguments[2]);
    List<Artifact> candidates = new ArrayList<>();
    for (String folder : List.of("distribution/target", "bundles")) {
      for (Path list : find(checkout.resolve(folder), "/target/dependencies.txt")) {
        candidates.addAll(Artifact.listedIn(list));
      }
    }
    BillOfMaterials bill =
        new BillOfMaterials(arguments[0], candidates.stream().distinct().toList());
    System.out.write(Json.bytes(bill.of(Path.of(arguments[1]))));
    System.out.flush();
  }

  private Map<String, Object> of(Path home) throws IOException {
    List<Object> components = new ArrayList<>();
    for (Path jar : find(home, ".jar")) {
      Map<String, Object> component =
          jar.getFileName().toString().startsWith("pilotlight.") ? own(jar) : library(origin(jar));
      String hash = DeployFiles.digestOf(Files.readAllBytes(jar));
      component.put("hashes", List.of(object("alg", "SHA-256", "content", hash)));
      component.put(
          "properties",
          List.of(object("name", "pilotlight:file", "value", "" + home.relativize(jar))));
      components.add(component);
    }
    Map<String, Object> bill = object("bomFormat", "CycloneDX", "specVersion", "1.5");
    bill.put("version", 1);
    bill.put("metadata", Map.of("component", component("application", "pilotlight", version)));
    bill.put("components", components);
    return bill;
  }

  private Map<String, Object> own(Path jar) throws IOException {
    SortedMap<String, Artifact> copied = new TreeMap<>();
    for (Map.Entry<String, String> entry : contents(jar).entrySet()) {
      Artifact origin = byContent.get(entry.getValue());
      if (origin != null) {
        copied.put(origin.purl(), origin);
      } else if (entry.getKey().endsWith(".class") && !entry.getKey().startsWith("pilotlight/")) {
        throw new IOException(jar + ": " + entry.getKey() + " is from no dependency.");
      }
    }
    List<Object> libraries = new ArrayList<>();
    for (Artifact library : copied.values()) {
      libraries.add(library(library));
    }
    Map<String, Object> own =
        component("library", jar.getFileName().toString().replaceFirst("\\.jar$", ""), version);
    own.put("components", libraries);
    return own;
  }

  private Artifact origin(Path jar) throws IOException {
    for (Artifact candidate : candidates) {
      if (Files.mismatch(candidate.jar(), jar) < 0) {
        return candidate;
      }
    }
    throw new IOException(jar + " is no dependency. If it was one, run mvn clean.");
  }

  private static Map<String, Object> library(Artifact artifact) throws IOException {
    Map<String, Object> library = component("library", artifact.name(), artifact.version());
    library.put("group", artifact.group());
    library.put("purl", artifact.purl());
    library.put(
        "licenses",
        artifact.licences().stream().map(name -> Map.of("license", Map.of("name", name))).toList());
    return library;
  }

  private static Map<String, Object> component(String type, String name, String version) {
    Map<String, Object> component = object("type", type, "name", name);
    component.put("version", version);
    return component;
  }

  /** Keeps the order, so that each build writes the same bytes. */
  private static Map<String, Object> object(String key, String value, String next, String its) {
    Map<String, Object> object = new LinkedHashMap<>();
    object.put(key, value);
    object.put(next, its);
    return object;
  }

  /** Returns each file's size and checksum, by name. */
  private static Map<String, String> contents(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream()
          .filter(entry -> entry.getSize() > 0 && !COMMON.matcher(entry.getName()).find())
          .collect(toMap(entry -> entry.getName(), it -> it.getSize() + "/" + it.getCrc()));
    }
  }

  private static List<Path> find(Path folder, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(folder, 3)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }
}
