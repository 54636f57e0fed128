package org.rebarcheck.task.audit.judging;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rebarcheck.code.Family;
import org.rebarcheck.detail.BarSize;
import org.rebarcheck.detail.Field;
import org.rebarcheck.quantity.Length;
import org.rebarcheck.quantity.Units;
import org.rebarcheck.quantity.arithmetic.Tolerance;
import org.rebarcheck.read.notation.Bars;
import org.rebarcheck.result.CellVerdict;
import org.rebarcheck.result.InputException;
import org.rebarcheck.result.Message;
import org.rebarcheck.result.MethodResult;
import org.rebarcheck.task.audit.AuditOptions;
import org.rebarcheck.task.audit.Claim;
import org.rebarcheck.task.audit.Judgement;
import org.rebarcheck.text.Figures;

/** Gives one claim its verdict. */
final class CellJudge {
  private static final Map<String, String> CLASS_A =
      Map.of("bar.demand", "0.5", "lap.percent", "50", "lap.staggered", "true");
  private static final List<List<String>> ALTERNATIVES =
      List.of(
          List.of("spacing.clear", "spacing.centre"),
          List.of("concrete.strength", "concrete.cube"));

  private static final Pattern DOTTED_KEY =
      Pattern.compile("\\b([a-z]+[.-][a-z]+(?:-[a-z]+)*)(:)?");

  private final AuditOptions options;
  private final Trials trials;
  private final Search search;

  CellJudge(AuditOptions options, Trials trials) {
    this.options = options;
    this.trials = trials;
    this.search = new Search(trials);
  }

  Judged judge(Claim claim) {
    Claim.Doubt doubt = claim.doubt();
    if (doubt != null) {
      return unread(claim, doubt.reason());
    }
    boolean classA =
        claim.fields().entrySet().containsAll(CLASS_A.entrySet()) && !isOption(claim, "bar.demand");
    if (classA && options.code().family() != Family.ACI) {
      return unread(
          claim,
          "Class A is a lap class of ACI 318, and has no meaning under "
              + options.code().title()
              + ".");
    }
    try {
      Cell cell = Cell.of(options.code(), options.reportUnits(), stated(claim, classA));
      Judged judged = judge(claim, cell);
      return claim.anySize() ? withoutFloor(judged) : judged;
    } catch (InputException refused) {
      return unread(
          claim,
          "It cannot be checked: "
              + refused.errors().stream()
                  .map(Message::text)
                  .map(CellJudge::withoutKeys)
                  .collect(joining("; "))
              + ".");
    }
  }

  /** The reader of an audit has no file of details, so a field goes by its name. */
  private static String withoutKeys(String message) {
    return DOTTED_KEY
        .matcher(message)
        .replaceAll(
            key ->
                Field.withKey(key.group(1))
                    .map(
                        field ->
                            key.group(2) == null
                                ? "the " + field.label()
                                : "as the " + field.label() + ",")
                    .orElse(key.group()));
  }

  private Map<String, String> stated(Claim claim, boolean classA) {
    Map<String, String> fields = new LinkedHashMap<>(claim.fields());
    if (!"lap".equals(fields.get("type"))) {
      // The class of a lap must not halve a development length under the same header.
      fields
          .keySet()
          .removeIf(key -> key.startsWith("lap.") || (classA && key.equals("bar.demand")));
    }
    for (List<String> pair : ALTERNATIVES) {
      List<String> optional = pair.stream().filter(key -> isOption(claim, key)).toList();
      if (fields.keySet().containsAll(pair) && optional.size() == 1) {
        fields.remove(optional.get(0));
      }
    }
    return fields;
  }

  private boolean isOption(Claim claim, String key) {
    return options.given().containsKey(key)
        && Objects.equals(options.given().get(key), claim.fields().get(key));
  }

  private Judged judge(Claim claim, Cell cell) {
    Trial usual = trials.of(cell, cell.usual(), claim.length());
    if (usual.isBarred()) {
      return found(claim, CellVerdict.BARRED, usual, null, Map.of(), usual.objection());
    }
    double provided = requireNonNull(usual.detail().provided()).si();
    boolean inches =
        claim.length().endsWith("db")
            ? cell.code().units() == Units.US
            : claim.length().matches(".*(in|ft|\"|')");
    Offer offer =
        new Offer(cell, provided, Math.min(trials.floor(cell, usual), usual.required()), inches);
    if (offer.reaches(usual.required())) {
      return found(
          claim,
          Tolerance.atLeast(provided, usual.required()) ? CellVerdict.OK : CellVerdict.ROUNDED,
          usual,
          offer,
          Map.of(),
          "");
    }
    Map<Lever, Integer> best = search.best(cell);
    Map<String, String> atBest = Lever.applied(cell, best);
    double shortest = Math.min(trials.required(cell, atBest), usual.required());
    Trial bestTrial = shortest < usual.required() ? trials.of(cell, atBest, Trials.AMPLE) : usual;
    if (search.holds(offer, best)) {
      Map<Lever, Integer> least = search.least(List.of(offer), best);
      if (offer.reaches(trials.required(cell, Lever.applied(cell, least), claim.length()))) {
        return found(claim, CellVerdict.CONDITIONAL, usual, offer, least, "");
      }
    }
    List<MethodResult> ofEnd =
        bestTrial.detail().methods().stream()
            .filter(method -> method.name().matches(".*(hook|head).*"))
            .toList();
    if (!ofEnd.isEmpty() && ofEnd.stream().allMatch(method -> method.required() == null)) {
      return found(
          claim,
          CellVerdict.BARRED,
          usual,
          null,
          Map.of(),
          Trials.objection(ofEnd) + " The length is too short for a straight bar.");
    }
    String needed = Figures.required(new Length(shortest), cell.units());
    return found(
        claim,
        CellVerdict.SHORT,
        usual,
        offer,
        Map.of(),
        "It needs "
            + needed
            + (shortest < usual.required() ? " even on the best conditions that are open." : "."));
  }

  /**
   * Where a fixed least length governs a multiple, the next size at which it does not stands in; a
   * thicker bar never needs fewer diameters.
   */
  private Judged withoutFloor(Judged judged) {
    Offer offer = judged.offer();
    Judgement own = judged.judgement();
    if (offer == null || Tolerance.atLeast(offer.length(), offer.floor())) {
      return judged;
    }
    Cell cell = offer.cell();
    for (BarSize larger : cell.bar().series()) {
      double scale = larger.diameter().si() / cell.db();
      if (Tolerance.atLeast(offer.length() * scale, offer.floor())) {
        Judged standIn =
            judge(own.claim(), cell.with("bar.size", Bars.typed(larger, cell.units())));
        Judgement other = standIn.judgement();
        Length required = other.required();
        if (required == null || other.verdict() == CellVerdict.BARRED) {
          return judged;
        }
        String reason =
            other.verdict() == CellVerdict.SHORT
                ? "The multiple is too small, whatever the fixed least length."
                : "";
        return new Judged(
            new Judgement(
                own.claim(),
                other.verdict(),
                own.provided(),
                new Length(required.si() / scale),
                other.conditions(),
                reason,
                own.detail()),
            standIn.offer(),
            standIn.levels(),
            judged.untested());
      }
    }
    return judged;
  }

  private static Judged found(
      Claim claim,
      CellVerdict verdict,
      Trial usual,
      @Nullable Offer offer,
      Map<Lever, Integer> levels,
      String reason) {
    List<String> conditions = offer == null ? List.of() : Lever.worded(offer.cell(), levels);
    return new Judged(
        new Judgement(
            claim,
            verdict,
            usual.detail().provided(),
            verdict == CellVerdict.BARRED ? null : usual.detail().required(),
            conditions,
            reason,
            usual.detail()),
        offer,
        levels,
        verdict == CellVerdict.BARRED ? List.of() : usual.untested());
  }

  private static Judged unread(Claim claim, String reason) {
    return new Judged(
        new Judgement(claim, CellVerdict.UNREAD, null, null, List.of(), reason, null),
        null,
        Map.of(),
        List.of());
  }
}
