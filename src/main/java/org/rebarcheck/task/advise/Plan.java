package org.rebarcheck.task.advise;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rebarcheck.detail.Field;

/** A set of changes: how far each lever is moved. Immutable. */
record Plan(Map<Field, Move> moves) {
  static final Plan NOTHING = new Plan(Map.of());

  record Move(Lever lever, int steps, Lever.Rung rung) {}

  /** Returns the plan with a lever at a step; at step 0 its field is left as it was. */
  Plan with(Lever lever, int steps) {
    Map<Field, Move> changed = new EnumMap<>(Field.class);
    changed.putAll(moves);
    changed.remove(lever.field());
    if (steps > 0) {
      changed.put(lever.field(), new Move(lever, steps, lever.rung(steps)));
    }
    return new Plan(changed);
  }

  int steps(Lever lever) {
    Move move = moves.get(lever.field());
    return move != null && move.lever.equals(lever) ? move.steps : 0;
  }

  /** Whether the lever can move on without undoing another change. */
  boolean admits(Lever lever) {
    return !moves.containsKey(lever.field()) || steps(lever) > 0;
  }

  double effort() {
    return moves.values().stream().mapToDouble(move -> move.rung.effort()).sum();
  }

  Map<String, String> change() {
    Map<String, String> change = new LinkedHashMap<>();
    moves.values().forEach(move -> change.putAll(move.rung.change()));
    return Collections.unmodifiableMap(change);
  }

  /** Whether the plan improves a field that one of these levers would make worse. */
  boolean goesAgainst(List<Lever> levers) {
    return levers.stream()
        .anyMatch(
            lever -> {
              Move move = moves.get(lever.field());
              return move != null && move.lever.helps() && !lever.helps();
            });
  }

  /** The least effort of the plan once two of these levers have been moved. */
  double leastEffortWithTwoOf(List<Lever> levers) {
    return effort()
        + levers.stream()
            .mapToDouble(lever -> moves.containsKey(lever.field()) ? 0 : lever.rung(1).effort())
            .sorted()
            .limit(2)
            .sum();
  }
}
