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
  private long low;
  private long high;

  public FieldMap() {
    values = new Object[PLACES];
  }

  FieldMap(FieldMap<V> other) {
    values = other.values.clone();
    low = other.low;
    high = other.high;
  }

  public FieldSet keys() {
    return new FieldSet(low, high);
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
    FieldSet key = FieldSet.of(field);
    low |= key.low;
    high |= key.high;
    return before;
  }

  public void remove(Field field) {
    values[field.ordinal()] = null;
    FieldSet key = FieldSet.of(field);
    low &= ~key.low;
    high &= ~key.high;
  }

  /** The values, in the order of their fields. */
  public List<V> values() {
    List<V> all = new ArrayList<>(Long.bitCount(low) + Long.bitCount(high));
    for (long rest = low; rest != 0; rest &= rest - 1) {
      all.add(requireNonNull(at(Long.numberOfTrailingZeros(rest))));
    }
    for (long rest = high; rest != 0; rest &= rest - 1) {
      all.add(requireNonNull(at(Long.SIZE + Long.numberOfTrailingZeros(rest))));
    }
    return all;
  }

  @SuppressWarnings("unchecked") // Only put fills the array.
  private @Nullable V at(int place) {
    return (V) values[place];
  }
}
