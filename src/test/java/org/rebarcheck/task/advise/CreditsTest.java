package org.rebarcheck.task.advise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rebarcheck.testing.Checks.CHECKER;
import static org.rebarcheck.testing.Checks.STRAIGHT;
import static org.rebarcheck.testing.Checks.check;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rebarcheck.report.Phrases;
import org.rebarcheck.result.DetailResult;
import org.rebarcheck.result.Remedy;
import org.rebarcheck.testing.Checks;

/** The #8 bar needs 28.46 in, and 1.3 times that as a top bar or in a class B lap. */
class CreditsTest {
  // 26/28.46 = 0.914; 0.4 × 4 × 0.79 = 1.264 in2; 4 Ab = 3.16 in2; 30 in needs cb = 2.37 in, so
  // 1.87 in of cover.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      bar.position=                          | bar.position=other             | it is not a top bar
      provided=26 in; discontinuous-end=no   | bar.demand=0.91                | the steel required is at most 91 % of that provided
      type=lap; bar.demand=0.5               | lap.percent=50                 | at most 50 % of the bars are lapped at one section
      cover.face=; member=slab               | cover.face=2 in                | the face cover is at least 2 in
      end=head; head.class=HA; provided=16 in | head.net-area=3.16 in2        | the net head area is at least 3.16 in²
      code=aci-318-19; end=hook-90; location=joint; provided=16 in; bar.count=4; cover.side=2.5 in; cover.face=2.5 in | ties.area=1.27 in2 | the joint's ties total 1.27 in²
      code=aci-318-19; type=mechanical; seismic=special-frame; location=other; yielding=true | splice.class=type-2 | it is a Type 2 coupler
      type=lap; member=wall; bar.position=; bar.demand=0.5 | bar.position=other; lap.percent=50 | it is not a top bar and at most 50 % of the bars are lapped at one section
      """)
  void statesTheLeastInputThatPasses(String fields, String change, String condition) {
    Remedy first = credits(STRAIGHT + "; " + fields).get(0);
    assertThat(first.change()).isEqualTo(Checks.fields(change));
    assertThat(first.description()).isEqualTo("Passes if " + condition + ".");
  }

  @Test
  void aGivenInputEarnsNoCredit() {
    assertThat(credits(STRAIGHT + "; bar.position=top; bar.demand=1; ties=none")).isEmpty();
  }

  @Test
  void creditsComeBeforeRemediesAndATableHasNoKeys() {
    DetailResult top = check(STRAIGHT + "; bar.position=");
    assertThat(Phrases.advice(CHECKER.advise(top, 1), top).get(0))
        .isEqualTo("Passes if it is not a top bar. [bar.position: other]");
    assertThat(Phrases.remarks(top, CHECKER.advise(top, 1)))
        .contains("Passes if it is not a top bar. Remedy: Lengthen the anchorage to 37 in.");
  }

  private static List<Remedy> credits(String fields) {
    return CHECKER.advise(check(fields), 4).credits();
  }
}
