package pilotlight.compositor.layer;

import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Frame;
import pilotlight.screen.AlarmBar;

/** A dashed line along the top, where it hides no digit: all active alarms are acknowledged. */
record AlarmMark(int rgb, Box area) implements Layer {
  /** It takes no touch from what lies under it. */
  @Override
  public Box box() {
    return new Box(0, 0, 0, 0);
  }

  @Override
  public void draw(Frame picture) {
    AlarmBar.drawMark(picture, area, rgb);
  }

  @Override
  public Box leaves(Box room) {
    return Paint.between(room, area.y() + 1, room.bottom());
  }
}
