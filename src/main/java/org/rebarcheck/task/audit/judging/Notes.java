package org.rebarcheck.task.audit.judging;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rebarcheck.code.Family;
import org.rebarcheck.quantity.Length;
import org.rebarcheck.result.DetailResult;
import org.rebarcheck.result.Finding;
import org.rebarcheck.result.Outcome;
import org.rebarcheck.task.audit.Judgement;
import org.rebarcheck.text.Figures;

/** The conditions that were taken as usual, and the rules for which no table can be tested. */
final class Notes {
  private Notes() {}

  static List<String> of(List<Judged> judged) {
    Set<String> usual = new LinkedHashSet<>();
    Set<String> others = new LinkedHashSet<>();
    Map<String, String> untested = new LinkedHashMap<>();
    for (Judged one : judged) {
      Offer offer = one.offer();
      Judgement judgement = one.judgement();
      DetailResult detail = judgement.detail();
      if (offer == null || detail == null) {
        continue;
      }
      Cell cell = offer.cell();
      usual.addAll(usual(cell));
      Length provided = judgement.provided();
      if (judgement.claim().anySize() && provided != null && provided.si() < offer.floor() - 1e-6) {
        others.add(
            "A multiple of the bar size is not enough for the thinnest bars: "
                + cell.kind()
                + " must also be at least "
                + Figures.required(new Length(offer.floor()), cell.units())
                + ".");
      }
      detail.notes().stream().filter(note -> !note.startsWith("The end (")).forEach(others::add);
      for (Finding finding : one.untested()) {
        boolean stated =
            finding.outcome() == Outcome.FAIL
                && finding.fields().get().stream()
                    .filter(key -> key.matches("(cover|spacing|ties).*"))
                    .anyMatch(cell.stated()::containsKey);
        untested.computeIfAbsent(
            finding.clause() + finding.why() + stated,
            key ->
                "The drawing must also meet "
                    + finding.clause()
                    + ", which is not tested here. "
                    + finding.why()
                    + (stated || (finding.outcome() == Outcome.FAIL && finding.limit() != null)
                        ? " The "
                            + (stated ? "stated" : "usual")
                            + " conditions do not meet it, first at "
                            + judgement.claim().place().name()
                            + ": "
                            + finding.message()
                        : ""));
      }
    }
    List<String> notes = new ArrayList<>();
    if (!usual.isEmpty()) {
      notes.add(
          "Where the table and the options are silent, the usual conditions are: "
              + String.join("; ", usual)
              + ".");
    }
    notes.addAll(others);
    notes.addAll(untested.values());
    return List.copyOf(notes);
  }

  private static List<String> usual(Cell cell) {
    List<String> taken = new ArrayList<>();
    boolean least = cell.takesLeastRoom();
    if (cell.isOpen("cover.side") || cell.isOpen("cover.face")) {
      taken.add(
          least
              ? "a cover of db"
              : cell.hasHead()
                  ? "a cover of 3 db to headed bars"
                  : "a cover of 2 db, and at least 25 mm");
    }
    if (cell.isSpacingOpen()) {
      taken.add(
          least
              ? "a clear spacing of 2 db"
              : cell.hasHead()
                  ? "a clear spacing of 4 db between headed bars"
                  : "a clear spacing of 2 db, and at least 50 mm");
    }
    if (cell.isOpen("bar.position")) {
      taken.add("top bars, except in compression and where the member has none");
    }
    if (cell.isLap() && cell.inTension() && cell.isOpen("lap.percent")) {
      taken.add(cell.isAci() ? "class B laps" : "all bars lapped at one section");
    }
    if (cell.isOpen("ties")) {
      taken.add(cell.code().family() == Family.BS ? "minimum links" : "no credit for ties");
    }
    if (cell.isHeadSizeOpen()) {
      taken.add("heads with a net area of 4 Ab" + (cell.isAci() ? ", of class HA" : ""));
    }
    if (cell.isOpen("bar.coating")) {
      taken.add("uncoated bars");
    }
    if (cell.isOpen("concrete.type")) {
      taken.add("normalweight concrete");
    }
    if (cell.isOpen("seismic", "special-frame")) {
      taken.add("no seismic system");
    }
    return taken;
  }
}
