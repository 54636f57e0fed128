package org.rebarcheck.task.advise;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebarcheck.detail.Field;
import org.rebarcheck.detail.FieldSet;
import org.rebarcheck.result.DetailResult;
import org.rebarcheck.result.Finding;
import org.rebarcheck.result.Outcome;

/** Mends the findings that stand in the way of a method, through the fields that they name. */
final class Repairs {
  private static final int MOST_REPAIRS = 12;

  private final Trials trials;
  private final Levers levers;
  private final Shortlist found;
  private @Nullable Finding obstacle;

  /** The list says how much effort is still worth spending. */
  Repairs(Trials trials, Levers levers, Shortlist found) {
    this.trials = trials;
    this.levers = levers;
    this.found = found;
  }

  /** The first finding that no change could mend. */
  Optional<String> obstacle() {
    return Optional.ofNullable(obstacle)
        // With no method to try, what stands in the way is a rule on the whole detail.
        .or(
            () ->
                trials.original().findings().stream()
                    .filter(
                        finding ->
                            finding.outcome() == Outcome.UNKNOWN
                                && trials.original().methods().isEmpty())
                    .findFirst())
        .map(finding -> finding.message() + " (" + finding.clause() + ")");
  }

  /** Mends with ties alone each finding that they can mend. */
  Plan withTies(Plan start, String method) {
    Plan plan = start;
    List<Lever> ties =
        levers.on(FieldSet.group(Field.TIES.key()).with(Field.TIES).keys()).stream()
            .filter(lever -> Cause.isOfTies(lever.field()) && (lever.helps() || lever.size() == 1))
            .toList();
    for (Finding finding :
        blocking(trials.result(start).orElseThrow(), method).filter(Cause::namesTies).toList()) {
      Predicate<DetailResult> mended =
          changed ->
              blocking(changed, method).noneMatch(other -> other.rule().equals(finding.rule()));
      if (!trials.meets(plan, mended)) {
        plan = cheapest(plan, ties, mended).orElse(plan);
      }
    }
    return plan;
  }

  Optional<Plan> repair(Plan start, String method) {
    Plan plan = start;
    for (int round = 0; round < MOST_REPAIRS; round++) {
      DetailResult result = trials.result(plan).orElseThrow();
      List<Finding> blocking = blocking(result, method).toList();
      if (blocking.isEmpty() || Trials.isAccepted(result)) {
        return Optional.of(plan);
      }
      Finding first = blocking.get(0);
      Optional<Plan> mended =
          mend(
              plan,
              first,
              changed ->
                  blocking(changed, method).noneMatch(other -> other.rule().equals(first.rule())));
      if (mended.isEmpty() && first.outcome() == Outcome.UNKNOWN) {
        // Giving the missing input may turn it into a failure, which the next round mends.
        mended =
            mend(
                plan,
                first,
                changed ->
                    blocking(changed, method)
                        .noneMatch(
                            other ->
                                other.rule().equals(first.rule())
                                    && other.outcome() == Outcome.UNKNOWN));
      }
      if (mended.isEmpty()) {
        obstacle = obstacle == null ? first : obstacle;
        return Optional.empty();
      }
      plan = mended.get();
    }
    return Optional.empty();
  }

  private Optional<Plan> mend(Plan plan, Finding finding, Predicate<DetailResult> goal) {
    // An input that is a fact of the structure cannot be supplied, but the rule may cease to apply.
    List<String> keys =
        finding.needs().contains(Field.GROUP.key())
            ? List.of(Field.PROVIDED.key())
            : finding.needs().isEmpty() ? finding.fields().get() : finding.needs();
    // A finding that names no field, as for a case that is not covered, may hang on any that is
    // given.
    return cheapest(
        plan,
        levers.on(keys.isEmpty() ? trials.original().inputs().fields().keySet() : keys),
        goal);
  }

  private Optional<Plan> cheapest(Plan plan, List<Lever> among, Predicate<DetailResult> goal) {
    List<Lever> named = among.stream().filter(plan::admits).toList();
    Optional<Plan> best = Optional.empty();
    for (List<Lever> set : Levers.sets(named)) {
      if (best.filter(mending -> mending.goesAgainst(set)).isPresent()) {
        continue;
      }
      best =
          cheaper(
              best,
              trials.reach(
                  plan,
                  set,
                  Math.min(found.bound(), best.map(Plan::effort).orElse(found.bound())),
                  goal));
    }
    return best.or(
        () ->
            trials.reach(plan, named.stream().filter(Lever::helps).toList(), found.bound(), goal));
  }

  private static Optional<Plan> cheaper(Optional<Plan> one, Optional<Plan> other) {
    return Stream.concat(one.stream(), other.stream())
        .min(Comparator.comparingDouble(Plan::effort));
  }

  static Stream<Finding> blocking(DetailResult result, String method) {
    return Stream.concat(
            result.findings().stream(),
            result.method(method).stream().flatMap(own -> own.findings().stream()))
        .filter(
            finding -> finding.outcome() == Outcome.FAIL || finding.outcome() == Outcome.UNKNOWN)
        // Breakout comes last, as it hangs on whether the method is permitted and long enough.
        .sorted(
            Comparator.<Finding, Boolean>comparing(
                    finding -> finding.fields().get().contains(Field.GROUP_WIDTH.key()))
                .thenComparing(finding -> finding.outcome() != Outcome.FAIL));
  }
}
