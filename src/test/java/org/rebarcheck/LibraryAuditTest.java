package org.rebarcheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.rebarcheck.testing.Checks.CHECKER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rebarcheck.quantity.Units;
import org.rebarcheck.result.CellVerdict;
import org.rebarcheck.result.InputException;
import org.rebarcheck.result.TableAudit;

class LibraryAuditTest {
  private static final RebarCheck ACI = CHECKER.withCode("aci-318-19");
  private static final Map<String, String> MATERIALS =
      Map.of("bar.fy", "Grade 60", "concrete.strength", "4000 psi");

  @TempDir Path folder;

  private Path table(String text) throws IOException {
    return Files.writeString(folder.resolve("table.csv"), text);
  }

  @Test
  void eachCellHasItsPlaceAndVerdict() throws IOException {
    TableAudit audit =
        ACI.audit(
            table("Bar,Class B lap (in) top,Class B lap (in) other\n#8,81,30\n"),
            MATERIALS,
            List.of());
    assertThat(audit.cells())
        .extracting(TableAudit.Cell::verdict)
        .containsExactly(CellVerdict.OK, CellVerdict.SHORT);
    TableAudit.Cell cell = audit.cells().get(1);
    assertThat(List.of(cell.origin().line(), cell.origin().column())).containsExactly(2, 3);
    // Table 25.4.2.3: 1.3 × 60,000 / (20 √4000) × 1 in
    assertThat(cell.required().in(Units.US)).isCloseTo(61.66, within(0.01));
    assertThat(audit.isAccepted()).isFalse();
    assertThat(audit.notes()).anyMatch(note -> note.contains("a cover of db"));
  }

  @Test
  void aMeaningSettlesALabel() throws IOException {
    Path table = table("Bar,Class B lap (in),Zone Q (in)\n#8,81,81\n");
    assertThat(ACI.audit(table, MATERIALS, List.of()).isAccepted()).isFalse();
    assertThat(ACI.audit(table, MATERIALS, List.of("@C=type=lap")).isAccepted()).isTrue();
  }

  @Test
  void whatIsMissingIsNamed() throws IOException {
    Path table = table("Bar,Class B lap (in)\n#8,81\n");
    assertThatIllegalStateException()
        .isThrownBy(() -> CHECKER.audit(table, MATERIALS, List.of()))
        .withMessageContaining("withCode");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ACI.audit(table, Map.of("bar.fy", "Grade 60"), List.of()))
        .withMessageContaining("concrete");
    assertThatThrownBy(() -> ACI.audit(folder.resolve("absent.csv"), MATERIALS, List.of()))
        .isInstanceOf(InputException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"office/head-area", "aci-house/detailing/cover"})
  void anOfficeRuleBarsACellWhateverItIsCalled(String name) throws IOException {
    Path table = table("Bar,Headed bar (in)\n#8,60\n");
    Path rules =
        Files.writeString(
            folder.resolve("house.drl"),
"""
package office;
import org.rebarcheck.detail.*;
import static org.rebarcheck.vocabulary.Vocabulary.*;
rule "%s" @clause("Office 1") @why("The office uses large heads.")
when $d : Detail()
then detailing($d).that($d.head().netArea()).isAtLeast($d.ab().times(9));
end
"""
                .formatted(name));
    assertThat(ACI.audit(table, MATERIALS, List.of()).isAccepted()).isTrue();
    assertThat(ACI.withOfficeRules(List.of(rules)).audit(table, MATERIALS, List.of()).cells())
        .extracting(TableAudit.Cell::verdict)
        .containsExactly(CellVerdict.BARRED);
  }
}
