package org.rebarcheck.report.html;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.rebarcheck.code.catalogue.ClauseOrder;
import org.rebarcheck.report.Decider;
import org.rebarcheck.report.Lengths;
import org.rebarcheck.report.Phrases;
import org.rebarcheck.report.Reason;
import org.rebarcheck.report.Run;
import org.rebarcheck.result.DetailResult;
import org.rebarcheck.result.Outcome;
import org.rebarcheck.result.Summary;
import org.rebarcheck.result.Verdict;
import org.rebarcheck.text.Figures;

/** The front of a report: its title block, a row for each detail, and the failures by clause. */
public final class Overview {
  private static final List<Verdict> WORST_FIRST =
      List.of(Verdict.FAIL, Verdict.INCOMPLETE, Verdict.WAIVED, Verdict.PASS);
  private final List<Line> lines = new ArrayList<>();
  private final Map<List<String>, ClauseGroup> clauses = new LinkedHashMap<>();

  public record Line(
      int number,
      String id,
      Verdict verdict,
      String provided,
      String required,
      String code,
      String decider,
      String search) {
    public Badge badge() {
      return Badge.of(verdict);
    }
  }

  public record ClauseGroup(String code, String clause, String why, List<Line> details) {}

  public record Total(Badge badge, int count) {}

  /** Adds a detail, and returns the number of its sheet. */
  public int add(DetailResult detail) {
    Lengths lengths = Lengths.of(detail);
    List<Reason> reasons = Reason.against(detail);
    Line line =
        new Line(
            lines.size() + 1,
            detail.id(),
            detail.verdict(),
            lengths.provided(),
            lengths.required(),
            detail.code(),
            Phrases.squared(Decider.of(detail)),
            detail.note() + " " + reasons.stream().map(Reason::clause).collect(joining(" ")));
    lines.add(line);
    for (Reason reason : reasons) {
      if (reason.outcome() == Outcome.FAIL && detail.verdict() == Verdict.FAIL) {
        List<Line> members =
            clauses.computeIfAbsent(
                    List.of(detail.code(), reason.clause(), reason.why()),
                    unused ->
                        new ClauseGroup(
                            detail.code(), reason.clause(), reason.why(), new ArrayList<>()))
                .details;
        if (members.isEmpty() || !members.get(members.size() - 1).equals(line)) {
          members.add(line);
        }
      }
    }
    return line.number;
  }

  public int size() {
    return lines.size();
  }

  public String html(Run run, boolean onScreen) {
    Summary summary = run.summary();
    Map<String, Object> values = new HashMap<>();
    values.put("onScreen", onScreen);
    values.put("omission", run.isComplete() ? "" : run.omission());
    values.put("titleBlock", titleBlock(run));
    values.put(
        "totals",
        List.of(
            new Total(Badge.of(Verdict.FAIL), summary.fail()),
            new Total(Badge.of(Verdict.INCOMPLETE), summary.incomplete()),
            new Total(Badge.of(Verdict.WAIVED), summary.waived()),
            new Total(Badge.of(Verdict.PASS), summary.pass())));
    values.put(
        "lines",
        lines.stream()
            .sorted(Comparator.comparing(line -> WORST_FIRST.indexOf(line.verdict)))
            .toList());
    values.put(
        "clauses",
        clauses.values().stream()
            .sorted(
                Comparator.comparing(ClauseGroup::code)
                    .thenComparing(ClauseGroup::clause, ClauseOrder::compare))
            .toList());
    values.put(
        "messages",
        Stream.concat(
                run.errors().stream().map(error -> "Error: " + error),
                run.warnings().stream().map(warning -> "Warning: " + warning))
            .toList());
    values.put("responsibility", Run.RESPONSIBILITY);
    values.put(
        "signers",
        List.of(
            signer(run, "Prepared by", "prepared-by"),
            signer(run, "Checked by", "checked-by"),
            new Sheet.Pair("Engineer of record", "")));
    return Templates.fill("overview", values);
  }

  public static List<Sheet.Pair> titleBlock(Run run) {
    return run.titleBlock().stream()
        .map(line -> new Sheet.Pair(line.getKey(), line.getValue()))
        .toList();
  }

  public static String title(Run run) {
    long others =
        run.files().stream()
                .map(file -> file.project().getOrDefault("name", file.name()))
                .distinct()
                .count()
            - 1;
    return "Anchorage and lap check: "
        + run.files().stream()
            .map(file -> file.project().getOrDefault("name", file.name()))
            .findFirst()
            .orElse("")
        + (others > 0 ? " and " + Figures.count(others, "other file") : "");
  }

  private static Sheet.Pair signer(Run run, String role, String key) {
    return new Sheet.Pair(
        role,
        run.files().stream()
            .map(file -> file.project().get(key))
            .filter(Objects::nonNull)
            .distinct()
            .collect(joining(", ")));
  }
}
