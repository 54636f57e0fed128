package org.rebarcheck.engine;

import java.util.List;
import org.rebarcheck.code.Edition;
import org.rebarcheck.code.Editions;
import org.rebarcheck.code.Family;
import org.rebarcheck.read.notation.Codes;

/**
 * Loads rules ahead of their first use, while other work goes on. A wrong guess only costs time.
 */
public final class Preloading {
  public static final int BYTES_SEARCHED = 1 << 14;

  private Preloading() {}

  /** Loads the rules that a text, such as the start of a file, seems to call for. */
  public static void rulesFor(String text) {
    for (Family family : Codes.guessedIn(text)) {
      List<Edition> named =
          Editions.ALL.stream()
              .filter(edition -> edition.family() == family && names(text, edition))
              .toList();
      RuleSet rules = BuiltInRules.SHARED.rules(family);
      if (named.size() == 1) {
        rules.narrowedTo(BuiltInRules.SHARED.book(named.get(0)));
      } else {
        rules.whole();
      }
    }
  }

  /** The id of an annex starts with that of its base. */
  private static boolean names(String text, Edition edition) {
    int first = text.indexOf(edition.id());
    return first >= 0 && !text.startsWith("-", first + edition.id().length());
  }
}
