package pilotlight.compositor.wiring;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import pilotlight.api.TimeSource;
import pilotlight.api.broker.Broker;
import pilotlight.api.display.Display;
import pilotlight.api.tag.Tags;
import pilotlight.api.touch.Touchscreen;
import pilotlight.api.widget.WidgetType;
import pilotlight.compositor.burnin.Policy;
import pilotlight.compositor.source.AssetStore;
import pilotlight.foundation.store.Folders;
import pilotlight.foundation.store.Handover;
import pilotlight.screen.model.Resources;

/**
 * All that the panels share. Thread-safe. A loop looks up what it needs, so a service that comes or
 * goes only has to wake it.
 */
public final class Services implements Resources {
  /** The name of a service that the node has one of. */
  public static final String ONLY = "";

  public final Registry<Display> displays = new Registry<>(this::wakeAll);
  public final Registry<Touchscreen> touchscreens = new Registry<>(this::wakeAll);
  public final Registry<Policy> policies = new Registry<>(this::wakeAll);
  public final Registry<Tags> tags = new Registry<>(this::wakeAll);
  public final Registry<Broker> brokers = new Registry<>(this::wakeAll);
  public final Registry<WidgetType> widgetTypes = new Registry<>(this::resourcesChanged);
  public final Observers observers;

  /** What wakes each loop. */
  public final List<Runnable> loops = new CopyOnWriteArrayList<>();

  public final TimeSource time;
  public final Folders folders;
  public final Handover handover;
  public final AssetStore assets;

  private final AtomicInteger edition = new AtomicInteger();
  private final AtomicInteger resourceEdition = new AtomicInteger();

  /** Starts with no service. */
  public Services(TimeSource time, Folders folders, Handover handover) {
    this.time = time;
    this.folders = folders;
    this.handover = handover;
    this.observers = new Observers(time);
    this.assets = new AssetStore(folders, this::resourcesChanged);
  }

  @Override
  public Optional<byte[]> asset(String name) {
    return assets.get(name);
  }

  @Override
  public Optional<WidgetType> widgetType(String name) {
    return widgetTypes.get(name);
  }

  /** Returns a number that changes when anything here does. */
  public int edition() {
    return edition.get();
  }

  /** Returns a number that changes when a pushed asset or a widget type comes or goes. */
  public int resourceEdition() {
    return resourceEdition.get();
  }

  private void resourcesChanged() {
    resourceEdition.incrementAndGet();
    wakeAll();
  }

  /** Has every loop look again. */
  public void wakeAll() {
    edition.incrementAndGet();
    loops.forEach(Runnable::run);
  }
}
