package org.rebarcheck.task.advise;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebarcheck.detail.Detail;
import org.rebarcheck.detail.DetailData;
import org.rebarcheck.detail.Field;
import org.rebarcheck.engine.Engine;
import org.rebarcheck.read.TypedDetails;
import org.rebarcheck.result.DetailResult;
import org.rebarcheck.result.InputException;
import org.rebarcheck.result.MethodResult;
import org.rebarcheck.result.Remedy;

/** Runs changed copies of one detail through the rules, from the very text that a remedy offers. */
final class Trials {
  private static final int MOST_STEPS_TRIED_ONE_BY_ONE = 6;
  private static final int MOST_STEPS_OF_STOCK = 14;
  private final Engine engine;
  private final DetailResult original;
  private final Map<String, String> fields;
  private final TypedDetails binder;
  private final @Nullable Fit fit;
  private final Map<Map<String, String>, Optional<DetailResult>> tried = new HashMap<>();
  private final Map<Map<String, String>, Map<String, String>> enlarged = new HashMap<>();

  /** For credits, which leave the member as it is. */
  static Trials asDrawn(Engine engine, DetailResult original) {
    return new Trials(engine, original, null);
  }

  /** For remedies, which enlarge the member if the bar no longer fits. */
  static Trials fitted(Engine engine, DetailResult original) {
    return new Trials(engine, original, new Fit(DetailData.of(original)));
  }

  static boolean isAccepted(DetailResult result) {
    return result.verdict().isAccepted();
  }

  private Trials(Engine engine, DetailResult original, @Nullable Fit fit) {
    this.fit = fit;
    this.engine = engine;
    this.original = original;
    this.fields = original.inputs().fields();
    this.binder = new TypedDetails(DetailData.of(original).context());
    tried.put(Map.of(), Optional.of(original));
  }

  DetailResult original() {
    return original;
  }

  /** Returns the result of a plan, unless the changed detail would be refused as input. */
  Optional<DetailResult> result(Plan plan) {
    return tried.computeIfAbsent(plan.change(), change -> bind(change).map(engine::check));
  }

  /** Runs several plans in one session of the rules, which is quicker than one by one. */
  void runTogether(List<Plan> plans) {
    Map<Map<String, String>, DetailData> bound = new LinkedHashMap<>();
    plans.stream()
        .map(Plan::change)
        .distinct()
        .filter(change -> !tried.containsKey(change))
        .forEach(change -> bind(change).ifPresent(data -> bound.put(change, data)));
    Iterator<DetailResult> results = engine.check(List.copyOf(bound.values())).iterator();
    bound.keySet().forEach(change -> tried.put(change, Optional.of(results.next())));
  }

  /**
   * How much larger a member a plan that has been tried needs, as the ratio of the new section to
   * the old.
   */
  double enlargement(Plan plan) {
    if (!enlarged.containsKey(plan.change())) {
      return 1;
    }
    DetailData before = DetailData.of(original);
    DetailData after = result(plan).map(DetailData::of).orElse(before);
    return Stream.of(Field.SECTION_WIDTH, Field.SECTION_DEPTH)
        .filter(before::has)
        .mapToDouble(side -> after.si(side) / before.si(side))
        .reduce(1, (one, other) -> one * other);
  }

  boolean hasEnlarged() {
    return enlarged.values().stream()
        .anyMatch(change -> change.containsKey(Field.SECTION_DEPTH.key()));
  }

  /** Returns a plan that passes, as advice. */
  Remedy remedy(Plan plan, BiFunction<Map<String, String>, DetailData, String> wording) {
    DetailResult result = result(plan).filter(Trials::isAccepted).orElseThrow();
    MethodResult governing = requireNonNull(result.governing());
    Map<String, String> change = enlarged.getOrDefault(plan.change(), plan.change());
    return new Remedy(
        change,
        result.verdict(),
        governing.id(),
        governing.required(),
        wording.apply(change, DetailData.of(original)));
  }

  boolean meets(Plan plan, Predicate<DetailResult> goal) {
    return result(plan).filter(goal).isPresent();
  }

  /**
   * Moves some levers together until a goal is met, then takes each back as far as it can go. No
   * lever is moved so far that it alone would use up the effort that is left.
   */
  Optional<Plan> reach(
      Plan start, List<Lever> levers, double mostEffort, Predicate<DetailResult> goal) {
    int[] reaches =
        levers.stream()
            .mapToInt(lever -> lever.within(mostEffort - start.with(lever, 0).effort()))
            .toArray();
    int furthest =
        IntStream.range(0, reaches.length)
            .map(i -> reaches[i] - start.steps(levers.get(i)))
            .max()
            .orElse(0);
    boolean steady =
        furthest > MOST_STEPS_OF_STOCK
            || (furthest > 1 && levers.stream().allMatch(Lever::easesSteadily));
    if (steady && !meets(pushed(start, levers, reaches, furthest), goal)) {
      // Dimensions help all the way, so one trial rules out the whole range.
      return Optional.empty();
    }
    Plan failed = start;
    for (int push = 0; push < furthest; ) {
      push =
          Math.min(
              furthest, furthest <= MOST_STEPS_TRIED_ONE_BY_ONE || push == 0 ? push + 1 : push * 3);
      Plan plan = pushed(start, levers, reaches, push);
      if (meets(plan, goal)) {
        for (Lever lever : levers) {
          plan =
              shrink(
                  plan,
                  lever,
                  levers.size() == 1 ? failed.steps(lever) + 1 : start.steps(lever),
                  goal);
        }
        return Optional.of(plan);
      }
      failed = plan;
    }
    return Optional.empty();
  }

  /** Returns a plan that meets the goal, with one lever taken back towards a step. */
  Plan shrink(Plan plan, Lever lever, int least, Predicate<DetailResult> goal) {
    int low = least;
    int high = plan.steps(lever);
    if (low == 0 && meets(plan.with(lever, 0), goal)) {
      return plan.with(lever, 0);
    }
    // Most levers are already as far back as they go, which one trial shows.
    for (int next = high - 1; low < high; next = (low + high) / 2) {
      if (meets(plan.with(lever, next), goal)) {
        high = next;
      } else {
        low = next + 1;
      }
    }
    return plan.with(lever, high);
  }

  private static Plan pushed(Plan start, List<Lever> levers, int[] reaches, int steps) {
    Plan plan = start;
    for (int i = 0; i < reaches.length; i++) {
      int from = start.steps(levers.get(i));
      plan = plan.with(levers.get(i), Math.max(from, Math.min(from + steps, reaches[i])));
    }
    return plan;
  }

  private Optional<DetailData> bind(Map<String, String> change) {
    try {
      DetailData changed = binder.changed(fields, change);
      Map<String, String> larger = fit == null ? Map.of() : fit.enlargement(changed);
      if (!larger.isEmpty()) {
        Map<String, String> whole = new LinkedHashMap<>(change);
        whole.putAll(larger);
        enlarged.put(change, Collections.unmodifiableMap(whole));
        changed = binder.changed(fields, whole);
      }
      return Optional.of(changed).filter(this::keepsTiesKnown).filter(this::sizesNewTies);
    } catch (InputException refused) {
      return Optional.empty();
    }
  }

  /** Ties that a remedy adds cannot be built from a spacing alone. */
  private boolean sizesNewTies(DetailData changed) {
    return fit == null
        || DetailData.of(original).has(Field.TIES_SPACING)
        || !changed.has(Field.TIES_SPACING)
        || changed.has(Field.TIES_SIZE);
  }

  /**
   * Any field of the ties displaces "none". One that describes no tie would only hide that there
   * are none.
   */
  private boolean keepsTiesKnown(DetailData changed) {
    return !DetailData.of(original).has(Field.TIES)
        || new Detail(changed).ties().enclose().needs().isEmpty();
  }
}
