package org.rebarcheck.task.audit.report;

import org.rebarcheck.result.CellVerdict;
import org.rebarcheck.text.Words;

/**
 * How a verdict is shown: by a sign as well as a colour.
 *
 * @param ink the colour of its text in a workbook, as in paper.css
 */
public record Mark(String word, String sign, String meaning, String ink, String fill) {
  public static Mark of(CellVerdict verdict) {
    String word = Words.of(verdict);
    return switch (verdict) {
      case OK -> new Mark(word, "✓", "holds on the usual conditions", "1A6B35", "E8F5EC");
      case ROUNDED -> new Mark(word, "≈", "is short by no more than rounding", "1F4E79", "E6EFFA");
      case CONDITIONAL ->
          new Mark(
              word,
              "!",
              "holds only on better conditions than the table states",
              "7A5200",
              "FFE9AD");
      case UNREAD ->
          new Mark(
              word, "?", "was not checked, because its meaning is not settled", "3F4852", "E2E2E2");
      case SHORT -> new Mark(word, "✗", "fails even on the best conditions", "A01B14", "FBD0CB");
      case BARRED -> new Mark(word, "⊘", "is not permitted, or not covered", "6B1F7A", "EFDCF5");
    };
  }
}
