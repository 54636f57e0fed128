package org.rebarcheck.code.catalogue;

/** Sorts clauses as the book does, with 7.6 before 12.2. */
public final class ClauseOrder {
  private ClauseOrder() {}

  public static int compare(String a, String b) {
    for (int i = 0; i < Math.min(a.length(), b.length()); i++) {
      if (a.charAt(i) != b.charAt(i)) {
        int longerNumber = digitsFrom(a, i) - digitsFrom(b, i);
        return longerNumber != 0 ? longerNumber : a.charAt(i) - b.charAt(i);
      }
    }
    return a.length() - b.length();
  }

  private static int digitsFrom(String text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end - start;
  }
}
