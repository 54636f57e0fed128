package org.rebarcheck.task.audit.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.rebarcheck.testing.Cli;

class AuditWordsTest {
  private static Cli audit(String table, String concrete) {
    return Cli.withInput(
        table, false, "audit", "-", "--code", "ec2-2004-uk", "--fy", "500", "--concrete", concrete);
  }

  @Test
  void theReportHasUnitsAndNoFieldNames() {
    assertThat(
            audit("Laps\nBar,Typ.,C40\nH12,1000,780\nH16,1320,1030\nH20,1650,1290\n", "C28/35")
                .prose())
        .contains(
            "fy 500 MPa",
            "Rows 3 to 5: H12, H16, H20",
            "\"Typ.\": says nothing of the lengths",
            "\"C40\" is ambiguous",
            "Clear cover = 12 mm <")
        .doesNotContain("concrete.strength", "concrete.cube", "this much");
  }

  // 1.5 × 434.8/(4 × 3.04) = 53.6 diameters in C30/37. Grade 460 in C25/30 needs 55.7.
  @Test
  void aStrengthThatFitsIsNamedBeforeAnUnusualGrade() {
    assertThat(
            audit("Laps\nBar,Good,Poor\nH10,550,780\nH12,660,940\nH16,870,1250\n", "C25/30")
                .prose())
        .contains("are the values for C30/37");
  }

  @Test
  void columnsSetOutWithSpacesAreExplained() {
    assertThat(audit("Bar    Lap\nH12    660\n", "C30/37").err())
        .contains("parted by tabs or commas");
  }
}
