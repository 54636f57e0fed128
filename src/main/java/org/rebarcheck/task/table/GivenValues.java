package org.rebarcheck.task.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rebarcheck.detail.Amount;
import org.rebarcheck.detail.Field;
import org.rebarcheck.detail.Kind;
import org.rebarcheck.quantity.Units;
import org.rebarcheck.read.notation.NotationException;
import org.rebarcheck.read.notation.Spelling;
import org.rebarcheck.read.notation.Values;
import org.rebarcheck.text.Figures;
import org.rebarcheck.text.Words;

/** Writes a value that the user typed as a calculation sheet would: with its unit, set apart. */
public final class GivenValues {
  private static final Pattern NUMBER = Pattern.compile("(\\d*\\.?\\d+) ?([A-Za-z].*)?");

  private GivenValues() {}

  /** A value that cannot be read stays as it is, for the check to refuse. */
  public static String worded(String key, String typed, Units units) {
    String text = Words.trim(typed).replaceAll("\\s+", " ");
    Field field = Field.withKey(key).orElse(null);
    if (field == null) {
      return text;
    }
    try {
      Object value = Values.read(field, text, false, Spelling.of(units));
      if (value instanceof Boolean flag) {
        return flag ? "yes" : "no";
      }
      if (value instanceof Enum<?> option) {
        return Kind.Choice.word(option);
      }
      Matcher number = NUMBER.matcher(text);
      if (!(field.kind() instanceof Kind.Measure measure
          && value instanceof Amount amount
          && number.matches())) {
        return text;
      }
      if (number.group(2) != null) {
        return grouped(number.group(1) + " " + number.group(2));
      }
      return field == Field.LAP_PERCENT
          ? text + " %"
          : grouped(Figures.exact(measure.dimension().of(amount.value(), Units.SI), units));
    } catch (NotationException unreadable) {
      return text;
    }
  }

  static String grouped(String figure) {
    return figure.replaceFirst("^(\\d{2,3})(\\d{3}) psi$", "$1,$2 psi");
  }
}
