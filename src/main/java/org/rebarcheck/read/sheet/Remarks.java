package org.rebarcheck.read.sheet;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rebarcheck.detail.Field;
import org.rebarcheck.text.Words;

/** Finds the fields that a free text speaks of. The text is never read as their value. */
final class Remarks {
  private static final Map<Field, String> WORDS =
      new EnumMap<>(
          Map.of(
              Field.TYPE, "laps?|lapped|lapping|overlap|splices?|spliced|couplers?",
              Field.BAR_COATING, "epoxy|epoxied|coated|ecr|galvani[sz]ed|zinc",
              Field.CONCRETE_TYPE, "light[ -]?weight|lwa?c|lw conc(?:rete)?|^lw$",
              Field.BAR_POSITION, "top[ -](?:bars?|cast|steel)|poor bond|^top$",
              Field.BAR_BUNDLE, "bundles?|bundled",
              Field.SEISMIC, "seismic|special (?:moment )?(?:frame|wall)|smf|smrf",
              Field.END, "hooks?|hooked|headed",
              Field.FORCE, "compression",
              Field.BAR_FORM, "(?:plain|smooth) (?:round|bars?)|^plain$|welded wire"));
  private static final int HEAVIEST_LIGHTWEIGHT_PCF = 135;
  private static final List<Field> FIELDS = List.copyOf(WORDS.keySet());
  private static final Pattern ANY =
      Pattern.compile(
          WORDS.values().stream()
              .map(words -> "(" + words + ")")
              .collect(Collectors.joining("|", "(?i)\\b(?:", ")\\b")));

  private static final Pattern OF_LIGHTWEIGHT = Pattern.compile("lwa?c|lw(-conc.*)?");
  private static final Pattern OF_A_LAP = Pattern.compile("(lap|splice|lap-splice)-class");
  private static final Pattern OF_LAMBDA = Pattern.compile("(lambda|λ)(-.*)?");
  private static final Pattern OF_WEIGHT = Pattern.compile("(unit-weight|wc)-\\(?pcf\\)?");

  private Remarks() {}

  /** The field that an unread cell points to, together with its header. */
  static Optional<Field> impliedBy(String header, String cell) {
    String name = Words.fold(header);
    String value = Words.fold(cell);
    if (OF_A_LAP.matcher(name).matches() && value.matches("((class|type)-)?[ab]")) {
      return Optional.of(Field.TYPE);
    }
    return saysLightweight(name, value) ? Optional.of(Field.CONCRETE_TYPE) : Optional.empty();
  }

  private static boolean saysLightweight(String name, String value) {
    return (OF_LIGHTWEIGHT.matcher(name).matches() && value.matches("y|yes|x|true|1"))
        || (OF_LAMBDA.matcher(name).matches() && value.matches("0?[.,]\\d+"))
        || (OF_WEIGHT.matcher(name).matches()
            && value.matches("\\d{2,3}")
            && Integer.parseInt(value) <= HEAVIEST_LIGHTWEIGHT_PCF);
  }

  /** Returns each field that the text names, with the word that names it. */
  static Map<Field, String> named(String text) {
    Map<Field, String> named = new EnumMap<>(Field.class);
    for (Matcher found = ANY.matcher(text); found.find(); ) {
      for (int i = 0; i < FIELDS.size(); i++) {
        if (found.group(i + 1) != null) {
          named.putIfAbsent(FIELDS.get(i), found.group());
        }
      }
    }
    return named;
  }
}
