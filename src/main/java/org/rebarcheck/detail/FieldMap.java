package org.rebarcheck.detail;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value for each of some fields. Unlike an EnumMap, it knows its keys without a walk through all
 * of them.
 */
@SuppressWarnings("EnumOrdinal") // The place of a value is never stored.
public final class FieldMap<V> {
  private static final int PLACES = Field.values().length;

  private final @Nullable Object[] values;
  private final long[] keys;

  public FieldMap() {
    values = new Object[PLACES];
    keys = new long[PLACES / Long.SIZE + 1];
  }

  FieldMap(FieldMap<V> other) {
    values = other.values.clone();
    keys = other.keys.clone();
  }

  public FieldSet keys() {
    return FieldSet.ofBits(keys);
  }

  public boolean has(Field field) {
    return values[field.ordinal()] != null;
  }

  public @Nullable V get(Field field) {
    return at(field.ordinal());
  }

  /** Returns the value that was there before. */
  public @Nullable V put(Field field, V value) {
    V before = get(field);
    values[field.ordinal()] = value;
    keys[field.ordinal() / Long.SIZE] |= 1L << (field.ordinal() % Long.SIZE);
    return before;
  }

  public void remove(Field field) {
    values[field.ordinal()] = null;
    keys[field.ordinal() / Long.SIZE] &= ~(1L << (field.ordinal() % Long.SIZE));
  }

  /** The values, in the order of their fields. */
  public List<V> values() {
    List<V> all = new ArrayList<>();
    for (int i = 0; i < keys.length; i++) {
      for (long rest = keys[i]; rest != 0; rest &= rest - 1) {
        all.add(requireNonNull(at(i * Long.SIZE + Long.numberOfTrailingZeros(rest))));
      }
    }
    return all;
  }

  @SuppressWarnings("unchecked") // Only put fills the array.
  private @Nullable V at(int place) {
    return (V) values[place];
  }
}
