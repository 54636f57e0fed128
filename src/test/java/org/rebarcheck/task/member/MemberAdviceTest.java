package org.rebarcheck.task.member;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rebarcheck.testing.Checks.CHECKER;
import static org.rebarcheck.testing.Spans.BALCONY;
import static org.rebarcheck.testing.Spans.MCCORMAC;
import static org.rebarcheck.testing.Spans.ON_WIDE_SUPPORTS;
import static org.rebarcheck.testing.Spans.check;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.rebarcheck.result.Advice;
import org.rebarcheck.result.DetailResult;
import org.rebarcheck.result.Remedy;
import org.rebarcheck.result.Verdict;

class MemberAdviceTest {
  @Test
  void anExtensionIsRoundedOutwardToTenMillimetres() {
    // 700 − 538 = 162.
    Remedy remedy = remedy(ON_WIDE_SUPPORTS.replace("from: 500", "from: 700"));
    assertThat(remedy.description()).isEqualTo("Extend bar b by 170 mm at the left");
    assertThat(remedy.change()).isEqualTo(Map.of("bars.b.from", "530 mm"));
  }

  @Test
  void anExtensionIsRoundedOutwardToAnInch() {
    // 28 in − 538 mm = 6.8 in.
    DetailResult beam =
        CHECKER.recheck(
            check(
                ON_WIDE_SUPPORTS
                    .replace("units: si", "units: us")
                    .replaceAll(
                        "(width|depth|arm|side|face|clear|spacing|at|from|to): (-?\\d+)",
                        "$1: $2 mm")
                    .replace("fy: 500", "fy: 500 MPa")),
            Map.of("bars.b.from", "28 in"));
    assertThat(remedy(beam).change()).isEqualTo(Map.of("bars.b.from", "21 in"));
  }

  @Test
  void twoShortBarsOnOneSideAreBothExtended() {
    // Four bars suffice to 738 and six to 1665, and each pair gives nothing in its first 200.
    Remedy remedy =
        remedy(
            ON_WIDE_SUPPORTS.replace(
                "count: 4, from: 500, to: 7500}",
                "count: 2, from: 2200, to: 7600}\n      - {id: c, face: bottom, size: H20, count: 2, from: 2300, to: 7600}"));
    assertThat(remedy.change()).containsOnlyKeys("bars.b.from", "bars.c.from");
  }

  @Test
  void aBarThatCannotGoFartherIntoASupportIsHooked() {
    // A straight bar needs 71.2 in, and 1.3 Mn/V + la is 66.8 in.
    Remedy remedy =
        remedy(
            MCCORMAC
                .replace("clear: 3", "clear: 1")
                .replace("side: 2", "side: 3")
                .replace("at: 384", "at: 160")
                .replace("2.8 kip", "16 kip")
                .replace("count: 2, from: -8, to: 392", "count: 4, from: -8, to: 168")
                .replaceAll(".*id: b,.*\n", ""));
    assertThat(remedy.change())
        .containsEntry("bars.a.from-end", "hook-90")
        .containsEntry("bars.a.to-end", "hook-90");
  }

  @Test
  void aSavingIsRoundedInward() {
    Advice advice = CHECKER.advise(check(ON_WIDE_SUPPORTS), 3);
    assertThat(advice.remedies()).isEmpty();
    assertThat(advice.notes()).contains("Bar b could be 30 mm shorter at each end.");
  }

  @Test
  void tooLittleSteelHasNoRemedy() {
    Advice advice = CHECKER.advise(check(ON_WIDE_SUPPORTS.replace("60 kN/m", "75 kN/m")), 3);
    assertThat(advice.remedies()).isEmpty();
    assertThat(advice.notes()).isNotEmpty();
  }

  @Test
  void aSavingLeavesABarDevelopedPastItsPeak() {
    // Bar b alone would carry the wall, but a keeps its 305.6: 550 − 306 = 244.
    assertThat(CHECKER.advise(check(BALCONY), 3).notes())
        .anyMatch(note -> note.startsWith("Bar a could be 240 mm shorter at the left"));
  }

  @Test
  void likeExtensionsAreToldOnce() {
    assertThat(
            remedy(ON_WIDE_SUPPORTS.replace("from: 500, to: 7500", "from: 700, to: 7300"))
                .description())
        .isEqualTo("Extend bar b by 170 mm at each end");
  }

  @Test
  void twoBarsThatLapOneAreExtendedTogether() {
    Remedy remedy =
        remedy(
            MCCORMAC
                .replace("from: -8, to: 392}", "from: -8, to: 170}")
                .replace(
                    "from: 24, to: 360}",
                    "from: 110, to: 392, laps: a}\n      - {id: c, face: bottom, size: '#8', count: 2, from: 110, to: 392, laps: a}"));
    assertThat(remedy.change()).containsKeys("bars.b.from", "bars.c.from");
  }

  @Test
  void aHookIsAdvisedOnlyWhereItFits() {
    // Bent round 4 φ with a tail of 5 φ, a 90° hook is 96 deep and a 180° hook 72.
    String straight = BALCONY.replace(", to-end: loop", "").replace("count: 5", "count: 8");
    assertThat(CHECKER.advise(check(straight), 3).remedies())
        .extracting(Remedy::change)
        .containsExactly(Map.of("bars.a.to-end", "hook-90"));
    assertThat(
            CHECKER
                .advise(
                    check(
                        straight
                            .replace("depth: 200", "depth: 150")
                            .replace("depth: 159", "depth: 109")
                            .replace("to: 1000", "to: 1300")),
                    3)
                .remedies())
        .extracting(Remedy::change)
        .containsExactly(Map.of("bars.a.to-end", "hook-180"));
    Advice thin =
        CHECKER.advise(
            check(straight.replace("depth: 200", "depth: 140").replace("depth: 159", "depth: 99")),
            3);
    assertThat(thin.remedies()).isEmpty();
    assertThat(thin.notes())
        .anyMatch(note -> note.contains("needs a depth of 72 mm, and there is 70 mm"));
  }

  private static Remedy remedy(String file) {
    return remedy(check(file));
  }

  private static Remedy remedy(DetailResult beam) {
    assertThat(beam.verdict()).isEqualTo(Verdict.FAIL);
    Advice advice = CHECKER.advise(beam, 3);
    assertThat(advice.remedies()).as(advice.toString()).hasSize(1);
    Remedy remedy = advice.remedies().get(0);
    assertThat(CHECKER.recheck(beam, remedy.change()).verdict()).isEqualTo(Verdict.PASS);
    return remedy;
  }
}
