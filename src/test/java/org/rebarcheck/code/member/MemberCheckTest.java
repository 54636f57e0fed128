package org.rebarcheck.code.member;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rebarcheck.testing.Spans.BALCONY;
import static org.rebarcheck.testing.Spans.EUROCODE;
import static org.rebarcheck.testing.Spans.MCCORMAC;
import static org.rebarcheck.testing.Spans.ON_WIDE_SUPPORTS;
import static org.rebarcheck.testing.Spans.check;
import static org.rebarcheck.testing.Spans.end;
import static org.rebarcheck.testing.Spans.findings;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rebarcheck.quantity.Quantity;
import org.rebarcheck.quantity.Units;
import org.rebarcheck.result.DetailResult;
import org.rebarcheck.result.Finding;
import org.rebarcheck.result.Outcome;
import org.rebarcheck.result.Side;
import org.rebarcheck.result.Verdict;

class MemberCheckTest {
  @Test
  void theWorkedCheckUnderEurocode() {
    DetailResult beam = check(EUROCODE);
    assertThat(requireNonNull(beam.member()).working().get())
        .anySatisfy(step -> assertThat(si(step.value())).isCloseTo(618.75, within(0.01)));
    assertThat(si(end(beam, "b", Side.FROM).length())).isCloseTo(607.6, within(0.1));
    assertThat(si(findings(beam, "support-force").get(0).actual())).isCloseTo(288.75, within(0.01));
    assertThat(si(findings(beam, "support-anchorage").get(0).limit())).isCloseTo(321, within(0.5));
    DetailResult anchored = check(ON_WIDE_SUPPORTS);
    assertThat(anchored.verdict()).isEqualTo(Verdict.PASS);
    assertThat(si(end(anchored, "b", Side.FROM).reach())).isCloseTo(538, within(1.0));
    assertThat(si(end(anchored, "b", Side.TO).reach())).isCloseTo(8000 - 538, within(1.0));
  }

  @Test
  void theCutOffOfMcCormacAndBrown() {
    // The book's bars, of 0.785 in2 each.
    DetailResult beam = check(MCCORMAC.replace("'#8'", "25.4 mm"));
    assertThat(us(findings(beam, "capacity").get(0).actual())).isCloseTo(359.7, within(0.3));
    assertThat(cutOffInFeet(beam)).isCloseTo(4.88, within(0.01));
  }

  /** Wight, Example 8-4. The load and the span are those that give M = 46.5x − 1.91x². */
  @Test
  void theCutOffOfWight() {
    DetailResult beam =
        check(
            MCCORMAC
                .replace("width: 18, depth: 30", "width: 12, depth: 24")
                .replace("depth: 27", "depth: 21.5")
                .replace("2.8 kip", "3.82 kip")
                .replace("at: 384", "at: 292.147")
                .replace("'#8', count: 2, from: -8, to: 392", "'#9', count: 2, from: -8, to: 300")
                .replace("to: 360", "to: 268"));
    assertThat(cutOffInFeet(beam)).isCloseTo(4.83, within(0.02));
  }

  @ParameterizedTest
  @CsvSource({"ec2-2004, ec2-2004", "ec2-2004-uk, ec2-2004-uk", "ec2-2004-uk, ec2-2004"})
  void aRuleOnMembersCanBeWaived(String code, String named) {
    String file = ON_WIDE_SUPPORTS.replace("ec2-2004", code).replace("from: 500", "from: 700");
    assertThat(check(file).verdict()).isEqualTo(Verdict.FAIL);
    DetailResult waived =
        check(
            file
                + "waivers:\n  - {detail: B1, rule: "
                + named
                + "/member/envelope, reason: Shown by a truss model, approved-by: CD}\n");
    assertThat(waived.verdict().isAccepted()).isTrue();
    assertThat(waived.verdict()).isNotEqualTo(Verdict.PASS);
    assertThat(waived.findings(Outcome.WAIVED))
        .extracting(Finding::rule)
        .containsOnly(code + "/member/envelope");
    assertThat(waived.warnings()).isEmpty();
  }

  @Test
  void aWaiverOfOneRuleLeavesTheOthers() {
    DetailResult beam =
        check(
            EUROCODE.replace("from: 500", "from: 700")
                + "waivers:\n  - {detail: B1, rule: ec2-2004/member/envelope, reason: Shown by a truss model, approved-by: CD}\n");
    assertThat(beam.verdict()).isEqualTo(Verdict.FAIL);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mc-2010", "bs-8110", "gb-50010"})
  void otherCodesAreIncomplete(String code) {
    DetailResult beam =
        check(
            ON_WIDE_SUPPORTS
                .replace("ec2-2004", code)
                .replace("spacing: 200", "spacing: 100")
                .replaceAll(" +(cot-theta|lever-arm).*\n", ""));
    assertThat(beam.verdict()).isEqualTo(Verdict.INCOMPLETE);
    assertThat(findings(beam, "code"))
        .extracting(Finding::outcome)
        .containsExactly(Outcome.UNKNOWN);
  }

  @ParameterizedTest
  @CsvSource({
    "aci-318-14, beam, 9.7.3.3",
    "aci-318-14, slab, 7.7.3.3",
    "aci-318-11, slab, 12.10.3"
  })
  void aSlabCitesItsOwnClausesUnderAci(String code, String member, String clause) {
    assertThat(
            findings(
                check(
                    MCCORMAC
                        .replace("aci-318-14", code)
                        .replace("member: beam", "member: " + member)),
                "extension"))
        .extracting(Finding::clause)
        .containsOnly(clause);
  }

  @ParameterizedTest
  @CsvSource({"beam, 9.2.1.4(1), 628.3", "slab, 9.3.1.2(1), 1256.6"})
  void aSlabAnchorsHalfItsSteelUnderEurocode(String member, String clause, double area) {
    Finding share =
        findings(
                check(ON_WIDE_SUPPORTS.replace("member: beam", "member: " + member)),
                "simple-support")
            .get(0);
    assertThat(share.clause()).isEqualTo(clause);
    assertThat(si(share.limit())).isCloseTo(area, within(1.0));
  }

  @Test
  void barsThatHandOverTheirForceAreTestedAsALap() {
    // 234/245.9 of 1.5 × 305.6.
    Finding overlap =
        findings(
                check(
                    BALCONY
                        .replace("-550, to: 1765", "0, to: 1765")
                        .replace("-550, to: 1000", "-300, to: 420")),
                "overlap")
            .get(0);
    assertThat(overlap.outcome()).isEqualTo(Outcome.FAIL);
    assertThat(si(overlap.limit())).isCloseTo(436.2, within(0.2));
  }

  @Test
  void aLongLeverArmIsToldWithBothFigures() {
    // 550 − 1,092,700/(2 × 400 × 17) = 469.7.
    assertThat(
            findings(
                check(ON_WIDE_SUPPORTS.replace("width: 800", "width: 400")), "given-lever-arm"))
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .contains("495 mm", "469.7 mm");
  }

  @Test
  void aBarThatStopsShortOfItsCutOffIsSaidTo() {
    assertThat(
            findings(check(MCCORMAC.replace("from: 24", "from: 100")), "extension")
                .get(0)
                .message())
        .startsWith("The bar stops ")
        .contains("short of the theoretical cut-off", "max(d, 12 db) = 27 in")
        .doesNotContain("= -");
  }

  @Test
  void aHookThatEarnsNothingIsToldOnceWithItsReason() {
    assertThat(
            check(
                    MCCORMAC.replace(
                        "to: 392}",
                        "to: 392, from-end: hook-90, to-end: hook-90, ties: {size: '#4', spacing: 10}}"))
                .notes())
        .filteredOn(note -> note.contains("hook"))
        .singleElement()
        .asString()
        .startsWith("Bars a (left) and a (right): The 90° hook earns no credit")
        .contains("[25.4.3.3]");
    DetailResult balcony = check(BALCONY);
    assertThat(balcony.notes())
        .singleElement()
        .asString()
        .contains("The loop anchors the bar at the tip");
    assertThat(balcony.assumptions()).noneMatch(line -> line.contains("no top bars"));
  }

  @Test
  void aBarredLapLeadsWithWhatBarsItAndNamesItsBarsInOrder() {
    DetailResult beam =
        check(
            ON_WIDE_SUPPORTS
                .replace("clear: 80", "clear: 30")
                .replace("from: -210, to: 8210", "from: 3000, to: 8210")
                .replace("from: 500, to: 7500", "from: -210, to: 5000, laps: a"));
    List<Finding> faults = beam.findings(Outcome.FAIL);
    assertThat(faults.get(0).clause()).startsWith("8.7");
    assertThat(faults.get(faults.size() - 1).rule()).endsWith("/member/length");
    assertThat(faults.get(0).bars()).containsExactly("a", "b");
  }

  private static double cutOffInFeet(DetailResult beam) {
    Finding left = findings(beam, "extension").get(0);
    return (us(left.at()) + us(left.actual())) / 12;
  }

  private static double si(@Nullable Quantity quantity) {
    return requireNonNull(quantity).si();
  }

  private static double us(@Nullable Quantity quantity) {
    return requireNonNull(quantity).in(Units.US);
  }
}
