package org.rebarcheck.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebarcheck.detail.Amount;
import org.rebarcheck.detail.Field;
import org.rebarcheck.detail.Kind;
import org.rebarcheck.detail.Spoken;
import org.rebarcheck.report.Extent;
import org.rebarcheck.report.Phrases;
import org.rebarcheck.report.Reason;
import org.rebarcheck.report.Shortfall;
import org.rebarcheck.report.drawing.Drawing;
import org.rebarcheck.report.drawing.MemberDiagram;
import org.rebarcheck.report.drawing.Sketch;
import org.rebarcheck.result.Advice;
import org.rebarcheck.result.DetailResult;
import org.rebarcheck.result.NotChecked;
import org.rebarcheck.result.Outcome;
import org.rebarcheck.result.Remedy;
import org.rebarcheck.text.Figures;

/** A calculation sheet, as its template reads it. */
public record Sheet(
    int number,
    String id,
    String note,
    String code,
    String place,
    Badge badge,
    List<Headline> reasons,
    List<RemedyView> credits,
    List<RemedyView> remedies,
    List<String> advice,
    Drawing drawing,
    List<Pair> inputs,
    List<String> assumptions,
    List<NotChecked> notChecked,
    @Nullable DetailSheet detail,
    @Nullable MemberSheet member) {
  private static final Set<Field> IN_THE_HEADING = EnumSet.of(Field.ID, Field.NOTE, Field.CODE);

  public record Pair(String key, String value) {}

  /** A line at the head of the sheet, with the reason and id of its rule if it has one. */
  public record Headline(String text, String why, String rule) {}

  public record RemedyView(String change, String effect, String query) {}

  public static Sheet of(int number, DetailResult result, Advice advice, Extent extent) {
    return new Sheet(
        number,
        result.id(),
        result.note(),
        Phrases.code(result),
        Phrases.place(result.origin()),
        Badge.of(result.verdict()),
        headlines(result, extent),
        views(advice.credits(), result),
        views(advice.remedies(), result),
        Phrases.besideRemedies(advice),
        result.isMember() ? MemberDiagram.of(result) : Sketch.of(result),
        result.isMember() ? MemberSheet.inputs(result) : labelled(Phrases.inputs(result)),
        result.assumptions(),
        result.notChecked(),
        result.isMember() ? null : DetailSheet.of(result, extent),
        result.isMember() ? MemberSheet.of(result, extent) : null);
  }

  /** Each drawing, by the id of the element that holds it. */
  public Map<String, Drawing> drawings() {
    Map<String, Drawing> drawings = new HashMap<>(Map.of("sketch-" + number, drawing));
    if (detail != null) {
      detail.breakout().forEach(check -> drawings.put("plan-" + number, check.drawing()));
    }
    return drawings;
  }

  public boolean hasAdvice() {
    return !credits.isEmpty() || !remedies.isEmpty() || !advice.isEmpty();
  }

  /** Fields as the web page's address and form carry them. */
  public static String query(Map<String, String> fields) {
    return fields.entrySet().stream()
        .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
        .collect(joining("&"));
  }

  /** Inputs under their labels, in place of their keys. */
  static List<Pair> labelled(Map<String, String> fields) {
    List<Pair> inputs = new ArrayList<>();
    fields.forEach(
        (key, text) -> {
          Field field = Field.withKey(key).orElseThrow();
          if (!IN_THE_HEADING.contains(field)) {
            inputs.add(new Pair(field.label(), spoken(field, text)));
          }
        });
    return inputs;
  }

  private static String spoken(Field field, String typed) {
    if (field.kind() instanceof Kind.Flag) {
      return Boolean.parseBoolean(typed) ? "yes" : "no";
    }
    if (field.kind() instanceof Kind.Choice choice) {
      return choice.options().stream()
          .filter(option -> Kind.Choice.word(option).equals(typed))
          .findAny()
          .map(Spoken::brief)
          .orElse(typed);
    }
    return field.mayBeNone() && typed.equals(Amount.NOT_THERE_WORD)
        ? "no edge near"
        : Figures.grouped(Phrases.squared(typed));
  }

  public boolean hasOneRemedy() {
    return remedies.size() == 1;
  }

  private static List<Headline> headlines(DetailResult result, Extent extent) {
    List<Headline> lines = new ArrayList<>();
    // A member has its reasons in a table, under its diagram.
    for (Reason reason : result.isMember() ? List.<Reason>of() : Reason.all(result)) {
      // The full sheet gives the reason of a limit in its table.
      boolean explained = extent != Extent.FULL && result.method(reason.rule()).isEmpty();
      lines.add(
          new Headline(
              (reason.outcome() == Outcome.WARNING ? "Warning: " : "")
                  + Phrases.squared(reason.cited()),
              explained ? reason.why() : "",
              reason.rule()));
    }
    Stream.of(
            Shortfall.of(result).map(Shortfall::sentence).stream(),
            Phrases.noLength(result).stream(),
            result.notes().stream(),
            Phrases.overrides(result).stream())
        .flatMap(texts -> texts)
        .forEach(text -> lines.add(new Headline(text, "", "")));
    return lines;
  }

  private static List<RemedyView> views(List<Remedy> remedies, DetailResult result) {
    return remedies.stream()
        .map(
            remedy ->
                new RemedyView(
                    Phrases.squared(Phrases.change(remedy)),
                    Phrases.effect(remedy, result),
                    query(remedy.change())))
        .toList();
  }
}
