package org.rebarcheck.task.table;

import static java.util.stream.Collectors.joining;
import static org.rebarcheck.task.table.NoteSentences.ALL_LAPPED;
import static org.rebarcheck.task.table.NoteSentences.BREAKOUT;
import static org.rebarcheck.task.table.NoteSentences.CLASS_A_OR_B;
import static org.rebarcheck.task.table.NoteSentences.CLASS_B;
import static org.rebarcheck.task.table.NoteSentences.CONTINUOUS;
import static org.rebarcheck.task.table.NoteSentences.DASH;
import static org.rebarcheck.task.table.NoteSentences.DIAMETER;
import static org.rebarcheck.task.table.NoteSentences.HEAD_AREA;
import static org.rebarcheck.task.table.NoteSentences.HEAD_CLASS;
import static org.rebarcheck.task.table.NoteSentences.HOOK_CREDIT;
import static org.rebarcheck.task.table.NoteSentences.HOOK_IN_CORE;
import static org.rebarcheck.task.table.NoteSentences.HOOK_SIDE_CREDIT;
import static org.rebarcheck.task.table.NoteSentences.INDEX_TIES;
import static org.rebarcheck.task.table.NoteSentences.LAP_TIES;
import static org.rebarcheck.task.table.NoteSentences.LEAST_LINKS;
import static org.rebarcheck.task.table.NoteSentences.MADE;
import static org.rebarcheck.task.table.NoteSentences.NOT_CHECKED;
import static org.rebarcheck.task.table.NoteSentences.NO_EDGE;
import static org.rebarcheck.task.table.NoteSentences.NO_TIE_CREDIT;
import static org.rebarcheck.task.table.NoteSentences.ORDINARY;
import static org.rebarcheck.task.table.NoteSentences.POSITION;
import static org.rebarcheck.task.table.NoteSentences.PROVISIONAL;
import static org.rebarcheck.task.table.NoteSentences.RESPONSIBLE;
import static org.rebarcheck.task.table.NoteSentences.ROOM;
import static org.rebarcheck.task.table.NoteSentences.ROOM_BY_END;
import static org.rebarcheck.task.table.NoteSentences.SEISMIC_GRADE;
import static org.rebarcheck.task.table.NoteSentences.SHARE;
import static org.rebarcheck.task.table.NoteSentences.STANDARD_HOOKS;
import static org.rebarcheck.task.table.NoteSentences.TOP_BARS;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.rebarcheck.code.Edition;
import org.rebarcheck.code.Family;
import org.rebarcheck.detail.Code;
import org.rebarcheck.quantity.Units;
import org.rebarcheck.text.Words;

/** Writes the notes of a table. */
final class TableNotes {
  private final TableBasis basis;
  private final Edition code;
  private final boolean heads;
  private final boolean highStrength;

  TableNotes(TableBasis basis, boolean heads, boolean highStrength) {
    this.basis = basis;
    this.code = basis.code();
    this.heads = heads;
    this.highStrength = highStrength;
  }

  /** The notes that state conditions: five at most. */
  List<String> conditions() {
    return notes(Stream.of(bars(), room(), laps(), ends(), ties()));
  }

  /** The three notes at most that follow the conditions. */
  List<String> closing(
      Collection<String> dashes,
      Collection<String> notChecked,
      boolean seismicGrade,
      boolean provisional,
      String version) {
    return notes(
        Stream.of(
            List.of(only(!dashes.isEmpty(), DASH.with(String.join("; ", dashes)))),
            List.of(
                only(basis.isFromAci25(), BREAKOUT.with()),
                only(seismicGrade, SEISMIC_GRADE.with()),
                only(!notChecked.isEmpty(), NOT_CHECKED.with(String.join("; ", notChecked)))),
            List.of(
                MADE.with(version), only(provisional, PROVISIONAL.with()), RESPONSIBLE.with())));
  }

  /** Whether the ties are there only because the grade demands them. */
  boolean assumesIndexTies() {
    return highStrength && basis.isFromAci19() && !givesTies();
  }

  private List<String> bars() {
    String ordinary =
        Stream.of(
                only(!basis.gives("bar.bundle"), "single ")
                    + only(!basis.gives("bar.coating"), "uncoated ")
                    + only(!basis.gives("bar.form"), "deformed ")
                    + "bars",
                only(!basis.gives("concrete.type"), " in normalweight concrete"),
                only(
                    !basis.gives("seismic") && !basis.gives("special-frame"),
                    ", outside any seismic system"))
            .collect(joining());
    Map<String, String> rest = new TreeMap<>(basis.given());
    rest.keySet().removeAll(List.of("bar.fy", "cover.side", "cover.face", "spacing.clear", "note"));

    String position = basis.hasBondConditions() ? "Good and poor bond" : "Top bars";
    return List.of(
        ORDINARY.with(ordinary),
        GivenSentences.of(rest, basis.units()),
        basis.isAci()
            ? TOP_BARS.with(code.units() == Units.US ? "12 in" : "300 mm")
            : POSITION.with(position));
  }

  private List<String> room() {
    String side = basis.given().get("cover.side");
    boolean alike = Objects.equals(side, basis.given().get("cover.face"));
    boolean spaced =
        !basis.gives("spacing.centre")
            && (basis.gives("spacing") || !"1".equals(basis.given().get("bar.count")));
    return List.of(
        roomSentence(alike ? "cover" : "side cover", "cover.side"),
        only(!alike, roomSentence("face cover", "cover.face")),
        only(spaced, roomSentence("spacing", "spacing.clear")),
        DIAMETER.with());
  }

  private String roomSentence(String what, String key) {
    String given = basis.given().get(key);
    if (given != null && Words.fold(given).equals("none")) {
      return NO_EDGE.with();
    }
    if (given != null) {
      return ROOM.with(what, GivenValues.worded(key, given, basis.units()));
    }
    boolean cover = key.startsWith("cover");
    String usual =
        cover ? TableBasis.usualCover(code, false) : TableBasis.usualSpacing(code, false);
    String atHead = cover ? TableBasis.usualCover(code, true) : TableBasis.usualSpacing(code, true);
    return heads ? ROOM_BY_END.with(what, usual, atHead) : ROOM.with(what, usual);
  }

  private List<String> laps() {
    if (basis.isAci()) {
      return List.of((basis.lapsAreClassB() ? CLASS_B : CLASS_A_OR_B).with());
    }
    return List.of(
        only(!basis.gives("lap.percent"), (basis.hasBondConditions() ? SHARE : ALL_LAPPED).with()));
  }

  private List<String> ends() {
    boolean sized =
        Stream.of("head.net-area", "head.diameter", "head.width").anyMatch(basis::gives);
    return List.of(
        only(!basis.gives("hook"), STANDARD_HOOKS.with()),
        only(basis.isAci(), hookCredit()),
        only(
            basis.isFromAci19() && !basis.isFromAci25() && !basis.gives("location"),
            HOOK_IN_CORE.with()),
        only(basis.isAci() && !basis.gives("discontinuous-end"), CONTINUOUS.with()),
        only(heads && !sized, HEAD_AREA.with("4")),
        only(heads && basis.isAci() && !basis.gives("head.class"), HEAD_CLASS.with("HA")));
  }

  private String hookCredit() {
    String side = TableBasis.creditSideCover(code);
    return basis.isFromAci19() && !basis.isFromAci25()
        ? HOOK_SIDE_CREDIT.with(side)
        : HOOK_CREDIT.with(side, TableBasis.creditEndCover(code));
  }

  private List<String> ties() {
    boolean lapTies = code.annexTo().orElse(code).name() == Code.EC2_2004 && !givesTies();
    boolean links =
        code.family() == Family.BS
            && !basis.given().containsKey("ties")
            && !basis.gives("ties.minimum");
    return List.of(
        only(links, LEAST_LINKS.with()),
        only(lapTies, LAP_TIES.with("20", "12 mm", "100 mm")),
        only(assumesIndexTies(), INDEX_TIES.with("0.5")),
        only(!basis.gives("ties") && code.family() != Family.BS, NO_TIE_CREDIT.with()));
  }

  private boolean givesTies() {
    return basis.given().containsKey("ties")
        || basis.gives("ties.size")
        || basis.gives("ties.spacing");
  }

  private static String only(boolean wanted, String text) {
    return wanted ? text : "";
  }

  private static List<String> notes(Stream<List<String>> notes) {
    return notes
        .map(note -> note.stream().filter(text -> !text.isEmpty()).collect(joining(" ")))
        .filter(note -> !note.isEmpty())
        .toList();
  }
}
