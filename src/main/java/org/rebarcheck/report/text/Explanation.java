package org.rebarcheck.report.text;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rebarcheck.code.catalogue.MethodInfo;
import org.rebarcheck.detail.DetailData;
import org.rebarcheck.detail.Field;
import org.rebarcheck.detail.member.DrawnBar;
import org.rebarcheck.detail.member.MemberLayout;
import org.rebarcheck.quantity.Length;
import org.rebarcheck.quantity.Units;
import org.rebarcheck.report.Lengths;
import org.rebarcheck.report.MemberInputs;
import org.rebarcheck.report.Members;
import org.rebarcheck.report.Phrases;
import org.rebarcheck.report.Reason;
import org.rebarcheck.report.Shortfall;
import org.rebarcheck.result.Advice;
import org.rebarcheck.result.BarEnd;
import org.rebarcheck.result.DetailResult;
import org.rebarcheck.result.Finding;
import org.rebarcheck.result.Message;
import org.rebarcheck.result.MethodResult;
import org.rebarcheck.result.NotChecked;
import org.rebarcheck.result.Outcome;
import org.rebarcheck.result.Remedy;
import org.rebarcheck.result.Side;
import org.rebarcheck.result.Status;
import org.rebarcheck.result.Step;
import org.rebarcheck.text.Figures;
import org.rebarcheck.text.Words;

/** The whole story of one detail: each method's limits and working, and what would fix it. */
public final class Explanation {
  private static final int OUTCOME_WIDTH = 11;
  private final Page page;
  private final DetailResult detail;

  public Explanation(Page page, DetailResult detail) {
    this.page = page;
    this.detail = detail;
  }

  /**
   * Writes the explanation.
   *
   * @param methods the candidates to show
   * @param others the methods to show that are no candidate, each with the reason
   */
  public void write(List<MethodResult> methods, Map<MethodInfo, String> others, Advice advice)
      throws IOException {
    summary();
    advice(advice);
    for (MethodResult method : methods) {
      method(method);
    }
    for (Map.Entry<MethodInfo, String> other : others.entrySet()) {
      MethodInfo method = other.getKey();
      page.heading(
          "Method "
              + method.name()
              + " ("
              + method.title()
              + ", "
              + method.clause()
              + "): not a candidate");
      page.line("  ", other.getValue());
    }
    if (detail.isMember()) {
      ends();
    }
    page.heading(detail.isMember() ? "Rules" : "Detailing rules, which hold whatever the method");
    findings(detail.findings());
    for (Finding finding : detail.findings()) {
      working(finding.steps());
    }
    list(
        "Input",
        (detail.isMember() ? memberInputs() : Phrases.inputs(detail))
            .entrySet().stream().map(field -> field.getKey() + ": " + field.getValue()).toList());
    list("Assumed", detail.assumptions());
    list("Not checked", detail.notChecked().stream().map(NotChecked::toString).toList());
    list("Warnings", detail.warnings().stream().map(Message::toString).toList());
    page.flush();
  }

  private void summary() throws IOException {
    page.heading(
        detail.id()
            + " under "
            + Phrases.code(detail)
            + " ("
            + Phrases.place(detail.origin())
            + ")",
        detail.verdict());
    Lengths lengths = Lengths.of(detail);
    if (detail.isLongEnough() && Phrases.isSplice(detail)) {
      page.line("  - ", "The splice is permitted [" + Phrases.governing(detail) + "].");
    } else if (detail.isLongEnough()) {
      page.line(
          "  - ",
          "Provided "
              + lengths.provided()
              + " is at least the "
              + lengths.required()
              + " required ["
              + Phrases.governing(detail)
              + "].");
    }
    for (String line : Phrases.headlines(detail)) {
      page.line("  - ", line);
    }
    Optional<Shortfall> shortfall = Shortfall.of(detail);
    if (shortfall.isPresent()) {
      page.line("  - ", shortfall.get().sentence());
    }
  }

  private void advice(Advice advice) throws IOException {
    if (!advice.credits().isEmpty()) {
      page.heading("As drawn (state any one of these that is true; each was checked again)");
    }
    for (Remedy credit : advice.credits()) {
      page.line("  - ", credit.description() + " " + Phrases.keys(credit));
    }
    List<String> rest = Phrases.besideRemedies(advice, true);
    if (!advice.remedies().isEmpty()) {
      page.heading("What would fix it (any one of these; each was checked again and passes)");
    } else if (!rest.isEmpty()) {
      page.heading(detail.verdict().isAccepted() ? "What could be saved" : "What to do");
    }
    int number = 1;
    for (Remedy remedy : advice.remedies()) {
      page.line("  " + number++ + ". ", Phrases.change(remedy) + " " + Phrases.keys(remedy));
      page.line("     ", Phrases.effect(remedy, detail));
    }
    for (String line : rest) {
      page.line("  ", line);
    }
  }

  private void ends() throws IOException {
    Units units = detail.units();
    page.heading("How far each end must reach, with all else unchanged");
    for (BarEnd end : detail.ends()) {
      Length reach = end.reach();
      page.line(
          "  - ",
          "Bar "
              + end.bar()
              + (end.side() == Side.FROM ? ", left" : ", right")
              + ": ends at "
              + Members.position(end.at().si(), units)
              + (reach == null
                  ? ". " + Members.withoutReach(detail, end) + "."
                  : ", and must reach " + Members.reach(end.side(), reach, units) + "."));
    }
    page.heading("The member");
    working(requireNonNull(detail.member()).working().get());
    Map<List<Step>, List<String>> alike = new LinkedHashMap<>();
    for (BarEnd end : detail.ends()) {
      Optional.ofNullable(end.anchorage().governing())
          .ifPresent(
              method ->
                  alike
                      .computeIfAbsent(method.steps(), unused -> new ArrayList<>())
                      .add(end.bar() + (end.side() == Side.FROM ? " (left)" : " (right)")));
    }
    for (Map.Entry<List<Step>, List<String>> length : alike.entrySet()) {
      page.heading("The length l of bar " + Words.list(length.getValue(), "and"));
      working(length.getKey());
    }
    for (DetailResult lap : detail.member().laps()) {
      if (lap.governing() != null) {
        page.heading(
            "The lap of "
                + DetailData.of(lap).bar().name()
                + " to "
                + DetailData.of(lap).typed(Field.LAP_SIZE));
        working(lap.governing().steps());
      }
    }
  }

  private Map<String, String> memberInputs() {
    MemberLayout layout = Members.layout(detail);
    Units units = detail.units();
    Map<String, String> shared = MemberInputs.shared(layout);
    Map<String, String> inputs = new LinkedHashMap<>(shared);
    MemberInputs.values(layout, units).forEach((field, value) -> inputs.put(field.key(), value));
    inputs.putAll(MemberInputs.statics(layout, units));
    for (DrawnBar bar : layout.bars()) {
      List<String> parts = new ArrayList<>();
      parts.add(
          Members.steel(bar)
              + ", "
              + Words.of(bar.face())
              + ", from "
              + MemberInputs.end(bar, Side.FROM, units)
              + " to "
              + MemberInputs.end(bar, Side.TO, units));
      bar.laps().forEach(id -> parts.add("continues " + id));
      MemberInputs.own(bar, shared).forEach((key, value) -> parts.add(key + ": " + value));
      inputs.put("bar " + bar.id(), String.join("; ", parts));
    }
    return inputs;
  }

  private String withoutLength(MethodResult method) {
    if (method.status() == Status.PERMITTED) {
      return "It needs no length.";
    }
    Length indicative = method.indicative();
    return indicative == null
        ? "It gives no length."
        : "If it were permitted, it would need "
            + Figures.required(indicative, detail.units())
            + ". That is indicative only.";
  }

  private void method(MethodResult method) throws IOException {
    page.heading(
        "Method " + method.name() + " (" + method.title() + ", " + method.clause() + ")",
        method.status());
    String length =
        method.required() == null
            ? withoutLength(method)
            : "It requires "
                + Lengths.of(detail, method.required()).required()
                + (method.equals(detail.governing()) ? ", and governs." : ".");
    page.line("  ", length + " Evidence: " + Words.of(method.evidence()) + ".");
    findings(method.findings());
    working(method.steps());
  }

  private void working(List<Step> steps) throws IOException {
    if (!steps.isEmpty()) {
      page.blank();
      page.line("  ", "Working:");
    }
    for (Step step : steps) {
      List<String> chain = Phrases.chain(step, detail.units()).stream().map(Step::plain).toList();
      String meaning = step.meaning() + " [" + step.clause() + "]";
      if (chain.size() == 2) {
        page.line("    ", Page.pad(String.join(" = ", chain), 18) + "  " + meaning);
        continue;
      }
      page.line(
          "    ",
          Page.pad(chain.get(0) + " = " + chain.get(chain.size() - 1), 18) + "  " + meaning);
      for (String term : chain.subList(1, chain.size() - 1)) {
        page.line("        = ", term);
      }
    }
  }

  private void findings(List<Finding> findings) throws IOException {
    for (Finding finding : findings) {
      page.line(
          Page.pad("  " + Phrases.label(finding.outcome()), OUTCOME_WIDTH),
          Reason.wordedWithClause(finding, detail.units()));
      page.line(" ".repeat(OUTCOME_WIDTH) + "Why: ", finding.why());
      if (finding.outcome() == Outcome.FAIL) {
        page.line(" ".repeat(OUTCOME_WIDTH) + "Rule: ", finding.rule());
      }
    }
  }

  private void list(String title, List<String> items) throws IOException {
    if (!items.isEmpty()) {
      page.heading(title);
    }
    for (String item : items) {
      page.line("  - ", item);
    }
  }
}
