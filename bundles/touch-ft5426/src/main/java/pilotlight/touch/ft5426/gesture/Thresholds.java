package pilotlight.touch.ft5426.gesture;

import java.time.Duration;

/**
 * What tells one gesture from another.
 *
 * @param travel the pixels that a swipe must cover, and a pinch must open or close by
 * @param doubleTap the longest pause between two taps, and so how long a single one is held back
 * @param asksChip whether the chip's gesture register decides swipes and zooms when it has a
 *     verdict
 */
public record Thresholds(int travel, Duration longPress, Duration doubleTap, boolean asksChip) {}
