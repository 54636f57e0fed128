package org.rebarcheck.detail;

import java.util.List;
import org.rebarcheck.quantity.Length;
import org.rebarcheck.quantity.Load;
import org.rebarcheck.quantity.Ratio;
import org.rebarcheck.quantity.Stress;

/** The bars that would pull one block of concrete out together, seen along their length. */
public final class Group {
  public static final List<Field> EDGES =
      List.of(
          Field.GROUP_EDGE_LEFT,
          Field.GROUP_EDGE_RIGHT,
          Field.GROUP_EDGE_FRONT,
          Field.GROUP_EDGE_BACK);
  private static final FieldSet FIELDS = FieldSet.group("group");

  private final Detail detail;
  private final Reading reading;

  Group(Detail detail, Reading reading) {
    this.detail = detail;
    this.reading = reading;
  }

  /** Whether any field of the group is given. */
  public boolean described() {
    return detail.data().given().meets(FIELDS);
  }

  /**
   * Whether the detail says that there is no group, or that the bar is alone and describes none.
   */
  public boolean absent() {
    return detail.has(Field.GROUP) || (detail.single() && !described());
  }

  public Term<Ratio> bars() {
    boolean row =
        detail.data().si(Field.GROUP_WIDTH) == 0 || detail.data().si(Field.GROUP_LENGTH) == 0;
    if (detail.has(Field.GROUP_BARS) || !row || !detail.has(Field.BAR_COUNT)) {
      return reading.term(Field.GROUP_BARS);
    }
    reading.offers(Field.GROUP_BARS);
    return detail.count().times(detail.bundle());
  }

  public Term<Load> force() {
    return reading.term(Field.GROUP_FORCE);
  }

  public Term<Length> legSpacing() {
    return reading.term(Field.GROUP_LEG_SPACING);
  }

  public Term<Stress> legFy() {
    return reading.term(Field.GROUP_LEG_FY);
  }
}
