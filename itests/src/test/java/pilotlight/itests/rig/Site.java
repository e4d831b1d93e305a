package pilotlight.itests.rig;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** One gateway's config and state folders. Its node is named {@code gw}. */
public record Site(Path root) {
  public static final String WIDE = "NHD-2.8-25664UCB2";
  public static final String TOUCH = "NHD-2.7-12864WDY3-CTP";
  public static final String COLOR = "NHD-1.27-12896ASC3";
  public static final String LEGACY = "NHD-2.7-12864UCY3";

  public Path config() {
    return root.resolve("etc");
  }

  public Path state() {
    return root.resolve("var");
  }

  /** Saves a file of the config folder. */
  public Site write(String file, String... lines) throws IOException {
    Path draft = Files.writeString(root.resolve("draft"), String.join("\n", lines) + "\n");
    Files.createDirectories(config().resolve(file).getParent());
    Files.move(draft, config().resolve(file), StandardCopyOption.REPLACE_EXISTING);
    return this;
  }

  /** Saves {@code pilotlight.<name>.cfg}. */
  public Site settings(String name, String... lines) throws IOException {
    return write("pilotlight." + name + ".cfg", lines);
  }

  /** Names the broker. */
  public Site broker(String url, String... lines) throws IOException {
    return settings("mqtt", "url = " + url, "node = gw", String.join("\n", lines));
  }

  /** Adds a simulated panel that does not shift. */
  public Site simulate(String controller, String panel, String model) throws IOException {
    settings(controller + "-" + panel, "model = " + model, "transport = sim");
    return settings("compositor-" + panel, "shift.pixels = 0");
  }
}
