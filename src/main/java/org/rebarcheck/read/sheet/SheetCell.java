package org.rebarcheck.read.sheet;

import java.util.Set;
import org.rebarcheck.text.Words;

/**
 * One cell of a spreadsheet.
 *
 * @param fault why its value cannot be used, or empty
 */
record SheetCell(String text, String fault) {
  static final SheetCell EMPTY = new SheetCell("", "");
  private static final Set<String> NO_VALUE = Set.of("-", "–", "—", "n/a", "N/A");

  static SheetCell of(String text) {
    return new SheetCell(Words.trim(text), "");
  }

  /** Whether the cell is empty, or says that there is no value. */
  boolean isAbsent() {
    return isEmpty() || (text.length() <= "n/a".length() && NO_VALUE.contains(text));
  }

  boolean isEmpty() {
    return text.isEmpty() && fault.isEmpty();
  }
}
