package org.rebarcheck.task.audit.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rebarcheck.task.audit.reading.CellReader.Said;
import org.rebarcheck.task.audit.reading.CellReader.Side;
import org.rebarcheck.task.audit.reading.CellReader.Unsettled;
import org.rebarcheck.task.audit.reading.Meaning.Fact;
import org.rebarcheck.task.audit.reading.Meaning.Topic;
import org.rebarcheck.text.Words;

/** Settles what several labels say of one topic. Where they disagree, the cell is unread. */
final class Agreement {
  private Agreement() {}

  /**
   * The nearest title gives way to any label. Labels must agree, unless one picks from several that
   * another names.
   */
  static List<Fact> facts(Topic topic, List<Said> said, Meaning stated, int lengths, String column)
      throws Unsettled {
    if (topic == Topic.OTHER) {
      Map<String, String> fields = new LinkedHashMap<>();
      Stream.concat(said.stream().map(Said::meaning), Stream.of(stated))
          .flatMap(meaning -> meaning.on(topic).stream())
          .forEach(fact -> fields.putAll(fact.fields()));
      return fields.isEmpty() ? List.of() : List.of(new Fact("", fields));
    }
    Said chosen = null;
    for (Said each : said) {
      List<Fact> values = each.meaning().on(topic);
      if (values.isEmpty()) {
        continue;
      }
      if (chosen != null
          && chosen.label().standing() == Label.Standing.REMARK
          && each.label().standing() == Label.Standing.REMARK
          && !values.equals(chosen.meaning().on(topic))
          && said.stream()
              .allMatch(
                  other ->
                      other.label().standing() == Label.Standing.REMARK
                          || other.meaning().on(topic).isEmpty())) {
        throw new Unsettled(
            "The notes "
                + Words.quoted(chosen.label().text())
                + " and "
                + Words.quoted(each.label().text())
                + " differ, and no label says which holds here.",
            column);
      }
      if (chosen != null
          && chosen.side() != Side.TITLE
          && topic != Topic.BAR
          && topic != Topic.UNIT) {
        List<Map<String, String>> earlier =
            chosen.meaning().on(topic).stream().map(Fact::fields).toList();
        // Beside a bond condition, "other bars" are other than straight.
        boolean twoPositions =
            topic == Topic.POSITION
                && earlier.size() == 1
                && !chosen.meaning().on(topic).equals(values);
        if (twoPositions || !earlier.containsAll(values.stream().map(Fact::fields).toList())) {
          Label doubtful =
              Labels.plain(each.label().text()).contains("other") ? each.label() : chosen.label();
          throw new Unsettled(
              "The labels "
                  + Words.quoted(chosen.label().text())
                  + " and "
                  + Words.quoted(each.label().text())
                  + " cannot both mean what they seem to.",
              doubtful.text());
        }
      }
      chosen = each;
    }
    List<Fact> values = chosen == null ? List.of() : chosen.meaning().on(topic);
    if (chosen != null
        && chosen.side() == Side.TITLE
        && values.size() > 1
        && values.size() != lengths
        && topic != Topic.MEMBER
        && !(chosen.label().standing() == Label.Standing.REMARK
            && (topic == Topic.COATING || topic == Topic.DENSITY))) {
      throw new Unsettled(
          (chosen.label().standing() == Label.Standing.REMARK ? "The note " : "The title ")
              + Words.quoted(chosen.label().text())
              + " names several cases, and no label says which this is.",
          column);
    }
    return values;
  }

  static List<LengthKind> kinds(List<Said> said, Meaning stated, int lengths, String column)
      throws Unsettled {
    if (stated.kinds().isEmpty()) {
      requireNoHookUnderCompression(said, column);
    }
    List<LengthKind> kinds = List.of(LengthKind.ANY);
    List<Said> nearestFirst = new ArrayList<>(said);
    Collections.reverse(nearestFirst);
    for (Said outer : nearestFirst) {
      List<LengthKind> wider = new ArrayList<>();
      for (LengthKind inner : kinds) {
        List<LengthKind> agreeing =
            outer.meaning().kinds().stream().filter(inner::agreesWith).toList();
        boolean typed = !inner.type().isEmpty();
        if (agreeing.isEmpty()
            && outer.side() != Side.TITLE
            && !outer.meaning().kinds().isEmpty()
            && stated.kinds().isEmpty()) {
          throw new Unsettled(
              "The label "
                  + Words.quoted(outer.label().text())
                  + " names another kind of length than the labels nearer to the cell.",
              column);
        }
        if (agreeing.size() > 1
            && (typed || (outer.side() == Side.TITLE && agreeing.size() != lengths))) {
          wider.add(inner.over(agreeing.stream().reduce(LengthKind::shared).orElseThrow()));
        } else if (agreeing.size() == 1
            && outer.meaning().kinds().size() > 1
            && typed
            && outer.side() == Side.TITLE) {
          // Of "laps and hooks", a plain development length takes nothing.
          wider.add(inner.over(new LengthKind("", agreeing.get(0).force(), "")));
        } else {
          wider.addAll(
              agreeing.isEmpty() ? List.of(inner) : agreeing.stream().map(inner::over).toList());
        }
      }
      kinds = wider;
    }
    LengthKind user = stated.kinds().isEmpty() ? LengthKind.ANY : stated.kinds().get(0);
    boolean classed =
        said.stream()
            .anyMatch(
                each ->
                    each.side() != Side.TITLE
                        && !(each.meaning().on(Topic.LAP_CLASS).isEmpty()
                            && each.meaning().on(Topic.SHARE).isEmpty()));
    List<LengthKind> settled =
        kinds.stream()
            .map(user::over)
            .map(
                kind ->
                    kind.over(
                            new LengthKind(
                                classed
                                    ? LengthKind.LAP
                                    : kind.end().matches("hook.*|head") ? LengthKind.ANCHORAGE : "",
                                "",
                                ""))
                        .settled())
            .distinct()
            .toList();
    if (settled.stream().anyMatch(kind -> kind.type().isEmpty())) {
      throw new Unsettled("No label says whether this is a development length or a lap.", column);
    }
    return settled;
  }

  /** A hook does nothing in compression, so that header may well end before such a column. */
  private static void requireNoHookUnderCompression(List<Said> said, String column)
      throws Unsettled {
    boolean compression = false;
    for (Said header :
        said.stream()
            .filter(each -> each.side() == Side.ABOVE && !each.meaning().kinds().isEmpty())
            .toList()) {
      List<LengthKind> kinds = header.meaning().kinds();
      if (compression
          && kinds.stream()
              .allMatch(kind -> kind.force().isEmpty() && kind.end().matches("hook.*|head"))) {
        throw new Unsettled(
            Words.quoted(header.label().text())
                + " stands under a header for compression, so it is not clear which force it is for.",
            column);
      }
      compression |= kinds.stream().allMatch(kind -> kind.force().equals(LengthKind.COMPRESSION));
    }
  }
}
