package pilotlight.itests.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static pilotlight.itests.rig.Patience.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.inject.Inject;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.osgi.service.metatype.AttributeDefinition;
import org.osgi.service.metatype.MetaTypeService;
import org.osgi.service.metatype.ObjectClassDefinition;
import pilotlight.api.Problem;
import pilotlight.api.health.NodeHealth;
import pilotlight.api.panel.Panel;
import pilotlight.api.settings.SettingsType;
import pilotlight.api.simulation.SimulatedPanel;
import pilotlight.itests.rig.Meter;
import pilotlight.itests.rig.Site;
import pilotlight.testkit.Machine;

@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class BundlesIT {
  private static final int BROKER_PORT = Machine.freePort();
  private static final int WEB_PORT = Machine.freePort();

  @Inject private BundleContext context;
  private Container container;

  @Configuration
  public Option[] everyFeature() throws IOException {
    return Exam.with("framework", "panel", "simulator", "sparkplug", "web", "demo");
  }

  @Before
  public void configureEverything() throws IOException {
    container = new Container(context);
    container
        .site()
        .settings("demo", "port = " + BROKER_PORT)
        .settings("web", "port = " + WEB_PORT)
        .broker("tcp://127.0.0.1:" + BROKER_PORT)
        .simulate("ssd1322", "main", Site.TOUCH)
        .settings("ft5426-main", "transport = sim")
        .simulate("ssd1351", "color", Site.COLOR)
        .simulate("ssd1325", "old", Site.LEGACY);
  }

  @Test
  public void everyBundleIsActive() {
    assertThat(context.getBundles())
        .hasSizeGreaterThan(30)
        .allSatisfy(b -> assertThat(b.getState()).as(b.getSymbolicName()).isEqualTo(Bundle.ACTIVE));
  }

  @Test
  public void everyComponentIsActiveAndTheNodeIsWell() {
    ServiceComponentRuntime runtime = container.service(ServiceComponentRuntime.class);
    eventually(
        () -> {
          // A component that only offers a service starts when that is first used.
          for (ServiceReference<?> service : context.getAllServiceReferences(null, null)) {
            context.getService(service);
          }
          assertThat(runtime.getComponentDescriptionDTOs()).hasSizeGreaterThan(20);
          for (ComponentDescriptionDTO component : runtime.getComponentDescriptionDTOs()) {
            assertThat(runtime.getComponentConfigurationDTOs(component))
                .as(component.name)
                .extracting(one -> one.failure == null ? (Object) one.state : one.failure)
                .containsOnly(ComponentConfigurationDTO.ACTIVE);
          }
          assertThat(container.service(NodeHealth.class).checks())
              .allMatch(check -> check.isOk())
              .extracting(check -> check.part())
              .contains("broker", "touch/main", "display/old", "panel/color");
        });
  }

  @Test
  public void metatypeDescribesEveryKey() throws Exception {
    MetaTypeService metatype = container.service(MetaTypeService.class);
    var types = context.getServiceReferences(SettingsType.class, null);
    assertThat(types).hasSizeGreaterThanOrEqualTo(8);
    for (ServiceReference<SettingsType> reference : types) {
      SettingsType type = context.getService(reference);
      AttributeDefinition[] described =
          metatype
              .getMetaTypeInformation(reference.getBundle())
              .getObjectClassDefinition(type.pid(), null)
              .getAttributeDefinitions(ObjectClassDefinition.ALL);
      assertThat(List.of(described))
          .hasSameSizeAs(type.keys())
          .allSatisfy(key -> assertThat(key.getDescription()).isNotBlank());
    }
  }

  @Test
  public void mutatedSettingsGetOnlyCleanErrors() throws Exception {
    Random random = new Random(7);
    for (SettingsType type : container.services(SettingsType.class, null)) {
      for (int round = 0; round < 1500; round++) {
        Map<String, String> settings = MutatedSettings.of(type, random);
        assertThatCode(() -> assertThat(type.check(settings)).allMatch(BundlesIT::isClean))
            .as("%s", settings)
            .doesNotThrowAnyException();
      }
    }
  }

  private static boolean isClean(Problem problem) {
    return problem.message().matches("[\\w.]+: \\P{Cc}{5,900}")
        && !problem.message().contains("Exception");
  }

  @Test
  public void aPanelComesAndGoesWithItsFile() throws Exception {
    container.site().settings("ssd1322-extra", "model = " + Site.WIDE, "transport = sim");
    SimulatedPanel extra = container.service(SimulatedPanel.class, "extra");
    eventually(() -> assertThat(Meter.isLit(extra.glass().pixels())).isTrue());

    Files.delete(container.site().config().resolve("pilotlight.ssd1322-extra.cfg"));
    eventually(
        () -> {
          assertThat(container.services(Panel.class, "(" + Panel.NAME + "=extra)")).isEmpty();
          assertThat(Meter.isLit(extra.glass().pixels())).isFalse();
        });
  }
}
