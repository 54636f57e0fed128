package org.rebarcheck.read.notation;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.rebarcheck.text.Words;

/** Turns the characters that word processors put in into the ones on a keyboard. */
public final class Typography {
  private static final char FRACTION_SLASH = '\u2044';

  private static final Pattern SPACES = Pattern.compile("\\s+");

  private Typography() {}

  /** Returns lower-case text with single spaces, plain quotes and "1 1/2" for "1½". */
  public static String plain(String typed) {
    StringBuilder plain = new StringBuilder();
    for (char c : Words.trim(typed).toCharArray()) {
      switch (c) {
        case '“', '”', '„', '″' -> plain.append('"');
        case '‘', '’', '′', '´' -> plain.append('\'');
        case '−', '–', '—', '‐', '‑' -> plain.append('-');
        case 'Ø', 'ø', '⌀', '∅', 'Φ', 'φ', 'ϕ', 'Ф' -> plain.append('ø');
        case FRACTION_SLASH -> plain.append('/');
        default -> plain.append(c < 128 ? String.valueOf(c) : compatible(c));
      }
    }
    String text =
        SPACES
            .matcher(plain.toString().toLowerCase(Locale.ROOT).replace("''", "\""))
            .replaceAll(" ")
            .strip();
    // Curly quotes round a whole value are not quotes to YAML, so they arrive here.
    boolean quoted =
        text.length() > 2
            && (text.charAt(0) == '"' || text.charAt(0) == '\'')
            && text.endsWith(text.substring(0, 1));
    return quoted ? text.substring(1, text.length() - 1) : text;
  }

  private static String compatible(char c) {
    String text = Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC);
    return text.indexOf(FRACTION_SLASH) < 0 ? text : " " + text.replace(FRACTION_SLASH, '/');
  }
}
