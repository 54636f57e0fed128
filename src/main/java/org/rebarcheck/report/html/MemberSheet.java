package org.rebarcheck.report.html;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rebarcheck.detail.DetailData;
import org.rebarcheck.detail.Field;
import org.rebarcheck.detail.member.DrawnBar;
import org.rebarcheck.detail.member.MemberLayout;
import org.rebarcheck.quantity.Length;
import org.rebarcheck.quantity.Quantity;
import org.rebarcheck.quantity.Units;
import org.rebarcheck.report.Extent;
import org.rebarcheck.report.Lengths;
import org.rebarcheck.report.MemberInputs;
import org.rebarcheck.report.Members;
import org.rebarcheck.report.Reason;
import org.rebarcheck.report.drawing.MemberDiagram;
import org.rebarcheck.result.BarEnd;
import org.rebarcheck.result.DetailResult;
import org.rebarcheck.result.Evidence;
import org.rebarcheck.result.Finding;
import org.rebarcheck.result.MemberResult;
import org.rebarcheck.result.Outcome;
import org.rebarcheck.result.Side;
import org.rebarcheck.text.Figures;
import org.rebarcheck.text.Words;

/**
 * What the sheet of a whole member has, and that of a detail lacks.
 *
 * @param steps the figures that the check used
 * @param lengths the working of each distinct length, of an end or of a lap
 */
public record MemberSheet(
    Limits limits,
    List<BarRow> bars,
    List<Sheet.Pair> statics,
    List<EndRow> ends,
    boolean hasReaches,
    List<StepView> steps,
    List<Worked> lengths) {
  /** Bars as drawn, with the inputs that the other bars do not share. */
  public record BarRow(String id, String steel, String face, String from, String to, String own) {}

  public record EndRow(
      String bar,
      String side,
      String at,
      String length,
      String reach,
      String change,
      boolean isShort) {}

  public record Worked(String subject, String method, List<StepView> steps) {}

  static MemberSheet of(DetailResult result, Extent extent) {
    MemberResult member = requireNonNull(result.member());
    MemberLayout layout = Members.layout(result);
    Units units = result.units();
    boolean brief = extent == Extent.BRIEF;
    Map<String, String> shared = MemberInputs.shared(layout);
    return new MemberSheet(
        limits(result, extent),
        layout.bars().stream().map(bar -> bar(bar, shared, units)).toList(),
        MemberInputs.statics(layout, units).entrySet().stream()
            .map(input -> new Sheet.Pair(input.getKey(), input.getValue()))
            .toList(),
        member.ends().stream().map(end -> end(result, end, brief)).toList(),
        !brief,
        brief ? List.of() : StepView.of(member.working().get(), units),
        brief ? List.of() : lengths(result));
  }

  /** The inputs that hold for every bar, then the member's own. */
  static List<Sheet.Pair> inputs(DetailResult result) {
    MemberLayout layout = Members.layout(result);
    List<Sheet.Pair> inputs = new ArrayList<>(Sheet.labelled(MemberInputs.shared(layout)));
    MemberInputs.values(layout, result.units())
        .forEach((field, value) -> inputs.add(new Sheet.Pair(field.label(), value)));
    return inputs;
  }

  public boolean hasSteps() {
    return !steps.isEmpty();
  }

  /** The shortfalls in the order of the diagram, then whatever else does not pass. */
  private static Limits limits(DetailResult result, Extent extent) {
    List<Finding> marked = MemberDiagram.shortfalls(result);
    List<Finding> findings = new ArrayList<>(marked);
    result.findings().stream()
        .filter(finding -> !marked.contains(finding))
        .sorted(Comparator.comparing(finding -> finding.outcome() == Outcome.PASS))
        .forEach(findings::add);
    Collection<Finding> closest =
        extent == Extent.USUAL && result.verdict().isAccepted() ? closest(result) : List.of();
    return Limits.of(
        findings,
        finding ->
            extent == Extent.FULL || finding.outcome() != Outcome.PASS || closest.contains(finding),
        finding ->
            (marked.contains(finding) ? "(" + (marked.indexOf(finding) + 1) + ") " : "")
                + Reason.worded(finding, result.units()));
  }

  /** For each rule that is tested along the member, the pass with the least to spare. */
  private static Collection<Finding> closest(DetailResult result) {
    return result.findings(Outcome.PASS).stream()
        .filter(finding -> finding.at() != null)
        .collect(
            Collectors.toMap(
                Finding::rule,
                finding -> finding,
                BinaryOperator.minBy(Comparator.comparingDouble(MemberSheet::margin))))
        .values();
  }

  private static double margin(Finding finding) {
    Quantity actual = finding.actual();
    Quantity limit = finding.limit();
    return actual == null || limit == null
        ? Double.POSITIVE_INFINITY
        : Math.abs(actual.si() / limit.si() - 1);
  }

  private static BarRow bar(DrawnBar bar, Map<String, String> shared, Units units) {
    Map<String, String> own = MemberInputs.own(bar, shared);
    return new BarRow(
        bar.id(),
        Members.steel(bar),
        Words.of(bar.face()),
        MemberInputs.end(bar, Side.FROM, units),
        MemberInputs.end(bar, Side.TO, units),
        Stream.concat(
                bar.laps().stream().map(id -> "continues " + id),
                Sheet.labelled(own).stream().map(input -> input.key() + " " + input.value()))
            .collect(joining("; ")));
  }

  private static EndRow end(DetailResult member, BarEnd end, boolean brief) {
    Units units = member.units();
    Length reach = brief ? null : end.reach();
    return new EndRow(
        end.bar(),
        side(end),
        Members.position(end.at().si(), units),
        length(end.anchorage()),
        reach == null ? Lengths.ABSENT : Members.reach(end.side(), reach, units),
        brief ? "" : Members.change(member, end),
        reach != null
            && (reach.si() - end.at().si()) * end.side().outward() > MemberLayout.SAME_PLACE);
  }

  private static List<Worked> lengths(DetailResult result) {
    Map<Worked, Map<String, List<String>>> alike = new LinkedHashMap<>();
    for (BarEnd end : result.ends()) {
      worked("", end.anchorage())
          .ifPresent(
              worked ->
                  alike
                      .computeIfAbsent(worked, unused -> new LinkedHashMap<>())
                      .computeIfAbsent(end.bar(), unused -> new ArrayList<>())
                      .add(side(end)));
    }
    List<Worked> lengths = new ArrayList<>();
    alike.forEach(
        (worked, bars) -> {
          List<String> names =
              bars.entrySet().stream()
                  .map(
                      bar ->
                          bar.getKey()
                              + (bar.getValue().size() == 1
                                  ? " (" + bar.getValue().get(0) + ")"
                                  : ""))
                  .toList();
          lengths.add(
              new Worked(
                  "Length of " + (names.size() == 1 ? "bar " : "bars ") + Words.list(names, "and"),
                  worked.method,
                  worked.steps));
        });
    requireNonNull(result.member()).laps().stream()
        .flatMap(
            lap ->
                worked(
                    "Lap of "
                        + DetailData.of(lap).bar().name()
                        + " with "
                        + DetailData.of(lap).typed(Field.LAP_SIZE),
                    lap)
                    .stream())
        .distinct()
        .forEach(lengths::add);
    return lengths;
  }

  private static Optional<Worked> worked(String subject, DetailResult detail) {
    return Optional.ofNullable(detail.governing())
        .map(
            method ->
                new Worked(
                    subject,
                    length(detail)
                        + ". "
                        + method.title()
                        + ", "
                        + method.clause()
                        + (method.evidence() == Evidence.PROVISIONAL ? " (provisional)" : ""),
                    StepView.of(method.steps(), detail.units())));
  }

  /** To the same figures as the findings and the working, which stand beside it. */
  private static String length(DetailResult detail) {
    Length required = detail.required();
    return required == null ? Lengths.ABSENT : Figures.prose(required, detail.units());
  }

  private static String side(BarEnd end) {
    return end.side() == Side.FROM ? "left" : "right";
  }
}
