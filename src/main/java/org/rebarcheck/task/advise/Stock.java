package org.rebarcheck.task.advise;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rebarcheck.code.Edition;
import org.rebarcheck.code.Family;
import org.rebarcheck.detail.BarSize;
import org.rebarcheck.detail.Coating;
import org.rebarcheck.detail.Concrete;
import org.rebarcheck.detail.ConcreteClass;
import org.rebarcheck.detail.Detail;
import org.rebarcheck.detail.DetailData;
import org.rebarcheck.detail.Direction;
import org.rebarcheck.detail.End;
import org.rebarcheck.detail.Field;
import org.rebarcheck.detail.Form;
import org.rebarcheck.detail.HeadClass;
import org.rebarcheck.detail.Hold;
import org.rebarcheck.detail.SpliceClass;
import org.rebarcheck.quantity.Dimension;
import org.rebarcheck.quantity.Units;
import org.rebarcheck.read.notation.Bars;
import org.rebarcheck.text.Figures;

/** What can be bought and built: steps of dimension, bar sizes, grades and classes. */
final class Stock {
  /** The lightweight classes of EN 1992-1-1 Table 11.3.1: each cylinder strength with its cube. */
  private static final Map<Integer, Integer> LIGHTWEIGHT =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry(12, 13),
              Map.entry(16, 18),
              Map.entry(20, 22),
              Map.entry(25, 28),
              Map.entry(30, 33),
              Map.entry(35, 38),
              Map.entry(40, 44),
              Map.entry(45, 50),
              Map.entry(50, 55),
              Map.entry(55, 60),
              Map.entry(60, 66),
              Map.entry(70, 77),
              Map.entry(80, 88)));

  private Stock() {}

  /** One choice, with the value in mm or MPa by which choices are ordered. */
  record Item(double value, Map<String, String> change) {}

  /** The step of a dimension, in mm or mm2. */
  static double step(Field field, Dimension dimension, Units units) {
    boolean metric = units == Units.SI;
    double step =
        switch (field) {
          case PROVIDED, HOOK_TAIL -> metric ? 10 : 1;
          case SECTION_WIDTH, SECTION_DEPTH -> metric ? 50 : 1;
          case SPACING_CENTRE, TIES_SPACING, WIRE_CROSS_SPACING, GROUP_LEG_SPACING ->
              metric ? 25 : 0.5;
          default -> dimension == Dimension.AREA ? (metric ? 50 : 0.05) : (metric ? 5 : 0.25);
        };
    return step * dimension.siPerUnit(units);
  }

  /** The usual grade of ties. */
  static String tieGrade(DetailData data) {
    Edition code = Edition.of(data);
    if (code.family() == Family.ACI) {
      return code.units() == Units.US ? "60000 psi" : "420 MPa";
    }
    return data.typed(Field.BAR_FY);
  }

  /** Whether a remedy may lead to this word. None leads to a weaker or more exotic material. */
  static boolean offers(Enum<?> option, DetailData data) {
    // The mildest steel of GB 50010 is made only as plain bar.
    return (option == Form.PLAIN && Edition.of(data).family() == Family.GB)
        || option instanceof SpliceClass
        || Set.of(
                End.STRAIGHT,
                End.HOOK_90,
                End.HOOK_180,
                End.HEAD,
                HeadClass.HA,
                Hold.CORNER,
                Hold.OUTSIDE,
                Direction.PERPENDICULAR,
                Coating.NONE,
                Concrete.NORMAL,
                Form.DEFORMED)
            .contains(option);
  }

  /** The present value on the scale of {@link #items}; zero if there is none. */
  static double current(Field field, DetailData data) {
    if (data.get(field) instanceof BarSize size) {
      return size.diameter().si();
    }
    Detail detail = new Detail(data);
    return switch (field) {
      case CONCRETE_STRENGTH -> data.si(data.has(field) ? field : Field.CONCRETE_CUBE);
      case LAP_PERCENT -> detail.lapPercent().si();
      case TIES_LEGS -> detail.ties().legs().si();
      case TIES_LEGS_ACROSS -> detail.ties().legsAcross().si();
      case BAR_BUNDLE -> detail.bundle().si();
      default -> data.has(field) ? data.si(field) : 0;
    };
  }

  /** The choices for a field, the least first. */
  static List<Item> items(Field field, DetailData data) {
    return switch (field) {
      case BAR_SIZE -> bars(field, data.bar(), data);
      case TIES_SIZE, GROUP_LEG_SIZE, LAP_SIZE ->
          bars(field, data.get(field) instanceof BarSize own ? own : data.bar(), data);
      case CONCRETE_STRENGTH, CONCRETE_CUBE -> concretes(field, data);
      case BAR_FY -> grades(Edition.of(data));
      case LAP_PERCENT -> numbers(field, Dimension.RATIO, Units.SI, 25, 33, 50);
      case TIES_LEGS, TIES_LEGS_ACROSS -> numbers(field, Dimension.RATIO, Units.SI, 2, 3, 4, 6);
      case BAR_BUNDLE -> numbers(field, Dimension.RATIO, Units.SI, 1, 2, 3, 4);
      default -> List.of();
    };
  }

  private static List<Item> grades(Edition code) {
    if (code.family() != Family.ACI) {
      return numbers(Field.BAR_FY, Dimension.STRESS, Units.SI, 250, 300, 400, 460, 500, 600);
    }
    return code.units() == Units.US
        ? numbers(Field.BAR_FY, Dimension.STRESS, Units.US, 40_000, 60_000, 80_000, 100_000)
        : numbers(Field.BAR_FY, Dimension.STRESS, Units.SI, 280, 420, 550, 690);
  }

  private static List<Item> concretes(Field field, DetailData data) {
    String named = data.context().concreteClass();
    boolean byCube = !data.has(Field.CONCRETE_STRENGTH);
    // A class, which the cube strength may name too, says whether the concrete is lightweight.
    if (data.get(Field.CONCRETE_TYPE) == Concrete.LIGHTWEIGHT
        && (named.startsWith("L") || field == Field.CONCRETE_CUBE)) {
      return LIGHTWEIGHT.entrySet().stream()
          .map(
              mix ->
                  item(
                      byCube ? mix.getValue() : mix.getKey(),
                      field,
                      "LC" + mix.getKey() + "/" + mix.getValue()))
          .toList();
    }
    if (byCube) {
      return IntStream.rangeClosed(3, 16)
          .map(i -> 5 * i)
          .mapToObj(cube -> item(cube, field, named.isEmpty() ? cube + " MPa" : "C" + cube))
          .toList();
    }
    if (!named.isEmpty()) {
      return ConcreteClass.ALL.stream()
          .map(mix -> item(mix.cylinder(), field, mix.name()))
          .toList();
    }
    if (data.has(Field.CONCRETE_CUBE)) {
      return ConcreteClass.ALL.stream()
          .map(
              mix ->
                  new Item(
                      mix.cylinder(),
                      new TreeMap<>(
                          Map.of(
                              field.key(),
                              mix.cylinder() + " MPa",
                              Field.CONCRETE_CUBE.key(),
                              mix.cube() + " MPa"))))
          .toList();
    }
    if (data.units() == Units.US) {
      return numbers(
          field,
          Dimension.STRESS,
          Units.US,
          2500,
          3000,
          3500,
          4000,
          4500,
          5000,
          6000,
          7000,
          8000,
          9000,
          10_000,
          12_000);
    }
    return Edition.of(data).family() == Family.ACI
        ? numbers(
            field, Dimension.STRESS, Units.SI, 17, 21, 25, 28, 30, 35, 40, 45, 50, 55, 60, 70, 80)
        : numbers(
            field,
            Dimension.STRESS,
            Units.SI,
            ConcreteClass.ALL.stream().mapToDouble(ConcreteClass::cylinder).toArray());
  }

  private static List<Item> bars(Field field, BarSize like, DetailData data) {
    return like.series().stream()
        .map(size -> item(size.diameter().si(), field, Bars.typed(size, data.context().units())))
        .toList();
  }

  private static List<Item> numbers(
      Field field, Dimension dimension, Units units, double... values) {
    return DoubleStream.of(values)
        .mapToObj(value -> dimension.of(value, units))
        .map(quantity -> item(quantity.si(), field, Figures.exact(quantity, units)))
        .toList();
  }

  private static Item item(double value, Field field, String text) {
    return new Item(value, Map.of(field.key(), text));
  }
}
