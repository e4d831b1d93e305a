package pilotlight.compositor.forecast;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import pilotlight.api.RefusedException;
import pilotlight.api.command.Subcommand;
import pilotlight.api.display.Glass;
import pilotlight.api.display.GlassCatalog;
import pilotlight.api.driver.DisplayDriver;
import pilotlight.api.driver.DisplaySetup;
import pilotlight.compositor.burnin.Policy;
import pilotlight.compositor.scene.Layout;
import pilotlight.compositor.wear.HeatMap;
import pilotlight.foundation.command.ParsedCommand;
import pilotlight.foundation.command.StateOption;
import pilotlight.foundation.device.DisplayFile;
import pilotlight.foundation.device.Glasses;
import pilotlight.foundation.device.InputDevices;
import pilotlight.foundation.tag.TagTrial;
import pilotlight.foundation.text.Causes;
import pilotlight.screen.Pictures;
import pilotlight.screen.ScreenFile;
import pilotlight.screen.model.Screen;

/** {@code bin/pilotlight wear}. */
@Component(
    service = Subcommand.class,
    property = {Subcommand.NAME + "=wear", "service.ranking:Integer=50"})
@Command(
    name = "wear",
    footer = "pilotlight wear share/examples/tank.yaml --model NHD-1.27-12896ASC3 --days 730",
    mixinStandardHelpOptions = true,
    description = "Forecasts how a screen wears a panel, and what protection gains.")
public final class WearCommand extends ParsedCommand implements Callable<Integer> {
  private static final int MOST_DAYS = 36_500;
  private static final int MOST_VISITS = 10_000;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "SCREEN", description = "The screen, YAML or JSON.")
  private Path file = Path.of("");

  @Option(
      names = "--model",
      paramLabel = "M",
      description = "The part number. Default: the panel's in --config.")
  private @Nullable String model;

  @Option(names = "--days", paramLabel = "N", description = "How long. Default: 365.")
  private int days = 365;

  @Option(
      names = "--config",
      paramLabel = "DIR",
      description = "A config folder with the panel's settings. Default: the default settings.")
  private @Nullable Path config;

  @Option(
      names = "--panel",
      paramLabel = "NAME",
      description = "Which of the folder's panels. Default: by the screen's name, or the model.")
  private @Nullable String panel;

  @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Changes a compositor setting.")
  private Map<String, String> changes = new LinkedHashMap<>();

  @Option(
      names = "--tag",
      paramLabel = "NAME=VALUE",
      description = "A tag's value. Default: " + StillPages.SAMPLE + ", or a code of its map.")
  private Map<String, String> payloads = new LinkedHashMap<>();

  @Option(
      names = "--visits",
      paramLabel = "N",
      description = "How often a day somebody uses the panel. Default: 24.")
  private int visits = 24;

  @Option(
      names = "--out",
      paramLabel = "PNG",
      description = "The heat map. Default: <screen>-wear.png in the current folder.")
  private @Nullable Path heatMap;

  @Mixin final StateOption state = new StateOption();

  @Override
  public Integer call() {
    try {
      forecast(spec.commandLine().getOut());
      return 0;
    } catch (RefusedException e) {
      spec.commandLine().getErr().println(e.getMessage());
      return 1;
    }
  }

  private void forecast(PrintWriter out) throws RefusedException {
    requireRange("--days", days, 1, MOST_DAYS);
    requireRange("--visits", visits, 0, MOST_VISITS);
    List<DisplayDriver> drivers = invocation().services(DisplayDriver.class);
    Glass glass = glass(drivers);
    ScreenFile source = new ScreenFile(file, invocation());
    Screen screen = read(source);
    String name = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    Optional<PanelFolder> folder =
        config == null
            ? Optional.empty()
            : PanelFolder.in(config, Optional.ofNullable(panel), name, glass, drivers);

    Optional<DisplaySetup> configured = folder.flatMap(it -> it.display(glass));
    LightModel drive =
        new LightModel(
            configured.isPresent() ? configured.get() : Glasses.simulated(glass, drivers));
    Policy policy = PanelFolder.policy(folder, changes).fittedTo(drive.geometry().size());
    Layout layout = Layout.of(drive.geometry(), policy.shift());
    StillPages pages =
        new StillPages(
            screen,
            policy.tagsWith(screen.tags()),
            payloads,
            layout,
            source,
            require(TagTrial.Factory.class));
    Duration span = Duration.ofDays(days);
    boolean hasInput =
        folder.isPresent()
            && InputDevices.of(folder.get().config(), folder.get().panel(), invocation()).any();
    Forecast.Use use = new Forecast.Use(span, visits, hasInput);
    Forecast.Outcome outcome = new Forecast(pages, drive, policy).run(screen, use);

    out.printf(
        "%s on %s, %d days, %d visits a day%n", file.getFileName(), glass.model(), days, visits);
    out.println(
        "Settings: "
            + folder.flatMap(PanelFolder::policyFile).map(Path::toString).orElse("the defaults")
            + (changes.isEmpty() ? "" : ", with " + changes));
    new ForecastReport(outcome, span).print(out);
    Path target = Objects.requireNonNullElse(heatMap, Path.of(name + "-wear.png"));
    try {
      if (Files.exists(target) && Files.isSameFile(target, file)) {
        throw new RefusedException("--out names the screen itself.");
      }
      Files.write(target, Pictures.png(HeatMap.of(outcome.wear(), drive.geometry().rotation())));
    } catch (IOException e) {
      throw new RefusedException("--out: cannot write " + target + ": " + Causes.of(e) + ".");
    }
    out.println("Heat map: " + target);
  }

  private Screen read(ScreenFile source) throws RefusedException {
    try {
      return source.read();
    } catch (RefusedException e) {
      throw PanelFolder.placed(e, file.toString());
    }
  }

  private Glass glass(List<DisplayDriver> drivers) throws RefusedException {
    if (model == null) {
      if (config == null) {
        throw new ParameterException(
            spec.commandLine(), "--model: is missing. Give it, or a panel with --config.");
      }
      return DisplayFile.forScreen(file, config, panel, drivers).geometry().glass();
    }
    List<GlassCatalog> catalogs = new ArrayList<>(invocation().services(GlassCatalog.class));
    if (config != null) {
      catalogs.add(PanelFolder.modulesIn(config, drivers));
    }
    try {
      return Glasses.named(model, catalogs);
    } catch (RefusedException e) {
      throw PanelFolder.placed(e, "--model");
    }
  }

  private static void requireRange(String option, int value, int least, int most)
      throws RefusedException {
    if (value < least || value > most) {
      throw new RefusedException(
          option + ": expected " + least + " to " + most + ", not " + value + ".");
    }
  }
}
