package org.rebarcheck.result;

import org.jspecify.annotations.Nullable;

/**
 * A provision that bears on a detail and that the product did not check.
 *
 * @param rule the id of the rule that lists it
 * @param clause where the provision stands
 * @param text what is left to the engineer
 */
public record NotChecked(String rule, String clause, String text) {
  @Override
  public String toString() {
    return clause + ": " + text;
  }

  // Written out, since those that a record is given are slow to start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NotChecked that
        && rule.equals(that.rule)
        && clause.equals(that.clause)
        && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return rule.hashCode();
  }
}
