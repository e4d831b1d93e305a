package pilotlight.compositor.command;

import pilotlight.api.RefusedException;
import pilotlight.api.panel.Origin;
import pilotlight.compositor.calibration.Calibration;
import pilotlight.compositor.input.KeyInput;
import pilotlight.compositor.scene.Layout;
import pilotlight.compositor.scene.Scenes;
import pilotlight.compositor.time.Tick;
import pilotlight.foundation.keypad.PanelKey;
import pilotlight.foundation.settings.Syntax;

/** Carries out the requests to a running panel, on its thread. */
public record Commands(
    ContentCommands content,
    GlassCommands glass,
    AlarmCommands alarms,
    KeyInput keys,
    Calibration calibration,
    Scenes scenes) {
  /** Does as {@link Action#apply} does. */
  public Answer apply(Verb verb, byte[] payload, Tick tick) throws RefusedException {
    Layout layout = scenes.current().layout();
    return switch (verb) {
      case TEXT -> content.showText(payload, tick);
      case FRAME -> content.showFrame(payload, layout, tick);
      case PAGE -> content.turnPage(payload, tick);
      case NOTIFY -> content.showNotice(payload, tick);
      case TESTCARD -> content.showTestCard(payload, tick);
      case CALIBRATE -> calibrate(payload, tick);
      case CONTRAST -> glass.setContrast(payload);
      case POWER -> glass.setPower(payload, tick);
      case SCREENSHOT -> glass.screenshot();
      case HEATMAP -> glass.heatMap(layout, tick);
      case WEAR_RESET -> glass.resetWear(payload, tick);
      case ACK -> alarms.acknowledge(payload);
      case KEY -> pressKey(payload);
    };
  }

  /** Does as {@link Scenes#setScreen} does. */
  public Answer setScreen(Origin origin, byte[] document, boolean restated, Tick tick)
      throws RefusedException {
    scenes.setScreen(origin, document, restated, tick);
    return Answer.DONE;
  }

  private Answer calibrate(byte[] payload, Tick tick) throws RefusedException {
    if (Payloads.meansOn(payload)) {
      calibration.start();
    } else {
      calibration.stop();
    }
    return content.used(tick);
  }

  private Answer pressKey(byte[] payload) throws RefusedException {
    keys.command(Syntax.choice(PanelKey.class).parse(Payloads.word(payload)));
    return Answer.DONE;
  }
}
