package pilotlight.driver.core.command;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.slf4j.LoggerFactory;
import pilotlight.api.driver.DisplayDriver;
import pilotlight.api.transport.Transport;
import pilotlight.foundation.blank.BlankPlan;
import pilotlight.foundation.device.GpioDriver;
import pilotlight.foundation.node.LauncherLink;
import pilotlight.foundation.node.RuntimeFolder;
import pilotlight.foundation.retry.Routine;
import pilotlight.foundation.settings.SettingsName;
import pilotlight.foundation.store.Folders;
import pilotlight.foundation.watch.FileWatch;

/** Keeps a {@link BlankPlan} stored for the settings files, as long as all drivers are our own. */
@Component(service = {})
public final class BlankPlanComponent {
  /** Lets the first picture go first, and a swap come to its end. */
  private static final Duration DELAY = Duration.ofSeconds(2);

  private final BundleContext context;
  private final List<ServiceReference<?>> offers = new CopyOnWriteArrayList<>();
  private final AtomicBoolean offersChanged = new AtomicBoolean();
  private final Routine routine = new Routine("blank-plan", this::step);
  private final Path config;
  private final Optional<RuntimeFolder> runtime;
  private final FileWatch watch;
  private boolean outdated;

  /** Starts nothing yet: the services are bound first. */
  @Activate
  public BlankPlanComponent(BundleContext context) {
    this.context = context;
    config = Folders.of(context).config();
    runtime = RuntimeFolder.of(context);
    watch =
        FileWatch.ofFolder(
            config, name -> SettingsName.ofFile(name).isPresent(), System.nanoTime());
  }

  @Activate
  void start() {
    if (runtime.isPresent()) {
      watch.wakeOnEvents(routine::wake);
      routine.start();
    }
  }

  /** The plan stays: it is for the time after the node. */
  @Deactivate
  void stop() {
    routine.close();
    watch.close();
  }

  @Reference(
      service = DisplayDriver.class,
      unbind = "remove",
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC)
  void addDisplayDriver(ServiceReference<?> offer) {
    add(offer);
  }

  @Reference(
      service = GpioDriver.class,
      unbind = "remove",
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC)
  void addGpioDriver(ServiceReference<?> offer) {
    add(offer);
  }

  @Reference(
      service = Transport.class,
      target = "(" + Transport.NAME + "=" + BlankPlan.TRANSPORT + ")",
      unbind = "remove",
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC)
  void addTransport(ServiceReference<?> offer) {
    add(offer);
  }

  void remove(ServiceReference<?> offer) {
    offers.remove(offer);
  }

  private void add(ServiceReference<?> offer) {
    offers.add(offer);
    offersChanged.set(true);
    routine.wake();
  }

  private Duration step() {
    outdated |= watch.changed(System.nanoTime());
    if (offersChanged.getAndSet(false)
        || (outdated && LauncherLink.of(context).installing().getAsBoolean())) {
      outdated = true;
      return DELAY;
    }
    if (outdated) {
      outdated = false;
      runtime.ifPresent(this::renew);
    }
    return watch.untilNextLook(System.nanoTime());
  }

  private void renew(RuntimeFolder folder) {
    try {
      BlankPlan.forget(folder);
      Optional<BlankPlan> plan = plan(List.copyOf(offers));
      if (plan.isPresent()) {
        plan.get().store(folder);
      }
    } catch (IOException e) {
      LoggerFactory.getLogger(getClass()).debug("blank will have to read the settings.", e);
    }
  }

  /** Without the GPIO driver, as in the middle of its swap, a plan would leave outputs on. */
  private Optional<BlankPlan> plan(List<ServiceReference<?>> present) throws IOException {
    if (!present.stream().allMatch(BlankPlanComponent::isOurs)) {
      return Optional.empty();
    }
    List<DisplayDriver> displays = new ArrayList<>();
    List<GpioDriver> gpio = new ArrayList<>();
    try {
      for (ServiceReference<?> offer : present) {
        Object service = context.getService(offer);
        if (service instanceof DisplayDriver driver) {
          displays.add(driver);
        } else if (service instanceof GpioDriver driver) {
          gpio.add(driver);
        }
      }
      return gpio.isEmpty() ? Optional.empty() : BlankPlanner.plan(config, displays, gpio);
    } finally {
      present.forEach(context::ungetService);
    }
  }

  private static boolean isOurs(ServiceReference<?> offer) {
    Bundle bundle = offer.getBundle();
    return bundle != null && String.valueOf(bundle.getSymbolicName()).startsWith("pilotlight.");
  }
}
