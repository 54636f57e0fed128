package org.rebarcheck.code.aci.member;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rebarcheck.code.member.Facts;
import org.rebarcheck.code.member.Measured;
import org.rebarcheck.code.member.Region;
import org.rebarcheck.code.member.RegionStudy;
import org.rebarcheck.code.member.Reinforcement;
import org.rebarcheck.code.member.Site;
import org.rebarcheck.code.member.Strand;
import org.rebarcheck.code.member.Terms;
import org.rebarcheck.detail.End;
import org.rebarcheck.detail.Support;
import org.rebarcheck.detail.member.Bearing;
import org.rebarcheck.detail.member.DrawnBar;
import org.rebarcheck.detail.member.Face;
import org.rebarcheck.detail.member.MemberLayout;
import org.rebarcheck.result.DetailResult;
import org.rebarcheck.result.Side;
import org.rebarcheck.result.Status;

/** Measures the bars of a region that go on to a support or a point of inflection. */
final class SupportsAndInflections {
  private final RegionSteel bars;
  private final Reinforcement steel;
  private final Region region;
  private final List<Measured> facts;
  private final List<RegionStudy.Placed> details;

  /** Adds what it measures to the facts, and any detail that gives no length to the details. */
  SupportsAndInflections(RegionSteel bars, List<Measured> facts, List<RegionStudy.Placed> details) {
    this.bars = bars;
    this.steel = bars.steel;
    this.region = bars.region;
    this.facts = facts;
    this.details = details;
  }

  void measure(Side side) {
    if (region.face() == Face.BOTTOM) {
      bottomSteel(side);
    } else if (region.home() != side && !bars.span.isCantilever()) {
      topSteel(side);
    }
  }

  private void bottomSteel(Side side) {
    Bearing support = bars.span.support(side);
    double face = bars.span.end(side);
    if (support != null) {
      facts.add(
          new Facts.SupportSteel(
              steel.site(face, Strand.ids(bars.counted), side),
              support.simple(),
              new Facts.Steel(bars.counted, bars.counted, face, side)));
    }
    if (support != null && support.simple()) {
      double shear = Math.max(steel.whole().shearAt(support.at()), bars.span.shear().at(face));
      zeroMoment(
          side,
          support.at(),
          shear,
          bars.counted.stream().filter(strand -> bars.runsOut(strand, side)).toList(),
          support);
    }
    double inflection = region.moment().lastAbove(0, side).orElseThrow();
    if (bars.span.holds(inflection)
        || (support != null && !support.simple() && region.moment().at(face) == 0)) {
      zeroMoment(
          side,
          inflection,
          bars.span.shear().at(inflection),
          bars.counted.stream()
              .filter(strand -> strand.past(inflection, side) > -MemberLayout.SAME_PLACE)
              .toList(),
          null);
    }
  }

  private void zeroMoment(
      Side side, double at, double shear, List<Strand> there, @Nullable Bearing support) {
    double lever = 1000 * bars.flexure.nominal(Strand.yieldForce(there)) / shear;
    for (Strand strand : Double.isFinite(lever) ? there : List.<Strand>of()) {
      DrawnBar bar = strand.bar(side);
      DetailResult straight = steel.details().ofStraightEnd(steel.layout(), bar, side);
      boolean hooked =
          support != null
              && strand.past(at, side) > MemberLayout.SAME_PLACE
              && bar.end(side) != End.STRAIGHT
              && steel.detail(bar, side).methods().stream()
                  .anyMatch(
                      method ->
                          method.status() == Status.PERMITTED
                              && straight.method(method.name()).isEmpty());
      Site site = steel.site(at, List.of(bar.id()), side);
      if (straight.required() != null) {
        facts.add(
            new AciFacts.ZeroMoment(
                site,
                support != null,
                support != null && support.support() == Support.DIRECT,
                hooked,
                Terms.length("straight development length", Reinforcement.required(straight)),
                Terms.length("Mn/Vu", lever),
                Terms.length("la", strand.past(at, side)),
                bars.d,
                Terms.length("db", strand.diameter(side))));
      } else if (!hooked) {
        Reinforcement.noLength(straight, site).ifPresent(facts::add);
        details.add(new RegionStudy.Placed(straight, site));
      }
    }
  }

  private void topSteel(Side side) {
    boolean ends = bars.span.hogging().least() == 0;
    double inflection =
        ends ? region.moment().lastAbove(0, side).orElseThrow() : bars.span.end(side);
    Map<Boolean, List<Strand>> through =
        bars.counted.stream()
            .collect(Collectors.partitioningBy(strand -> bars.runsOut(strand, side)));
    facts.add(
        new AciFacts.TopSteel(
            steel.site(inflection, Strand.ids(bars.counted), side),
            new Facts.Steel(
                bars.counted,
                ends ? requireNonNull(through.get(false)) : List.of(),
                inflection,
                side),
            new Facts.Steel(
                bars.counted, requireNonNull(through.get(true)), bars.span.end(side), side),
            bars.d,
            Terms.length("clear span", bars.span.length())));
  }
}
