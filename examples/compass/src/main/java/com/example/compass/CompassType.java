package com.example.compass;

import org.osgi.service.component.annotations.Component;
import pilotlight.api.RefusedException;
import pilotlight.api.widget.Options;
import pilotlight.api.widget.Widget;
import pilotlight.api.widget.WidgetType;

/** Adds {@code type: example.compass} to the screen format. */
@Component
public final class CompassType implements WidgetType {
  @Override
  public String name() {
    return "example.compass";
  }

  @Override
  public Widget create(Options options) throws RefusedException {
    String tag = options.tag("tag").orElseThrow(() -> new RefusedException("it needs a tag."));
    return new Compass(tag, options.color("needle").orElse(0xFFFFFF));
  }
}
