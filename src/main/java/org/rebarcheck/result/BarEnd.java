package org.rebarcheck.result;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rebarcheck.quantity.Length;

/**
 * One end of a bar of a member.
 *
 * @param bar the id of the bar
 * @param side which end it is
 * @param at where it lies along the member
 * @param anchorage the detail that the end makes at full stress, with its working. It has no
 *     provided length, so its verdict says nothing of the member
 * @param search internal: finds the reach when it is asked for
 * @param advised internal: where advice would put the end, which for a saving can be short of its
 *     reach
 */
public record BarEnd(
    String bar,
    Side side,
    Length at,
    DetailResult anchorage,
    Supplier<Optional<Length>> search,
    Supplier<Optional<Length>> advised) {
  /** Returns the length that develops the bar at this end, or null if no method gives one. */
  public @Nullable Length length() {
    return anchorage.required();
  }

  /**
   * Returns where this end must reach, with all else unchanged. If it passes its rules, that is as
   * far back as it goes on passing. If not, it is the nearest point beyond that passes, or null if
   * there is none.
   */
  public @Nullable Length reach() {
    return search.get().orElse(null);
  }
}
