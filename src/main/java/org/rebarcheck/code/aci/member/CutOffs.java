package org.rebarcheck.code.aci.member;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.rebarcheck.code.member.ClearSpan;
import org.rebarcheck.code.member.Measured;
import org.rebarcheck.code.member.Region;
import org.rebarcheck.code.member.Reinforcement;
import org.rebarcheck.code.member.Strand;
import org.rebarcheck.code.member.Terms;
import org.rebarcheck.detail.member.MemberField;
import org.rebarcheck.detail.member.MemberLayout;
import org.rebarcheck.quantity.Length;
import org.rebarcheck.quantity.Units;
import org.rebarcheck.result.Side;
import org.rebarcheck.text.Figures;

/** Measures where the bars of a region stop, against where they are no longer needed. */
final class CutOffs {
  private final RegionSteel bars;
  private final Reinforcement steel;
  private final Region region;
  private final List<Measured> facts;

  /** Adds what it measures to the facts. */
  CutOffs(RegionSteel bars, List<Measured> facts) {
    this.bars = bars;
    this.steel = bars.steel;
    this.region = bars.region;
    this.facts = facts;
  }

  void measure(Side side) {
    cutOffs(side);
    bars.counted.forEach(strand -> tensionEnd(strand, side));
  }

  /**
   * How far out a strand goes, for ordering. All that enter a support or reach a tip go equally
   * far.
   */
  private double extent(Strand strand, Side side) {
    return bars.runsOut(strand, side) ? Double.MAX_VALUE : strand.past(0, side);
  }

  /**
   * The farthest point at which the moment exceeds the strength of the bars that run farther than
   * this one; or the peak.
   */
  private double theoreticalCutOff(Strand strand, Side side) {
    List<Strand> farther =
        bars.counted.stream()
            .filter(other -> extent(other, side) > extent(strand, side) + MemberLayout.SAME_PLACE)
            .toList();
    return region.moment().lastAbove(bars.strength(farther), side).orElse(region.peak(side));
  }

  private void cutOffs(Side side) {
    Units units = steel.member().data().units();
    for (Strand strand : bars.counted) {
      if (!bars.runsOut(strand, side)) {
        double cutOff = theoreticalCutOff(strand, side);
        facts.add(
            new AciFacts.CutOff(
                steel.site(strand, side),
                "the theoretical cut-off (at " + Figures.of(new Length(cutOff), units) + ")",
                Terms.length("run", strand.past(cutOff, side)),
                bars.d,
                Terms.length("db", strand.diameter(side))));
      }
      bars.counted.stream()
          .filter(other -> extent(other, side) + MemberLayout.SAME_PLACE < extent(strand, side))
          .max(Comparator.comparingDouble(other -> extent(other, side)))
          .ifPresent(
              before -> {
                double cutOff = theoreticalCutOff(before, side);
                String point =
                    "the theoretical cut-off of "
                        + before.bar(side).id()
                        + " (at "
                        + Figures.of(new Length(cutOff), units)
                        + ")";
                facts.add(
                    new AciFacts.ContinuingBar(
                        steel.site(strand, side),
                        point,
                        Terms.length("run", strand.past(cutOff, side)),
                        bars.length(strand, side)));
              });
    }
  }

  /**
   * An end belongs to the last peak that its bar spans, though it may lie in another region or
   * span.
   */
  private void tensionEnd(Strand strand, Side side) {
    double end = strand.at(side);
    Optional<ClearSpan> within =
        steel.whole().spans().stream()
            .filter(
                each ->
                    (each.holds(end) || Math.abs(each.end(side) - end) <= MemberLayout.SAME_PLACE)
                        && each.moment(region.face()).at(end) > 0)
            .findAny();
    boolean last =
        steel.whole().regions().stream()
            .noneMatch(
                other ->
                    other.face() == region.face()
                        && other.isSpannedBy(strand)
                        && (other.peak(side) - region.peak(side)) * side.outward() > 0);
    if (within.isEmpty() || !last || steel.reachesTip(strand, side)) {
      return;
    }
    List<Strand> there =
        region.holds(end)
            ? bars.counted
            : steel.whole().regions().stream()
                .filter(
                    other ->
                        other.face() == region.face()
                            && other.holds(end)
                            && steel.hasLengths(other))
                .findFirst()
                .map(other -> new RegionSteel(steel, other).counted)
                .orElse(List.of());
    List<Strand> goingOn =
        there.stream()
            .filter(
                other ->
                    other.past(end, side) > MemberLayout.SAME_PLACE
                        && other.past(end, side.opposite()) > 0)
            .toList();
    double shearStrength = steel.layout().si(MemberField.SHEAR_STRENGTH);
    facts.add(
        new AciFacts.TensionEnd(
            steel.site(strand, side),
            Terms.length("db", strand.diameter(side)),
            Terms.force("Vu where the bar ends in tension", within.get().shear().at(end)),
            Double.isFinite(shearStrength),
            Terms.force("φVn", shearStrength),
            Terms.moment("φMn of the bars that go on", bars.strength(goingOn)),
            Terms.moment("Mu", within.get().moment(region.face()).at(end))));
  }
}
