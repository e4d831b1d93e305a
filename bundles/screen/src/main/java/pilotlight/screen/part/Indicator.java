package pilotlight.screen.part;

/**
 * A widget whose picture follows from the tags that it reads and the turns that it {@linkplain
 * ViewContext#dueIn asks for}. It is drawn again only when one of those says so, while any other
 * widget is drawn at every turn.
 */
public interface Indicator extends WidgetSpec {}
