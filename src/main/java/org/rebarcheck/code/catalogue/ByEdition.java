package org.rebarcheck.code.catalogue;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An annotation that may differ by edition, such as "12.2.3 | 14: 25.4.2.3 | 19: 25.4.2.4". A key
 * is an edition's id or the last part of it, and holds for that edition's successors too. A part
 * with no key holds until one with a key does.
 */
final class ByEdition {

  private final Map<String, String> keyed = new HashMap<>();
  private @Nullable String unkeyed;

  ByEdition(String text) {
    for (String padded : text.split("\\|", -1)) {
      String part = padded.strip();
      int colon = part.indexOf(": ");
      if (colon > 0 && areKeys(part.substring(0, colon))) {
        for (String key : part.substring(0, colon).split(" ", -1)) {
          keyed.put(key, part.substring(colon + 2));
        }
      } else if (!part.isEmpty()) {
        unkeyed = part;
      }
    }
  }

  Optional<String> in(Lineage source) {
    String value = unkeyed;
    for (Lineage.Link step : source.links()) {
      String own = keyed.getOrDefault(step.id(), keyed.get(step.shortName()));
      value = own != null || value == null ? own : step.renumbered().getOrDefault(value, value);
    }
    return Optional.ofNullable(value);
  }

  private static boolean areKeys(String text) {
    return text.chars()
        .allMatch(c -> (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == ' ' || c == '-');
  }
}
