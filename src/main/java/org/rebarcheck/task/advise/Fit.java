package org.rebarcheck.task.advise;

import java.util.LinkedHashMap;
import java.util.Map;
import org.rebarcheck.code.Edition;
import org.rebarcheck.code.Family;
import org.rebarcheck.detail.Detail;
import org.rebarcheck.detail.DetailData;
import org.rebarcheck.detail.End;
import org.rebarcheck.detail.Field;
import org.rebarcheck.detail.Location;
import org.rebarcheck.detail.Member;
import org.rebarcheck.detail.Position;
import org.rebarcheck.detail.Type;
import org.rebarcheck.quantity.Dimension;
import org.rebarcheck.quantity.Length;
import org.rebarcheck.quantity.Units;
import org.rebarcheck.quantity.arithmetic.Tolerance;
import org.rebarcheck.text.Figures;

/** Keeps a changed bar inside the section, where that is given, by enlarging the member. */
final class Fit {
  private final DetailData original;
  private final boolean acrossTheDepth;

  Fit(DetailData original) {
    this.original = original;
    this.acrossTheDepth = runsAcrossTheDepth(new Detail(original));
  }

  /** The dimensions of the section that must grow to hold the changed detail. */
  Map<String, String> enlargement(DetailData changed) {
    Map<String, String> larger = new LinkedHashMap<>();
    if (acrossTheDepth) {
      enlarge(Field.SECTION_DEPTH, changed, depthTaken(changed), depthTaken(original), larger);
    } else if (liesFlat(new Detail(original))) {
      enlarge(Field.SECTION_DEPTH, changed, hookDepth(changed), hookDepth(original), larger);
    }
    enlarge(Field.SECTION_WIDTH, changed, widthTaken(changed), widthTaken(original), larger);
    return larger;
  }

  private void enlarge(
      Field field,
      DetailData changed,
      double taken,
      double takenBefore,
      Map<String, String> larger) {
    // An unknown dimension is NaN, and so asks for nothing.
    if (taken > changed.si(field)
        && !Tolerance.equal(taken, changed.si(field))
        && !Tolerance.atMost(taken, takenBefore)) {
      double step = Stock.step(field, Dimension.LENGTH, changed.units());
      larger.put(
          field.key(),
          Figures.exact(new Length(Tolerance.ceil(taken / step) * step), changed.units()));
    }
  }

  /**
   * No field gives the direction of the bar. One that is longer than the section is deep runs along
   * its member, unless it is in a joint; so does a straight bar in a beam or slab.
   */
  private static boolean runsAcrossTheDepth(Detail detail) {
    DetailData data = detail.data();
    boolean spans = detail.member() == Member.BEAM || detail.member() == Member.SLAB;
    boolean stopsAtAFace = !spans || detail.end() != End.STRAIGHT || data.has(Field.COVER_END);
    return detail.type() == Type.ANCHORAGE
        && !liesFlat(detail)
        && (detail.location() == Location.JOINT
            || (stopsAtAFace && data.si(Field.PROVIDED) <= data.si(Field.SECTION_DEPTH)));
  }

  /**
   * The bars of a slab, and the top mat of a footing, lie in its plane, and so a hook must turn
   * within its depth.
   */
  private static boolean liesFlat(Detail detail) {
    return detail.location() != Location.JOINT
        && (detail.member() == Member.SLAB
            || (detail.member() == Member.FOOTING
                && detail.states(Field.BAR_POSITION, Position.TOP)));
  }

  /**
   * The depth that an upright hook takes with its covers, at the least bend and tail unless they
   * are given.
   */
  private static double hookDepth(DetailData data) {
    Detail detail = new Detail(data);
    double db = detail.db().si();
    boolean aci = Edition.of(data).family() == Family.ACI;
    double bend = given(data, Field.HOOK_BEND, (aci ? 6 : 4) * db);
    double hook =
        switch (detail.end()) {
          case HOOK_90 -> db + bend / 2 + given(data, Field.HOOK_TAIL, (aci ? 12 : 5) * db);
          case HOOK_180, LOOP -> 2 * db + bend;
          case STRAIGHT, HEAD -> 0;
        };
    return hook == 0 ? 0 : hook + 2 * given(data, Field.COVER_FACE, 0);
  }

  private static double depthTaken(DetailData data) {
    Detail detail = new Detail(data);
    double head =
        detail.end() == End.HEAD ? given(data, Field.HEAD_THICKNESS, detail.db().si()) : 0;
    double usualCover =
        (detail.member() == Member.FOOTING ? 3 : 2) * (data.units() == Units.SI ? 25 : 25.4);
    return data.si(Field.PROVIDED) + head + given(data, Field.COVER_END, usualCover);
  }

  private static double widthTaken(DetailData data) {
    Detail detail = new Detail(data);
    double bars = given(data, Field.BAR_COUNT, 1);
    double each = detail.db().si() * (detail.type() == Type.LAP ? 2 : 1);
    double gap = detail.clearSpacing().si();
    return 2 * given(data, Field.COVER_SIDE, 0)
        + bars * each
        + (Double.isFinite(gap) ? (bars - 1) * gap : 0);
  }

  private static double given(DetailData data, Field field, double otherwise) {
    return Double.isFinite(data.si(field)) ? data.si(field) : otherwise;
  }
}
