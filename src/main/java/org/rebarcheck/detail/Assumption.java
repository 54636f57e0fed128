package org.rebarcheck.detail;

import org.jspecify.annotations.Nullable;

/**
 * One sentence on what was taken for inputs that are not given.
 *
 * @param cautious whether it errs on the safe side, so that the input could only help
 */
record Assumption(String sentence, FieldSet fields, boolean cautious) {
  static Assumption cautious(Field field, String sentence) {
    return new Assumption(sentence, FieldSet.of(field), true);
  }

  static Assumption usual(Field field, String sentence) {
    return new Assumption(sentence, FieldSet.of(field), false);
  }

  boolean decides(FieldSet deciding) {
    return cautious && fields.meets(deciding);
  }

  // Written out, since those that a record is given are slow to start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Assumption that
        && sentence.equals(that.sentence)
        && fields.equals(that.fields)
        && cautious == that.cautious;
  }

  @Override
  public int hashCode() {
    return sentence.hashCode();
  }
}
