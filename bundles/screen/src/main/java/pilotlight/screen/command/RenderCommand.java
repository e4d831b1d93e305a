package pilotlight.screen.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import pilotlight.api.RefusedException;
import pilotlight.api.command.Subcommand;
import pilotlight.api.display.Geometry;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Size;
import pilotlight.api.tag.Readings;
import pilotlight.foundation.command.ParsedCommand;
import pilotlight.foundation.command.StateOption;
import pilotlight.foundation.tag.TagTrial;
import pilotlight.foundation.text.Causes;
import pilotlight.screen.Pictures;
import pilotlight.screen.Preview;
import pilotlight.screen.ScreenFile;
import pilotlight.screen.model.Screen;

/** {@code pilotlight render}. */
@Component(
    service = Subcommand.class,
    property = {Subcommand.NAME + "=render", "service.ranking:Integer=60"})
@Command(
    name = "render",
    description = "Draws a page of a screen as a panel shows it.",
    footer =
        "pilotlight render share/examples/tank.yaml --model NHD-1.27-12896ASC3 --tag level=63 --out tank.png",
    mixinStandardHelpOptions = true)
public final class RenderCommand extends ParsedCommand implements Callable<Integer> {
  private static final int LARGEST_ZOOM = 8;

  @Parameters(paramLabel = "FILE", description = "A screen, YAML or JSON.")
  private Path path = Path.of("");

  @Option(names = "--out", paramLabel = "PNG", required = true, description = "The file to write.")
  private Path out = Path.of("");

  @Option(names = "--page", paramLabel = "P", description = "A page's id. Default: the home page.")
  private String page = "";

  @Option(
      names = "--tag",
      paramLabel = "NAME=VALUE",
      description =
          "A message for a tag, or its bare value; bytes in hex. Several for one tag draw a trend.")
  private List<String> payloads = new ArrayList<>();

  @Option(names = "--stale", paramLabel = "NAME", description = "Shows this tag as stale.")
  private List<String> stale = new ArrayList<>();

  @Option(
      names = "--banner",
      paramLabel = "ALARM",
      description = "Draws this alarm's banner, or with auto that of an alarm which holds.")
  private String banner = "";

  @Option(
      names = "--dialog",
      paramLabel = "KIND:NAME",
      description = "Draws a control's question:NAME or keypad:NAME, or pin:ROLE.")
  private String dialog = "";

  @Option(
      names = "--zoom",
      paramLabel = "N",
      description = "Enlarges each pixel, 1 (default) to 8.")
  private int zoom = 1;

  @Mixin private final PanelOptions panel = new PanelOptions();

  @Mixin final StateOption state = new StateOption();

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() {
    CommandLine line = spec.commandLine();
    if (zoom < 1 || zoom > LARGEST_ZOOM) {
      throw new ParameterException(line, "--zoom: expected 1 to " + LARGEST_ZOOM + ".");
    }
    ScreenFile file = new ScreenFile(path, invocation());
    try {
      Geometry geometry =
          panel
              .geometry(panel.display(path, invocation(), line), invocation(), line)
              .orElseThrow(
                  () ->
                      new ParameterException(
                          line, "--model: is missing. Give it, or a panel with --config."));
      Screen screen = file.read();
      List<Readings> moments = moments(screen, line.getErr());
      Preview.Subject subject = new Preview.Subject(page, banner, dialog);
      Preview preview = Preview.of(screen, geometry, panel.shift(), subject, moments, file);
      preview.requireDrawn(subject);
      file.printWarnings(preview.warnings(), line.getErr());
      if (Files.exists(out) && Files.isSameFile(out, path)) {
        throw new RefusedException("--out names the screen itself.");
      }
      Files.write(out, Pictures.png(enlarged(preview.picture())));
      return 0;
    } catch (RefusedException e) {
      file.printFaults(e.problems(), line.getErr());
    } catch (IOException e) {
      line.getErr().println(out + ": cannot be written: " + Causes.of(e) + ".");
    }
    return 1;
  }

  private List<Readings> moments(Screen screen, PrintWriter err) throws RefusedException {
    TrialTags tags = new TrialTags(screen);
    for (String payload : payloads) {
      tags.give(payload);
    }
    for (String name : stale) {
      tags.age(name);
    }
    return tags.moments(require(TagTrial.Factory.class), err);
  }

  private Frame enlarged(Frame picture) {
    Frame large =
        new Frame(new Size(picture.size().width() * zoom, picture.size().height() * zoom));
    for (int y = 0; y < large.size().height(); y++) {
      for (int x = 0; x < large.size().width(); x++) {
        large.set(x, y, picture.get(x / zoom, y / zoom));
      }
    }
    return large;
  }
}
