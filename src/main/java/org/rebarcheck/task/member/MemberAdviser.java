package org.rebarcheck.task.member;

import static java.util.Objects.requireNonNull;
import static org.rebarcheck.task.member.Redrawing.bar;
import static org.rebarcheck.task.member.Redrawing.hand;
import static org.rebarcheck.task.member.Redrawing.layout;
import static org.rebarcheck.task.member.Redrawing.shortfall;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rebarcheck.code.member.Lap;
import org.rebarcheck.code.member.Reaches;
import org.rebarcheck.detail.End;
import org.rebarcheck.detail.Kind;
import org.rebarcheck.detail.member.DrawnBar;
import org.rebarcheck.detail.member.MemberLayout;
import org.rebarcheck.engine.Engine;
import org.rebarcheck.quantity.Dimension;
import org.rebarcheck.quantity.Length;
import org.rebarcheck.quantity.arithmetic.Tolerance;
import org.rebarcheck.result.Advice;
import org.rebarcheck.result.BarEnd;
import org.rebarcheck.result.DetailResult;
import org.rebarcheck.result.Finding;
import org.rebarcheck.result.Outcome;
import org.rebarcheck.result.Remedy;
import org.rebarcheck.result.Side;
import org.rebarcheck.result.Verdict;
import org.rebarcheck.text.Figures;
import org.rebarcheck.text.Words;

/** Says how far the bars of a member must be extended. Each figure is checked again. */
public final class MemberAdviser {
  private static final int MOST_EXTENSIONS = 24;

  private final Redrawing redrawing;
  private final DetailResult drawn;
  private final double step;

  private MemberAdviser(Redrawing redrawing) {
    this.redrawing = redrawing;
    drawn = redrawing.drawn;
    step = redrawing.step;
  }

  public static Advice advise(Engine engine, DetailResult member, int mostRemedies) {
    Redrawing redrawing = new Redrawing(engine, member);
    return member.verdict().isAccepted()
        ? new Advice(List.of(), List.of(), Savings.of(redrawing))
        : new MemberAdviser(redrawing).mending(mostRemedies);
  }

  private Advice mending(int mostRemedies) {
    List<String> needs =
        drawn.findings(Outcome.UNKNOWN).stream()
            .flatMap(finding -> finding.needs().stream())
            .distinct()
            .toList();
    DetailResult extended = extend(drawn);
    Optional<DetailResult> mended =
        accepted(extended)
            .or(() -> extendTogether(drawn))
            .or(
                () -> {
                  DetailResult hooked = hooked();
                  return accepted(extend(hooked)).or(() -> extendTogether(hooked));
                });
    if (mended.isPresent()) {
      return new Advice(
          mostRemedies > 0 ? List.of(remedy(mended.get())) : List.of(), needs, List.of());
    }
    String partial = remedy(extended).description();
    return new Advice(
        List.of(),
        needs,
        partial.isEmpty()
            ? drawn.verdict() == Verdict.FAIL
                ? List.of("Longer bars alone would not make the member pass.")
                : List.of()
            : List.of(
                partial
                    + ". That mends those ends, but the member does not pass until its other findings are settled."));
  }

  /**
   * Takes one short end after another to its reach, the least extension first, since it may mend
   * the others.
   */
  private DetailResult extend(DetailResult start) {
    DetailResult member = start;
    for (int i = 0; i < MOST_EXTENSIONS && !member.verdict().isAccepted(); i++) {
      Set<String> named = namedBars(member);
      Optional<BarEnd> next =
          member.ends().stream()
              .filter(end -> named.contains(end.bar()) && shortfall(end) > 0)
              .min(Comparator.comparingDouble(Redrawing::shortfall));
      if (next.isEmpty()) {
        break;
      }
      BarEnd end = next.get();
      member =
          redrawing.check(
              layout(member)
                  .moving(
                      end.bar(),
                      end.side(),
                      outward(end.bar(), end.side(), requireNonNull(end.reach()).si())));
    }
    return member;
  }

  /**
   * Where no one end can mend a fault, runs all the bars that it names right out, and brings each
   * back as far as the member goes on passing.
   */
  private Optional<DetailResult> extendTogether(DetailResult start) {
    Set<String> named = namedBars(start);
    List<DrawnBar> bars =
        layout(start).bars().stream()
            .filter(bar -> named.contains(bar.id()))
            .limit(MOST_EXTENSIONS)
            .toList();
    MemberLayout longest = layout(start);
    for (DrawnBar bar : bars) {
      for (Side side : Side.values()) {
        boolean lapped = isLapped(layout(start), bar, side);
        longest =
            lapped
                ? longest
                : longest.moving(bar.id(), side, outward(bar.id(), side, longest.end(side)));
      }
    }
    DetailResult member = redrawing.check(longest);
    for (DrawnBar bar : member.verdict().isAccepted() ? bars : List.<DrawnBar>of()) {
      for (Side side : Side.values()) {
        int failing = -1;
        int passing =
            (int)
                Tolerance.ceil(
                    Math.abs(bar(layout(member), bar.id()).at(side) - bar.at(side)) / step);
        while (passing - failing > 1) {
          int steps = failing < 0 ? 0 : (failing + passing) / 2;
          DetailResult trial =
              redrawing.check(
                  layout(member)
                      .moving(bar.id(), side, bar.at(side) + side.outward() * steps * step));
          if (trial.verdict().isAccepted()) {
            passing = steps;
            member = trial;
          } else {
            failing = steps;
          }
        }
      }
    }
    return accepted(member);
  }

  private static boolean isLapped(MemberLayout layout, DrawnBar bar, Side side) {
    return Lap.of(layout).stream().anyMatch(lap -> lap.takes(bar.id(), side));
  }

  /**
   * The member with a hook on each straight end at fault that lies in an outer support, or by a
   * tip.
   */
  private DetailResult hooked() {
    MemberLayout layout = layout(drawn);
    List<Finding> faults = faults(drawn).toList();
    for (Side side : Side.values()) {
      double inner =
          layout.hasCantilever(side)
              ? layout.outer(side).face(side)
              : layout.outer(side).face(side.opposite());
      double middle =
          layout.supports().size() > 1
              ? (inner
                      + layout
                          .supports()
                          .get(side == Side.FROM ? 1 : layout.supports().size() - 2)
                          .at())
                  / 2
              : inner;
      Predicate<DrawnBar> atFault =
          bar ->
              faults.stream()
                  .anyMatch(
                      fault ->
                          fault.bars().contains(bar.id())
                              && fault.at() != null
                              && (fault.at().si() - middle) * side.outward() >= 0);
      layout =
          layout.withBars(
              bar ->
                  bar.end(side) == End.STRAIGHT
                          && (bar.at(side) - inner) * side.outward() > 0
                          && atFault.test(bar)
                      ? bar.endingIn(side, End.HOOK_90)
                      : bar);
    }
    return redrawing.check(layout);
  }

  private Remedy remedy(DetailResult mended) {
    Map<String, String> change = new LinkedHashMap<>();
    List<String> orders = new ArrayList<>();
    for (DrawnBar before : layout(drawn).bars()) {
      DrawnBar after = bar(layout(mended), before.id());
      for (Side side : Side.values()) {
        String key = MemberChanges.key(before.id(), side);
        if (after.at(side) != before.at(side)) {
          change.put(
              key,
              Figures.withUnit(
                  Figures.of(new Length(after.at(side)).in(drawn.units()), 12),
                  Dimension.LENGTH.symbol(drawn.units())));
          orders.add(
              "extend bar "
                  + before.id()
                  + " by "
                  + redrawing.shown(Math.abs(after.at(side) - before.at(side)))
                  + " at the "
                  + hand(side));
        }
        if (after.end(side) != before.end(side)) {
          change.put(key + "-end", Kind.Choice.word(after.end(side)));
          orders.add("give bar " + before.id() + " a 90° hook at the " + hand(side));
        }
      }
    }
    return new Remedy(
        change,
        mended.verdict(),
        "",
        null,
        orders.isEmpty() ? "" : Words.sentence(Words.list(orders, "and")));
  }

  /**
   * The first whole step from where an end is drawn that gets to a position; but the end keeps its
   * cover.
   */
  private double outward(String id, Side side, double position) {
    DrawnBar bar = bar(layout(drawn), id);
    double room =
        Math.max(0, (Reaches.outermost(layout(drawn), bar, side) - bar.at(side)) * side.outward());
    return bar.at(side)
        + side.outward()
            * Math.min(
                room, step * Tolerance.ceil((position - bar.at(side)) * side.outward() / step));
  }

  private static Stream<Finding> faults(DetailResult member) {
    return member.findings().stream()
        .filter(
            finding -> finding.outcome() == Outcome.FAIL || finding.outcome() == Outcome.UNKNOWN);
  }

  /** A bar that was left out may be the one to extend, so those that a warning names count too. */
  private static Set<String> namedBars(DetailResult member) {
    return Stream.concat(faults(member), member.findings(Outcome.WARNING).stream())
        .flatMap(finding -> finding.bars().stream())
        .collect(Collectors.toSet());
  }

  private static Optional<DetailResult> accepted(DetailResult member) {
    return Optional.of(member).filter(each -> each.verdict().isAccepted());
  }
}
