package org.rebarcheck.detail;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An immutable set of fields, small enough to ride on every term. */
@SuppressWarnings(
    "EnumOrdinal") // The bit of a field is its place in the table; it is never stored.
public final class FieldSet {
  public static final FieldSet NONE = new FieldSet(0, null);
  private static final Field[] FIELDS = Field.values();
  private static final FieldSet[] SINGLE =
      Stream.of(FIELDS).map(FieldSet::single).toArray(FieldSet[]::new);

  /** A bit for each of 64 fields. */
  private final long word;

  /** The same for the fields after those, or null if it has none of them. */
  private final @Nullable FieldSet later;

  private FieldSet(long word, @Nullable FieldSet later) {
    this.word = word;
    this.later = later;
  }

  /** Takes a bit for each field, in words of 64. */
  static FieldSet ofBits(long[] words) {
    FieldSet set = null;
    for (int i = words.length - 1; i >= 0; i--) {
      set = set == null && words[i] == 0 ? null : new FieldSet(words[i], set);
    }
    return set == null ? NONE : set;
  }

  public static FieldSet of(Field field) {
    return SINGLE[field.ordinal()];
  }

  public static FieldSet of(Field... fields) {
    FieldSet set = NONE;
    for (Field field : fields) {
      set = set.with(field);
    }
    return set;
  }

  public static FieldSet group(String group) {
    return of(
        Field.ALL.stream().filter(field -> field.group().equals(group)).toArray(Field[]::new));
  }

  public FieldSet with(Field field) {
    return with(of(field));
  }

  public FieldSet with(FieldSet other) {
    if (contains(other)) {
      return this;
    }
    if (other.contains(this)) {
      return other;
    }
    return new FieldSet(
        word | other.word,
        later == null ? other.later : other.later == null ? later : later.with(other.later));
  }

  public boolean has(Field field) {
    return meets(of(field));
  }

  /** Whether the two have a field in common. */
  public boolean meets(FieldSet other) {
    return (word & other.word) != 0
        || (later != null && other.later != null && later.meets(other.later));
  }

  public boolean contains(FieldSet other) {
    return (other.word & ~word) == 0
        && (other.later == null || (later != null && later.contains(other.later)));
  }

  public boolean isEmpty() {
    return word == 0 && later == null;
  }

  public List<Field> fields() {
    List<Field> fields = new ArrayList<>();
    int first = 0;
    for (FieldSet part = this; part != null; part = part.later, first += Long.SIZE) {
      for (long rest = part.word; rest != 0; rest &= rest - 1) {
        fields.add(FIELDS[first + Long.numberOfTrailingZeros(rest)]);
      }
    }
    return fields;
  }

  public List<String> keys() {
    return isEmpty() ? List.of() : fields().stream().map(Field::key).toList();
  }

  /** Lists missing fields in an engineer's words: "the face cover and the size of the head". */
  public static String worded(List<String> keys) {
    return Needs.listed(
        of(keys.stream().flatMap(key -> Field.withKey(key).stream()).toArray(Field[]::new)), "and");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FieldSet set && word == set.word && Objects.equals(later, set.later);
  }

  @Override
  public int hashCode() {
    return 31 * Long.hashCode(word) + Objects.hashCode(later);
  }

  private static FieldSet single(Field field) {
    long[] words = new long[field.ordinal() / Long.SIZE + 1];
    words[words.length - 1] = 1L << (field.ordinal() % Long.SIZE);
    return ofBits(words);
  }
}
