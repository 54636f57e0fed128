package org.rebarcheck.code.eurocode.member;

import java.util.List;
import org.rebarcheck.code.Edition;
import org.rebarcheck.code.eurocode.EurocodeClause;
import org.rebarcheck.code.member.Measured;
import org.rebarcheck.code.member.Region;
import org.rebarcheck.code.member.Reinforcement;
import org.rebarcheck.code.member.Site;
import org.rebarcheck.code.member.Strand;
import org.rebarcheck.code.member.Terms;
import org.rebarcheck.detail.member.Face;
import org.rebarcheck.detail.member.MemberField;
import org.rebarcheck.detail.member.MemberLayout;
import org.rebarcheck.working.Expr;
import org.rebarcheck.working.Working;

/** The lever arm of a region: that of the file, or else that which the steel at its peak leaves. */
final class LeverArms {
  private static final double ALPHA_CC = 0.85;

  private LeverArms() {}

  /** Writes it in the working, and adds what the rules are to test to the facts. */
  static Expr of(Reinforcement steel, Region region, Working sheet, Expr d, List<Measured> facts) {
    List<Strand> strands = steel.spanning(region);
    Site site = steel.site(region.peakFrom(), Strand.ids(strands), null);
    String clause = Edition.of(steel.member()).get(EurocodeClause.SHIFT);
    String name = region.name(steel.member().data().units());
    Expr fromSteel = fromSteel(steel, region, sheet, d);
    double given = steel.layout().si(MemberField.LEVER_ARM);
    if (Double.isFinite(given)) {
      facts.add(
          new EurocodeFacts.GivenLeverArm(
              site,
              Terms.length("lever arm given", given),
              Terms.length("min(0.9 d, d − As fyd/(2 b fcd))", fromSteel.value())));
      return sheet.length("z", clause, "lever arm, as given; " + name, Expr.num(given));
    }
    Expr arm = sheet.length("z", clause, "lever arm; " + name, fromSteel);
    facts.add(
        new EurocodeFacts.LeverArm(
            site, Terms.length("lever arm", arm.value()), Terms.length("d", d.value())));
    // A rule refuses so small an arm; the floor only keeps the forces finite.
    return Expr.named("z", Math.max(arm.value(), d.value() / 2));
  }

  private static Expr fromSteel(Reinforcement steel, Region region, Working sheet, Expr d) {
    MemberLayout layout = steel.layout();
    Expr force =
        Expr.named(
            "A_{s} f_{yd}", Strand.yieldForce(steel.spanning(region)) / sheet.gammaS().value());
    Expr fcd = Expr.named("f_{cd}", ALPHA_CC * steel.whole().fc() / sheet.gammaC().value());
    double flange = layout.si(MemberField.FLANGE_WIDTH);
    boolean inFlange =
        region.face() == Face.BOTTOM
            && force.value() / (flange * fcd.value()) <= layout.si(MemberField.FLANGE_DEPTH);
    Expr b = Expr.named("b", inFlange ? flange : steel.whole().width());
    return Expr.min(d.times(0.9), d.minus(force.over(Expr.product(2, b, fcd))));
  }
}
