package pilotlight.compositor.wiring;

import java.nio.file.Path;
import java.util.Optional;
import pilotlight.api.widget.WidgetType;
import pilotlight.compositor.source.AssetStore;
import pilotlight.foundation.node.SafeMode;
import pilotlight.foundation.store.Folders;
import pilotlight.screen.model.Resources;

/** The assets and widget types that all screens draw on. Thread-safe. */
public record NodeResources(AssetStore assets, WidgetTypes widgetTypes, ChangeSignal changes)
    implements Resources {
  static NodeResources of(Folders folders, SafeMode safeMode) {
    ChangeSignal changes = new ChangeSignal();
    return new NodeResources(
        new AssetStore(folders, safeMode, changes::fire), new WidgetTypes(changes::fire), changes);
  }

  @Override
  public Optional<byte[]> asset(String name) {
    return assets.get(name);
  }

  @Override
  public Optional<Path> assetFile(String name) {
    return assets.file(name);
  }

  @Override
  public Optional<WidgetType> widgetType(String name) {
    return widgetTypes.get(name);
  }
}
