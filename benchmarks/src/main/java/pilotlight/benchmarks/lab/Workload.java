package pilotlight.benchmarks.lab;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import pilotlight.api.display.Glass;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Size;
import pilotlight.testkit.Machine;

/**
 * A file of frames that {@code frames.py} drew. The first one only sets the scene.
 *
 * @param name such as {@code readout}
 */
public record Workload(String name, Path file) {
  /** The one that is left out of means: no planner can save anything on it. */
  public static final String NOISE = "noise";

  /** Draws every workload for a glass, with numbers and curves at this scale. */
  public static List<Workload> draw(Lab lab, Glass glass, double scale)
      throws IOException, InterruptedException {
    Path folder = lab.newFolder("frames");
    String kind = glass.depth().isColor() ? "color" : "grey";
    Machine.run(lab.python("frames.py", lab.fonts(), folder, glass.size(), kind, scale));
    return Stream.of("readout", "clock", "trend", "page", NOISE)
        .map(name -> new Workload(name, folder.resolve(name + ".rgb")))
        .toList();
  }

  /** Reads a workload's file. */
  public static Frame[] read(Path file, Size size) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    Frame[] frames = new Frame[bytes.length / 3 / size.area()];
    int at = 0;
    for (int i = 0; i < frames.length; i++) {
      frames[i] = new Frame(size);
      int[] pixels = frames[i].pixels();
      for (int p = 0; p < pixels.length; p++, at += 3) {
        pixels[p] = (bytes[at] & 0xFF) << 16 | (bytes[at + 1] & 0xFF) << 8 | (bytes[at + 2] & 0xFF);
      }
    }
    return frames;
  }
}
