package pilotlight.itests.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ops4j.pax.exam.CoreOptions.bundle;
import static pilotlight.itests.rig.Patience.eventually;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Dictionary;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.inject.Inject;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.OptionUtils;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ManagedService;
import pilotlight.api.Problem;
import pilotlight.api.health.Check;
import pilotlight.api.health.NodeHealth;
import pilotlight.api.panel.Panel;
import pilotlight.api.settings.SettingsType;
import pilotlight.itests.rig.Installation;
import pilotlight.itests.rig.Site;
import pilotlight.testkit.Machine;

/** Another bundle, and the shell, change settings. Each test has a panel of its own. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class ConfigAdminIT {
  private static final String POLICY =
      "# Steady, for the camera\nshift.pixels = 0\ncontrast = 90\n";

  @Inject private BundleContext context;
  private Container container;

  @org.ops4j.pax.exam.Configuration
  public Option[] panelsAndGogoWithoutATerminal() throws IOException {
    Path gogo =
        Installation.jars("shell").stream()
            .filter(jar -> jar.getFileName().toString().contains("runtime"))
            .findAny()
            .orElseThrow();
    return OptionUtils.combine(
        Exam.with("framework", "panel", "simulator"), bundle(gogo.toUri().toString()));
  }

  @Before
  public void enter() {
    container = new Container(context);
  }

  @Test
  public void aTypedChangeIsWrittenAndOutlastsConfigAdmin() throws Exception {
    addPanel("oven");
    change(policyOf("oven"), Map.of("contrast", 42.0, "shift.pixels", 3));
    assertThat(file("compositor-oven"))
        .hasContent("# Steady, for the camera\nshift.pixels = 3\ncontrast = 42\n");
    awaitContrast("oven", "42");

    Bundle configAdmin = FrameworkUtil.getBundle(admin().getClass());
    configAdmin.stop();
    configAdmin.start();
    eventually(() -> assertThat(policyOf("oven").getProperties().get("contrast")).isEqualTo("42"));
    awaitContrast("oven", "42");
  }

  @Test
  public void aNewPanelTakesAnArrayThoughItsMakerBoundIt() throws Exception {
    admin()
        .getFactoryConfiguration("pilotlight.ssd1351", "new")
        .update(
            FrameworkUtil.asDictionary(
                Map.<String, Object>of(
                    "model",
                    Site.COLOR,
                    "transport",
                    "sim",
                    "mirror.x",
                    true,
                    "color.contrast",
                    new String[] {"138", "81", "138"})));
    eventually(() -> assertThat(file("ssd1351-new")).exists());
    assertThat(Files.readAllLines(file("ssd1351-new")))
        .contains("color.contrast = 138, 81, 138", "mirror.x = true");
    container.service(Panel.class, "new");
  }

  @Test
  public void aBadValueIsUndoneAndNotBlamedOnTheFile() throws Exception {
    addPanel("press");
    change(policyOf("press"), Map.of("contrast", 400));

    assertThat(policyOf("press").getProperties().get("contrast")).isEqualTo("90");
    assertThat(file("compositor-press")).hasContent(POLICY);
    eventually(
        () ->
            assertThat(faults("press"))
                .containsExactly(
                    "A change to pilotlight.compositor~press through Config Admin was refused:"
                        + " contrast: expected a number from 0 to 100, not \"400\"."));
  }

  @Test
  public void aBadValueNeverReachesAManagedService() throws Exception {
    List<Object> received = new CopyOnWriteArrayList<>();
    ManagedService spy = given -> received.add(given == null ? "" : given.get("downgrade"));
    ServiceRegistration<?> registration =
        container.register(ManagedService.class, spy, Map.of("service.pid", "pilotlight.deploy"));
    container.site().settings("deploy", "downgrade = false");
    eventually(() -> assertThat(received).contains("false"));

    change(configuration("pilotlight.deploy"), Map.of("downgrade", "perhaps"));
    change(configuration("pilotlight.deploy"), Map.of("downgrade", true));
    eventually(() -> assertThat(received).contains(true));
    assertThat(received).doesNotContain("perhaps");
    registration.unregister();
  }

  @Test
  public void changesThroughListedAndFetchedConfigurationsAndTheFileAllCount() throws Exception {
    addPanel("kiln");
    for (int contrast : new int[] {20, 21, 21, 21}) {
      change(policyOf("kiln"), Map.of("contrast", contrast));
      awaitContrast("kiln", Integer.toString(contrast));
    }
    Configuration fetched = admin().getFactoryConfiguration("pilotlight.compositor", "kiln", "?");
    assertThat(fetched.getProperties().get("contrast")).isEqualTo(21);
    change(fetched, Map.of("contrast", 22));
    awaitContrast("kiln", "22");
    container.site().settings("compositor-kiln", "contrast = 23");
    awaitContrast("kiln", "23");
  }

  @Test
  public void aDeletionTakesThePanelAndItsFile() throws Exception {
    addPanel("door");
    configuration("pilotlight.ssd1322~door").delete();

    assertThat(file("ssd1322-door")).doesNotExist();
    assertThat(Path.of(file("ssd1322-door") + ".deleted")).content().contains(Site.WIDE);
    eventually(() -> assertThat(panels()).doesNotContain("door"));
  }

  @Test
  public void aFactoryConfigurationWithoutANameMakesNoPanel() throws Exception {
    addPanel("named");
    Configuration nameless = admin().createFactoryConfiguration("pilotlight.ssd1322", "?");
    String pid = nameless.getPid();
    nameless.update(FrameworkUtil.asDictionary(Map.of("model", Site.WIDE, "transport", "sim")));

    assertThat(admin().listConfigurations("(service.pid=" + pid + ")")).isNull();
    eventually(() -> assertThat(faults("as in pilotlight.ssd1322~main")).hasSize(1));
    // Configurations are delivered in order, so the nameless one has had its turn after this.
    change(policyOf("named"), Map.of("contrast", 50));
    awaitContrast("named", "50");
    assertThat(panels()).doesNotContain("");
  }

  @Test
  public void healthSaysWhenFileAndNodeDiffer() throws Exception {
    addPanel("mill");
    // A folder in the place of the draft stops the write even for root.
    Files.createDirectories(
        container.site().config().resolve(".pilotlight.compositor-mill.cfg.new/x"));
    change(policyOf("mill"), Map.of("contrast", 30));

    awaitContrast("mill", "30");
    assertThat(file("compositor-mill")).hasContent(POLICY);
    eventually(
        () ->
            assertThat(faults("mill")).singleElement().asString().contains("file and node differ"));
  }

  @Test
  public void theBestRankedTypeChecksAFileAndTheNextTakesOver() throws Exception {
    ServiceRegistration<?> best = registerRefusingType(9);
    ServiceRegistration<?> second = registerRefusingType(5);
    container.site().write("com.example.cfg", "a = 1");
    eventually(() -> assertThat(faults("com.example")).containsExactly("com.example.cfg: a: 9"));
    best.unregister();
    eventually(() -> assertThat(faults("com.example")).containsExactly("com.example.cfg: a: 5"));
    second.unregister();
  }

  private ServiceRegistration<?> registerRefusingType(int ranking) {
    SettingsType type =
        new SettingsType() {
          @Override
          public String pid() {
            return "com.example";
          }

          @Override
          public boolean perPanel() {
            return false;
          }

          @Override
          public List<Description> keys() {
            return List.of();
          }

          @Override
          public List<Problem> check(Map<String, ?> settings) {
            return List.of(Problem.of("a: " + ranking));
          }
        };
    return container.register(SettingsType.class, type, Map.of("service.ranking", ranking));
  }

  @Test
  public void theShellListsAndSets() throws Exception {
    addPanel("pump");
    assertThat(shell("setting compositor-pump contrast 55 shift.pixels \"\"")).isEqualTo("ok");
    assertThat(file("compositor-pump")).hasContent("# Steady, for the camera\ncontrast = 55\n");
    awaitContrast("pump", "55");

    assertThat(shell("settings")).containsPattern("pilotlight.compositor-pump.cfg +contrast +55");
    assertThat(shell("settings compositor-pump")).containsPattern("shift.pixels +2");
    assertThat(shell("setting compositor-pump contrast 400")).contains("from 0 to 100");
    assertThat(shell("setting compositor-pump contrats 4")).contains("Did you mean \"contrast\"?");
    assertThat(shell("setting compositor contrast 4")).contains("pilotlight.compositor~main");
    assertThat(shell("settings compsitor-pump")).contains("Did you mean");
  }

  @Test
  public void theShellSetsKeysOfAFamilyAndHidesPins() throws Exception {
    addPanel("kiln");
    assertThat(shell("setting compositor-kiln pin.boss 0471 pin.shift 8150")).isEqualTo("ok");
    assertThat(shell("setting compositor-kiln pin.shift \"\"")).isEqualTo("ok");
    assertThat(file("compositor-kiln")).hasContent(POLICY + "pin.boss = 0471\n");
    assertThat(shell("settings") + shell("settings compositor-kiln"))
        .containsPattern("kiln.cfg +pin.boss +\\(secret\\)")
        .doesNotContain("0471", "pin.shift");

    assertThat(shell("setting gpio-kiln transport sim input.door GPIO12")).isEqualTo("ok");
    assertThat(shell("settings gpio-kiln")).containsPattern("input.door +GPIO12");
    assertThat(shell("setting gpio-kiln input.a.b GPIO5")).contains("input.a.b: unknown key");
    configuration("pilotlight.gpio~kiln").delete();
  }

  @Test
  public void theShellKeepsAPasswordAsTypedAndNeverShowsIt() throws Exception {
    addPanel("tank");
    String url = "tcp://127.0.0.1:" + Machine.freePort();
    assertThat(shell("setting mqtt url " + url + " username gw password 0070.50")).isEqualTo("ok");
    assertThat(Files.readAllLines(file("mqtt"))).contains("password = 0070.50");
    assertThat(shell("settings") + shell("settings mqtt")).contains(url).doesNotContain("70.5");
    configuration("pilotlight.mqtt").delete();
  }

  private void addPanel(String name) throws IOException {
    container.site().settings("ssd1322-" + name, "model = " + Site.WIDE, "transport = sim");
    container.site().settings("compositor-" + name, POLICY.strip());
    awaitContrast(name, "90");
  }

  private void awaitContrast(String panel, String percent) {
    eventually(
        () ->
            assertThat(container.service(Panel.class, panel).state().get("contrast"))
                .hasToString(percent));
  }

  private static void change(Configuration configuration, Map<String, ?> values)
      throws IOException {
    Dictionary<String, Object> properties = configuration.getProperties();
    values.forEach(properties::put);
    configuration.update(properties);
  }

  private Configuration policyOf(String panel) throws Exception {
    return configuration("pilotlight.compositor~" + panel);
  }

  private Configuration configuration(String pid) throws Exception {
    Configuration[] found = admin().listConfigurations("(service.pid=" + pid + ")");
    assertThat(found).hasSize(1);
    return found[0];
  }

  private ConfigurationAdmin admin() {
    return container.service(ConfigurationAdmin.class);
  }

  private Path file(String name) {
    return container.site().config().resolve("pilotlight." + name + ".cfg");
  }

  private List<String> panels() throws Exception {
    return container.services(Panel.class, null).stream().map(Panel::name).toList();
  }

  private List<String> faults(String containing) {
    return container.service(NodeHealth.class).checks().stream()
        .filter(check -> !check.isOk() && check.detail().contains(containing))
        .map(Check::detail)
        .toList();
  }

  /** Gogo's classes are not on the tests' class path. */
  private String shell(String line) throws Exception {
    Object gogo =
        context.getService(
            context.getServiceReference("org.apache.felix.service.command.CommandProcessor"));
    OutputStream out = new ByteArrayOutputStream();
    try (AutoCloseable session =
        (AutoCloseable)
            gogo.getClass()
                .getMethod(
                    "createSession", InputStream.class, OutputStream.class, OutputStream.class)
                .invoke(gogo, InputStream.nullInputStream(), out, out)) {
      return String.valueOf(
          session.getClass().getMethod("execute", CharSequence.class).invoke(session, line));
    }
  }
}
