package org.rebarcheck.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Spelling: how keys and word values are folded, listed and suggested. */
public final class Words {
  private static final Map<Enum<?>, String> WORDS = new ConcurrentHashMap<>();

  private static final Set<String> SHORT_WORDS =
      Set.of("a", "an", "at", "by", "for", "if", "in", "it", "no", "of", "on", "to");

  private Words() {}

  /** Returns the word that stands for a constant in files: {@code HOOK_90} is "hook-90". */
  public static String of(Enum<?> constant) {
    String word = WORDS.get(constant);
    return word != null
        ? word
        : WORDS.computeIfAbsent(
            constant, unused -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  /** Folds case, and takes an underscore, a dash or spaces for a hyphen. */
  public static String fold(String text) {
    StringBuilder folded = new StringBuilder(text.length());
    String trimmed = trim(text);
    for (int i = 0; i < trimmed.length(); i++) {
      char c = trimmed.charAt(i);
      if (c != '_' && !isBlank(c) && Character.getType(c) != Character.DASH_PUNCTUATION) {
        folded.append(Character.toLowerCase(c));
      } else if (folded.isEmpty() || folded.charAt(folded.length() - 1) != '-') {
        folded.append('-');
      }
    }
    return folded.toString();
  }

  /** Strips blanks, including the no-break and zero-width ones that pasted text carries. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (end > start && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Returns the known word that a typing slip could have turned into this one. */
  public static Optional<String> nearest(String typed, Collection<String> known) {
    int allowed = typed.length() <= 3 ? 1 : typed.length() <= 9 ? 2 : 3;
    LevenshteinDistance distance = new LevenshteinDistance(allowed);
    return known.stream()
        .filter(word -> distance.apply(typed, word) >= 0)
        .min(
            Comparator.<String>comparingInt(word -> distance.apply(typed, word))
                .thenComparing(Comparator.naturalOrder()));
  }

  /** Returns the fix for an unknown word: the nearest known one, or else all of them. */
  public static String suggestion(String typed, Collection<String> known) {
    return nearest(fold(typed), known)
        .map(word -> "did you mean " + word + "?")
        .orElseGet(() -> "use " + list(known, "or"));
  }

  /** Joins words as "a, b and c". */
  public static String list(Collection<String> words, String conjunction) {
    List<String> all = List.copyOf(words);
    int last = all.size() - 1;
    return last < 1
        ? String.join("", all)
        : String.join(", ", all.subList(0, last)) + " " + conjunction + " " + all.get(last);
  }

  /** Opens a sentence, leaving a symbol such as fy or db as it is. */
  public static String sentence(String text) {
    int letters = 0;
    while (letters < text.length() && text.charAt(letters) >= 'a' && text.charAt(letters) <= 'z') {
      letters++;
    }
    boolean word =
        (letters >= 3 && text.charAt(0) != 'f')
            || letters >= 4
            || (text.startsWith(" ", letters) && SHORT_WORDS.contains(text.substring(0, letters)));
    return word ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text;
  }

  /** Quotes a user's text in a message, cut short and on one line. */
  public static String quoted(String text) {
    return "\"" + printable(text.length() > 60 ? text.substring(0, 60) + "..." : text) + "\"";
  }

  /** Puts text on one line, and replaces what would steer a terminal or break an XML file. */
  public static String printable(String text) {
    int plain = 0;
    while (plain < text.length() && text.charAt(plain) >= ' ' && text.charAt(plain) < 0x7F) {
      plain++;
    }
    if (plain == text.length()) {
      return text;
    }
    StringBuilder safe = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            c -> safe.appendCodePoint(Character.isWhitespace(c) ? ' ' : steers(c) ? '\uFFFD' : c));
    return safe.toString();
  }

  private static boolean steers(int c) {
    boolean reordersText = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    return Character.isISOControl(c)
        || reordersText
        || c == 0xFFFE
        || c == 0xFFFF
        || Character.getType(c) == Character.SURROGATE;
  }

  private static boolean isBlank(char c) {
    boolean visibleAscii = c > ' ' && c < 0x7F;
    return !visibleAscii
        && (Character.isWhitespace(c)
            || Character.isSpaceChar(c)
            || c == '\u200B'
            || c == '\uFEFF');
  }
}
