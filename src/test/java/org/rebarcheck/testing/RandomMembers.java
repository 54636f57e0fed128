package org.rebarcheck.testing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Seeded beams under an even load, with bars that stop near where they may. */
public final class RandomMembers {
  private static final List<String> CODES =
      List.of("aci-318m-19", "ec2-2004", "aci-318m-14", "ec2-2004-de");
  private static final int SUPPORT = 600;
  private static final int COVER = 40;
  private final Random random;
  private int made;

  public RandomMembers(long seed) {
    random = new Random(seed);
  }

  /** A way to write the same beam down. */
  public record View(boolean mirrored, double origin, boolean inches) {
    public static final View AS_DRAWN = new View(false, 0, false);

    double place(double x) {
      return origin + (mirrored ? -x : x);
    }

    String length(double mm) {
      return inches
          ? String.format(Locale.ROOT, "%.9f in", mm / 25.4)
          : String.format(Locale.ROOT, "%.3f", mm);
    }
  }

  record Support(double at, boolean simple) {}

  record Station(double at, double sagging, double hogging, double shear) {}

  record Bar(String face, int count, double from, double to) {}

  /** One beam. Its load is in kN/m. */
  public static final class Beam {
    private final String id;
    private final String code;
    private final double load;
    private final List<Support> supports = new ArrayList<>();
    private final List<Station> stations = new ArrayList<>();
    private final List<Bar> bars = new ArrayList<>();

    private Beam(String id, String code, double load) {
      this.id = id;
      this.code = code;
      this.load = load;
    }

    public String yamlItem(View view) {
      StringBuilder text = new StringBuilder(withoutForces(view));
      text.append(
          String.format(
              Locale.ROOT,
              "    forces: |\n      at (%s), sagging (kNm), hogging (kNm), shear (kN)\n",
              view.inches ? "in" : "mm"));
      for (Station station :
          stations.stream()
              .sorted(Comparator.comparingDouble(each -> view.place(each.at)))
              .toList()) {
        text.append(
            String.format(
                Locale.ROOT,
                "      %s, %.4f, %.4f, %.4f\n",
                view.length(view.place(station.at)).replace(" in", ""),
                station.sagging,
                station.hogging,
                station.shear));
      }
      return text.toString();
    }

    public boolean hasAFaceAt(double x) {
      return supports.stream()
          .anyMatch(support -> Math.abs(Math.abs(x - support.at) - SUPPORT / 2.0) < 0.01);
    }

    /** The same by its load, if it is one simple span. */
    public String yamlItemByLoads() {
      return withoutForces(View.AS_DRAWN)
          + String.format(Locale.ROOT, "    loads: {uniform: %.0f kN/m}\n", load);
    }

    private String withoutForces(View view) {
      StringBuilder text =
          new StringBuilder(
              String.format(
                  Locale.ROOT,
                  """
            - id: %s
              code: %s
              member: beam
              section: {width: %s, depth: %s}
              effective-depth: %s
              concrete: {strength: 30 MPa}
              bar: {fy: %s}
              cover: {side: %s, face: %s}
              spacing: {clear: %s}
              ties: {size: 10 mm, spacing: %s}
              %s
              supports:
          """,
                  id,
                  code,
                  view.length(400),
                  view.length(550),
                  view.length(495),
                  code.startsWith("aci") ? "420 MPa" : "500 MPa",
                  view.length(50),
                  view.length(COVER),
                  view.length(60),
                  view.length(200),
                  code.startsWith("aci") ? "shear-strength: 260 kN" : "cot-theta: 1.5"));
      for (Support support :
          supports.stream()
              .sorted(Comparator.comparingDouble(each -> view.place(each.at)))
              .toList()) {
        text.append(
            String.format(
                Locale.ROOT,
                "      - {at: %s, width: %s, kind: %s, support: direct}\n",
                view.length(view.place(support.at)),
                view.length(SUPPORT),
                support.simple ? "simple" : "fixed"));
      }
      text.append("    bars:\n");
      for (int i = 0; i < bars.size(); i++) {
        Bar bar = bars.get(i);
        double one = view.place(bar.from);
        double other = view.place(bar.to);
        text.append(
            String.format(
                Locale.ROOT,
                "      - {id: b%d, face: %s, size: 20 mm, count: %d, from: %s, to: %s}\n",
                i,
                bar.face,
                bar.count,
                view.length(Math.min(one, other)),
                view.length(Math.max(one, other))));
      }
      return text.toString();
    }
  }

  /** Returns a beam of so many spans, with so many intervals between the stations of each. */
  public Beam next(int spans, boolean cantilever, int intervals) {
    Beam beam = new Beam("M" + made, CODES.get(made % CODES.size()), 28 + random.nextInt(14));
    made++;
    double overhang = 2200;
    double inner = 130 + random.nextInt(40);
    double outer = cantilever ? beam.load * overhang * overhang / 2e6 : 0;
    double start = 0;
    beam.supports.add(new Support(0, true));
    for (int i = 0; i < spans; i++) {
      double span = 6000 + 100 * random.nextInt(12);
      boolean last = i == spans - 1;
      addForces(beam, start, span, i == 0 ? 0 : inner, last ? outer : inner, intervals);
      beam.supports.add(new Support(start + span, last && !cantilever));
      beam.bars.add(
          new Bar(
              "bottom", 2, start + part(span, 0.02, 0.16), start + span - part(span, 0.02, 0.16)));
      start += span;
      if (!last || cantilever) {
        beam.bars.add(
            new Bar(
                "top",
                2,
                start - part(span, 0.25, 0.4),
                start + (last ? overhang - COVER : part(span, 0.25, 0.4))));
        beam.bars.add(
            new Bar("top", 2, start - part(span, 0.17, 0.3), start + part(span, 0.17, 0.29)));
      }
    }
    for (int i = 1; cantilever && i <= intervals; i++) {
      double toTip = overhang * (intervals - i) / intervals;
      beam.stations.add(
          new Station(
              start + overhang - toTip,
              0,
              beam.load * toTip * toTip / 2e6,
              beam.load * toTip / 1000));
    }
    beam.bars.add(new Bar("bottom", 2, COVER - SUPPORT / 2.0, start + SUPPORT / 2.0 - COVER));
    return beam;
  }

  private static void addForces(
      Beam beam, double start, double span, double left, double right, int intervals) {
    for (int i = start == 0 ? 0 : 1; i <= intervals; i++) {
      double x = span * i / intervals;
      double moment = beam.load * x * (span - x) / 2e6 - left - (right - left) * i / intervals;
      double shear = beam.load * (span / 2 - x) / 1000 - 1000 * (right - left) / span;
      beam.stations.add(
          new Station(start + x, Math.max(0, moment), Math.max(0, -moment), Math.abs(shear)));
    }
  }

  private double part(double span, double least, double most) {
    return Math.rint(span * random.nextDouble(least, most));
  }
}
