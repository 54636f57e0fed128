package org.rebarcheck.task.member;

import static java.util.Objects.requireNonNull;

import org.rebarcheck.detail.DetailData;
import org.rebarcheck.detail.member.DrawnBar;
import org.rebarcheck.detail.member.MemberLayout;
import org.rebarcheck.engine.Engine;
import org.rebarcheck.quantity.Dimension;
import org.rebarcheck.quantity.Length;
import org.rebarcheck.quantity.Units;
import org.rebarcheck.result.BarEnd;
import org.rebarcheck.result.DetailResult;
import org.rebarcheck.result.Side;
import org.rebarcheck.text.Figures;

/** Checks a member again with its bars moved, in steps of a whole inch or 10 mm. */
final class Redrawing {
  final DetailResult drawn;
  final double step;
  private final Engine engine;

  Redrawing(Engine engine, DetailResult drawn) {
    this.engine = engine;
    this.drawn = drawn;
    step = drawn.units() == Units.US ? Dimension.LENGTH.siPerUnit(Units.US) : 10;
  }

  DetailResult check(MemberLayout layout) {
    return engine.check(DetailData.of(drawn).asMember(layout));
  }

  static MemberLayout layout(DetailResult member) {
    return requireNonNull(DetailData.of(member).layout());
  }

  static DrawnBar bar(MemberLayout layout, String id) {
    return layout.bars().stream().filter(bar -> bar.id().equals(id)).findFirst().orElseThrow();
  }

  String shown(double mm) {
    return Figures.of(new Length(mm), drawn.units());
  }

  static String hand(Side side) {
    return side == Side.FROM ? "left" : "right";
  }

  /**
   * How far an end is from its reach; negative if it has steel to spare, and 0 if it has no reach.
   */
  static double shortfall(BarEnd end) {
    Length reach = end.reach();
    return reach == null ? 0 : (reach.si() - end.at().si()) * end.side().outward();
  }
}
