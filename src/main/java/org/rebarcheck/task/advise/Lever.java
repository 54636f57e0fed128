package org.rebarcheck.task.advise;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.rebarcheck.detail.Field;

/** One way of changing a detail, in buildable steps that lead ever further from it. */
final class Lever {
  private final Field field;
  private final boolean helps;
  private final int size;
  private final IntFunction<Rung> steps;

  Lever(Field field, boolean helps, int size, IntFunction<Rung> steps) {
    this.field = field;
    this.helps = helps;
    this.size = size;
    this.steps = steps;
  }

  /**
   * One step.
   *
   * @param change dotted fields with their values as one would type them
   * @param effort how much the change asks of the design, for ranking
   * @param si the new value of a dimension, in mm or mm2
   */
  record Rung(Map<String, String> change, double effort, double si) {
    Rung(Map<String, String> change, double effort) {
      this(change, effort, Double.NaN);
    }
  }

  static Lever of(Field field, boolean helps, List<Rung> rungs) {
    return new Lever(field, helps, rungs.size(), rungs::get);
  }

  Field field() {
    return field;
  }

  /** Whether this is the direction that shortens a length. */
  boolean helps() {
    return helps;
  }

  /** Whether it gives the bar more room, which never takes back what an earlier step has won. */
  boolean easesSteadily() {
    return helps && (field.group().equals("cover") || field == Field.HEAD_NET_AREA);
  }

  /** The number of steps. */
  int size() {
    return size;
  }

  /** Returns a step, counted from 1. */
  Rung rung(int number) {
    return steps.apply(number - 1);
  }

  /** Returns how many steps ask less than this effort. */
  int within(double effort) {
    return effort == Double.POSITIVE_INFINITY ? size : leading(rung -> rung.effort() < effort);
  }

  /** Returns how many steps pass a test before the first that fails it. */
  int leading(Predicate<Rung> test) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high + 1) / 2;
      if (test.test(rung(middle))) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return high;
  }
}
