package pilotlight.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.xml.sax.SAXException;

/** A jar in Maven's local repository. */
record Artifact(String group, String name, String version, Path jar) {
  private static final Pattern LINE =
      Pattern.compile("\\s+([^:\\s]+):([^:]+):\\w+:(?:[^:]+:)?([^:]+):\\w+:(/.*\\.jar).*");

  /** Reads the libraries of others from the output of {@code dependency:list}. */
  static List<Artifact> listedIn(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .map(LINE::matcher)
        .filter(line -> line.matches() && !line.group(1).equals("pilotlight"))
        .map(it -> new Artifact(it.group(1), it.group(2), it.group(3), Path.of(it.group(4))))
        .toList();
  }

  String purl() {
    return "pkg:maven/" + group + "/" + name + "@" + version;
  }

  /** Returns the names that its POM gives, or else the nearest parent that gives any. */
  List<String> licences() throws IOException {
    Path repository = jar.resolve("../../..".concat("/..".repeat(group.split("\\.").length)));
    XPath path = XPathFactory.newInstance().newXPath();
    List<String> names = new ArrayList<>();
    try {
      Optional<Path> next = Optional.of(pom(repository, group, name, version));
      while (names.isEmpty() && next.isPresent()) {
        Document pom =
            DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(next.get().toFile());
        int count = Integer.parseInt(path.evaluate("count(/project/licenses/license)", pom));
        for (int i = 1; i <= count; i++) {
          names.add(
              path.evaluate("normalize-space(/project/licenses/license[" + i + "]/name)", pom));
        }
        String parent = path.evaluate("/project/parent/artifactId", pom);
        String parentGroup = path.evaluate("/project/parent/groupId", pom);
        String parentVersion = path.evaluate("/project/parent/version", pom);
        next =
            parent.isEmpty()
                ? Optional.empty()
                : Optional.of(pom(repository, parentGroup, parent, parentVersion));
      }
    } catch (ParserConfigurationException | SAXException | XPathExpressionException e) {
      throw new IOException("cannot read the POM of " + purl(), e);
    }
    return names;
  }

  private static Path pom(Path repository, String group, String name, String version) {
    String file = name + "-" + version + ".pom";
    return repository.resolve(Path.of(group.replace('.', '/'), name, version, file)).normalize();
  }
}
