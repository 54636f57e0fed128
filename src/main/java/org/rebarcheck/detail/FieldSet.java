package org.rebarcheck.detail;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An immutable set of fields, small enough to ride on every term. */
@SuppressWarnings(
    "EnumOrdinal") // The bit of a field is its place in the table; it is never stored.
public final class FieldSet {
  public static final FieldSet NONE = new FieldSet(0, 0);
  private static final Field[] FIELDS = Field.values();
  private static final FieldSet[] SINGLE =
      Stream.of(FIELDS).map(FieldSet::single).toArray(FieldSet[]::new);

  final long low;
  final long high;

  FieldSet(long low, long high) {
    this.low = low;
    this.high = high;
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
    return other.contains(this) ? other : new FieldSet(low | other.low, high | other.high);
  }

  public boolean has(Field field) {
    return meets(of(field));
  }

  /** Whether the two have a field in common. */
  public boolean meets(FieldSet other) {
    return ((low & other.low) | (high & other.high)) != 0;
  }

  public boolean contains(FieldSet other) {
    return ((other.low & ~low) | (other.high & ~high)) == 0;
  }

  public boolean isEmpty() {
    return (low | high) == 0;
  }

  public List<Field> fields() {
    List<Field> fields = new ArrayList<>(Long.bitCount(low) + Long.bitCount(high));
    for (long rest = low; rest != 0; rest &= rest - 1) {
      fields.add(FIELDS[Long.numberOfTrailingZeros(rest)]);
    }
    for (long rest = high; rest != 0; rest &= rest - 1) {
      fields.add(FIELDS[Long.SIZE + Long.numberOfTrailingZeros(rest)]);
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
    return other instanceof FieldSet set && low == set.low && high == set.high;
  }

  @Override
  public int hashCode() {
    return 31 * Long.hashCode(low) + Long.hashCode(high);
  }

  private static FieldSet single(Field field) {
    long bit = 1L << (field.ordinal() % Long.SIZE);
    return switch (field.ordinal() / Long.SIZE) {
      case 0 -> new FieldSet(bit, 0);
      case 1 -> new FieldSet(0, bit);
      default -> throw new IllegalStateException("a set has room for 128 fields; add a third word");
    };
  }
}
