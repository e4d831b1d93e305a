package pilotlight.compositor.command;

import pilotlight.api.RefusedException;
import pilotlight.compositor.burnin.Protection;
import pilotlight.compositor.layer.CommandedContent;
import pilotlight.compositor.layer.NoticeOverlay;
import pilotlight.compositor.layer.Showing;
import pilotlight.compositor.scene.Layout;
import pilotlight.compositor.scene.Pager;
import pilotlight.compositor.time.Tick;

/** The commands that say what is to be seen. Each counts as a use of the panel. */
public record ContentCommands(
    CommandedContent commanded, NoticeOverlay notices, Pager pager, Protection protection) {
  /** Shows the page, as when a screen has been put in force. */
  public Answer showPage(Tick tick) {
    commanded.showPage();
    return used(tick);
  }

  Answer showText(byte[] payload, Tick tick) throws RefusedException {
    String text = Payloads.text(payload);
    if (text.isEmpty()) {
      return showPage(tick);
    }
    commanded.showText(text);
    return used(tick);
  }

  Answer showFrame(byte[] payload, Layout layout, Tick tick) throws RefusedException {
    commanded.showFrame(payload, layout, tick.nanos());
    return used(tick);
  }

  Answer turnPage(byte[] payload, Tick tick) throws RefusedException {
    String target = Payloads.word(payload);
    pager.requireKnown(target);
    return turnPage(target, "command", tick);
  }

  /** Shows a page that nobody at the panel has asked for. */
  public Answer turnPage(String target, String cause, Tick tick) {
    pager.turn(target, cause, tick.nanos());
    return showPage(tick);
  }

  Answer showNotice(byte[] payload, Tick tick) throws RefusedException {
    Notification notification = Notification.read(payload);
    notices.show(notification.text(), notification.stay(), tick.nanos());
    return used(tick);
  }

  Answer showTestCard(byte[] payload, Tick tick) throws RefusedException {
    if (Payloads.meansOn(payload)) {
      commanded.showTestCard(tick.nanos());
    } else if (commanded.showing() == Showing.TESTCARD) {
      commanded.showPage();
    }
    return used(tick);
  }

  Answer used(Tick tick) {
    protection.used(tick.nanos());
    return Answer.DONE;
  }
}
