package org.rebarcheck.detail;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FieldSetTest {
  private final Random random = new Random(1);

  @Test
  void itAgreesWithAnEnumSet() {
    for (int i = 0; i < 5000; i++) {
      EnumSet<Field> one = some();
      EnumSet<Field> other = some();
      EnumSet<Field> both = EnumSet.copyOf(one);
      both.addAll(other);
      assertThat(set(one).with(set(other))).isEqualTo(set(both)).hasSameHashCodeAs(set(both));
      assertThat(set(both).fields()).isEqualTo(List.copyOf(both));
      assertThat(set(one).contains(set(other))).isEqualTo(one.containsAll(other));
      assertThat(set(one).meets(set(other))).isEqualTo(!Collections.disjoint(one, other));
      assertThat(set(one).isEmpty()).isEqualTo(one.isEmpty());
    }
  }

  @Test
  void aMapKnowsWhatIsLeftInIt() {
    for (int i = 0; i < 1000; i++) {
      EnumSet<Field> kept = some();
      EnumSet<Field> dropped = some();
      FieldMap<String> map = new FieldMap<>();
      Stream.concat(dropped.stream(), kept.stream()).forEach(field -> map.put(field, field.key()));
      dropped.forEach(map::remove);
      kept.removeAll(dropped);
      assertThat(map.keys()).isEqualTo(set(kept));
      assertThat(map.values()).isEqualTo(kept.stream().map(Field::key).toList());
    }
  }

  private EnumSet<Field> some() {
    EnumSet<Field> fields = EnumSet.noneOf(Field.class);
    random.ints(random.nextInt(6), 0, Field.ALL.size()).forEach(i -> fields.add(Field.ALL.get(i)));
    return fields;
  }

  private static FieldSet set(EnumSet<Field> fields) {
    return FieldSet.of(fields.toArray(Field[]::new));
  }
}
