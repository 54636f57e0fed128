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
  private FieldSet keys;

  public FieldMap() {
    values = new Object[PLACES];
    keys = FieldSet.NONE;
  }

  FieldMap(FieldMap<V> other) {
    values = other.values.clone();
    keys = other.keys;
  }

  public FieldSet keys() {
    return keys;
  }

  public boolean has(Field field) {
    return values[field.ordinal()] != null;
  }

  @SuppressWarnings("unchecked") // Only put fills the array.
  public @Nullable V get(Field field) {
    return (V) values[field.ordinal()];
  }

  /** Returns the value that was there before. */
  public @Nullable V put(Field field, V value) {
    V before = get(field);
    values[field.ordinal()] = value;
    keys = keys.with(field);
    return before;
  }

  public void remove(Field field) {
    values[field.ordinal()] = null;
    keys = keys.without(FieldSet.of(field));
  }

  /** The values, in the order of their fields. */
  public List<V> values() {
    List<V> all = new ArrayList<>();
    for (Field field : keys.fields()) {
      all.add(requireNonNull(get(field)));
    }
    return all;
  }
}
