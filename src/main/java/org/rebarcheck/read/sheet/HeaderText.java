package org.rebarcheck.read.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rebarcheck.read.notation.Typography;
import org.rebarcheck.read.notation.Unit;

/** Takes the text of a header apart: its words, and its unit. */
final class HeaderText {
  static final Pattern BRACKETED = Pattern.compile("(.*?)[(\\[]([^()\\[\\]]*)[)\\]][ *:]*");
  static final Pattern LAST_WORD = Pattern.compile("(.*?\\S)[ ,_]+(?:in )?(\\S+)");

  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\d]+");

  private HeaderText() {}

  /** A header without its case, spaces and punctuation: whole, and as a stem with a unit. */
  record Parts(String whole, String stem, String unit) {
    boolean matches(Parts other) {
      boolean unitsAgree =
          unit.isEmpty() || other.unit.isEmpty() || Unit.named(unit).equals(Unit.named(other.unit));
      return !whole.isEmpty()
          && (whole.equals(other.whole) || (stem.equals(other.stem) && unitsAgree));
    }
  }

  static Parts parts(String typed) {
    String text = Typography.plain(typed);
    String whole = String.join("", words(text));
    for (Pattern withUnit : List.of(BRACKETED, LAST_WORD)) {
      Matcher parts = withUnit.matcher(text);
      if (parts.matches()
          && Unit.named(parts.group(2))
              // The d of "Depth d" is a symbol, not bar diameters.
              .filter(unit -> withUnit.equals(BRACKETED) || !unit.ofBar())
              .isPresent()) {
        return new Parts(whole, String.join("", words(parts.group(1))), parts.group(2).strip());
      }
    }
    return new Parts(whole, whole, "");
  }

  static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    for (String word : BETWEEN_WORDS.split(text.replace("'", "").replace("center", "centre"), -1)) {
      if (!word.isEmpty()) {
        words.add(word.equals("tie") ? "ties" : word);
      }
    }
    return words;
  }
}
