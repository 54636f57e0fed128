package org.rebarcheck.task.audit.reading;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rebarcheck.code.Edition;
import org.rebarcheck.detail.Field;
import org.rebarcheck.read.notation.Typography;
import org.rebarcheck.task.audit.reading.Meaning.Fact;
import org.rebarcheck.task.audit.reading.Meaning.Topic;

/** Reads labels, by the lexicon, the notes that define them, and what the user says they mean. */
final class Labels {
  private static final int LONGEST = 300;
  private static final Pattern UNIT_OF_A_KEY =
      Pattern.compile(
          "[(\\[,]? ?\\b(mm|cm|inch(?:es)?|in(?![- ]lb)|psi|ksi|mpa|n/mm2)\\b\\.?[)\\]]?(?= |$)");
  private static final Pattern DEFINITION =
      Pattern.compile(
          "(?:notes?:? )?(?:\\d+[.)] |\\*+ ?)?(.{1,30}?) ?(?:=|:| - | means | denotes )(.+?)\\.?");
  private static final Pattern SYMBOL = Pattern.compile("l(?!ap)[a-z0]{1,3}");

  /** Words before a heading of bars, as in "Reinforcement in tension, bar diameter". */
  private static final Pattern BEFORE_BARS =
      Pattern.compile(
          "^(?:(?:reinforcement|bars) )?(?:in )?(?:tension|compression)[;,:] (?=bar (?:dia|size))");

  private static final Pattern QUOTED = Pattern.compile("(?<![\\d\"])\"(\\w+)\"");
  private static final Pattern PRIMED = Pattern.compile("\\bf ?['`] ?c\\b");
  private static final Pattern ALTERNATIVE = Pattern.compile("/|&|\\band\\b|\\bor\\b");

  private final Edition code;
  private final Settlements means;
  private final Map<String, String> definitions =
      new TreeMap<>(
          Comparator.comparing(String::length).reversed().thenComparing(Comparator.naturalOrder()));
  private final Map<String, Meaning> read = new HashMap<>();

  /** A label that says what the values beside or under it are, with their unit or none. */
  record Heading(Lexicon.Key key, String unit, boolean numbered) {
    /** Returns a value with its heading, as one label. */
    String with(String value) {
      // In "60,000 (420)" under "psi (MPa)", the first value has the first unit.
      String bare =
          key == Lexicon.Key.BAR || unit.isEmpty()
              ? plain(value)
              : plain(value).replaceFirst("(?<=\\d) ?\\([\\d.,]+\\)$", "");
      boolean number = bare.matches("[≤≥>]? ?[\\d.,/ -]+");
      // No bar is 3 in thick, so "Bar size (in.)" heads bar numbers too.
      boolean barNumber =
          key == Lexicon.Key.BAR
              && (numbered || (unit.startsWith("in") && bare.matches("[3-9]|1\\d")));
      String sized =
          number && barNumber ? "#" + bare : number && !unit.isEmpty() ? bare + " " + unit : bare;
      return key.phrase.formatted(key == Lexicon.Key.SHARE ? sized.replace("%", "") : sized);
    }
  }

  Labels(Edition code, Settlements means) {
    this.code = code;
    this.means = means;
  }

  static String plain(String typed) {
    String cut = typed.length() > LONGEST ? typed.substring(0, LONGEST) + " etc" : typed;
    String text =
        Typography.plain(Figure.withoutFootnotes(cut))
            .replace('ℓ', 'l')
            .replace('ƒ', 'f')
            .replace('º', '°')
            .replace(">=", "≥")
            .replace("<=", "≤");
    text = Lexicon.SUBSCRIPTED.matcher(text).replaceAll("$1$2").replace('_', ' ');
    return PRIMED.matcher(QUOTED.matcher(text).replaceAll("$1")).replaceAll("f'c");
  }

  static Optional<Heading> heading(String typed) {
    if (typed.isEmpty()) {
      return Optional.empty();
    }
    Matcher unit = UNIT_OF_A_KEY.matcher(BEFORE_BARS.matcher(plain(typed)).replaceFirst(""));
    String found = unit.find() ? unit.group(1) : "";
    String words =
        unit.replaceAll(" ")
            .replaceAll("[()\\[\\]:,*]|\\.(?= |$)", " ")
            .replaceAll("\\s+", " ")
            .strip();
    if (words.length() > 60 || Lexicon.NO_HEADING.matcher(words).matches()) {
      return Optional.empty();
    }
    // These words head a lap's class, or the steel, unless concrete is named with them.
    Stream<Lexicon.Key> keys =
        words.matches("class|grade")
            ? Stream.of(Lexicon.Key.LAP_CLASS, Lexicon.Key.STEEL)
            : Stream.of(Lexicon.Key.values());
    return keys.filter(key -> key.header.matcher(words).matches())
        .findFirst()
        .map(
            key ->
                new Heading(
                    key, found, found.isEmpty() && words.matches(".*(\\bno\\b|number|#).*")));
  }

  /**
   * Takes a note that defines one of these labels, as in "Category A = top bars". Returns whether
   * it did.
   */
  boolean define(String note, String labelsInUse) {
    Matcher parts = DEFINITION.matcher(plain(note));
    if (!parts.matches() || heading(parts.group(1)).isPresent()) {
      return false;
    }
    Pattern name = phrase(parts.group(1));
    Meaning defined = parse(parts.group(2).strip());
    Meaning usual = parse(parts.group(1));
    boolean aCase = !usual.on(Topic.CASE).isEmpty();
    // A legend is no title, even for a symbol that the table does not use.
    boolean legend =
        SYMBOL.matcher(parts.group(1)).matches()
            && !defined.kinds().isEmpty()
            && defined.on(Topic.CONCRETE).isEmpty();
    // "Laps: 4000 psi" is a title, and gives the word no other meaning.
    boolean title =
        !aCase
            && !legend
            && usual.isUnderstood()
            && usual.saysAnything()
            && defined.saysAnything()
            && defined.isUnderstood()
            && !defined
                .subjects()
                .containsAll(
                    usual.subjects().stream().filter(subject -> subject != Field.END).toList());
    boolean used = !title && name.matcher(labelsInUse).find();
    boolean ownCase = aCase && !Lexicon.SIMPLIFIED_CASE.matcher(parts.group(2)).find();
    if (used
        && (ownCase
            || (defined.isUnderstood()
                && defined.saysAnything()
                && !Lexicon.NOTE.matcher(parts.group(2)).find()))) {
      definitions.put(parts.group(1), parts.group(2).strip());
      read.clear();
    }
    return used || legend;
  }

  /** Whether the user has said what this label means. */
  boolean isSettled(String plain) {
    return means.names(plain);
  }

  Meaning of(String typed) {
    return read.computeIfAbsent(typed, this::settle);
  }

  private Meaning settle(String typed) {
    String text = plain(typed);
    if (means.ignores(text)) {
      return new Meaning(List.of(), Map.of(), "", "", true);
    }
    Map<String, String> stated = new LinkedHashMap<>();
    String whole = text;
    text = means.takeOut(text, stated);
    for (Map.Entry<String, String> definition : definitions.entrySet()) {
      text =
          phrase(definition.getKey())
              .matcher(text)
              .replaceAll(Matcher.quoteReplacement(definition.getValue()));
    }
    Matcher before = BEFORE_BARS.matcher(text);
    Meaning left =
        heading(text).isEmpty()
            ? parse(text)
            : before.find() ? parse(before.group()) : Meaning.NOTHING;
    return with(stated.isEmpty() ? left : kept(left, parse(whole), stated.keySet()), stated);
  }

  /**
   * Words that the user has settled still say what kind of length it is, and of what materials.
   * They keep no credit.
   */
  private static Meaning kept(Meaning left, Meaning whole, Set<String> stated) {
    Map<Topic, List<Fact>> facts = new EnumMap<>(Topic.class);
    facts.putAll(whole.facts());
    if (!stated.equals(Set.of(Settlements.UNIT))) {
      facts
          .keySet()
          .retainAll(
              Set.of(
                  Topic.BAR,
                  Topic.CONCRETE,
                  Topic.STEEL,
                  Topic.COATING,
                  Topic.DENSITY,
                  Topic.UNIT));
    }
    facts.putAll(left.facts());
    return new Meaning(
        stated.contains(Field.TYPE.key()) || whole.kinds().isEmpty() ? left.kinds() : whole.kinds(),
        facts,
        left.unknown(),
        left.objection(),
        false);
  }

  /** Returns a meaning with the fields that the user states laid over it. */
  static Meaning with(Meaning meaning, Map<String, String> stated) {
    Map<String, String> fields = new LinkedHashMap<>(stated);
    Function<Field, String> take = field -> requireNonNullElse(fields.remove(field.key()), "");
    LengthKind kind =
        new LengthKind(take.apply(Field.TYPE), take.apply(Field.FORCE), take.apply(Field.END));
    Map<Topic, List<Fact>> facts = new EnumMap<>(Topic.class);
    facts.putAll(meaning.facts());
    Optional.ofNullable(fields.remove(Settlements.UNIT))
        .ifPresent(unit -> facts.put(Topic.UNIT, List.of(new Fact(unit, Map.of()))));
    Optional.ofNullable(fields.remove(Field.BAR_SIZE.key()))
        .ifPresent(bar -> facts.put(Topic.BAR, List.of(new Fact(plain(bar), Map.of()))));
    if (!fields.isEmpty()) {
      String words =
          fields.entrySet().stream()
              .map(
                  field ->
                      Field.withKey(field.getKey()).orElseThrow().label() + " " + field.getValue())
              .collect(joining(", "));
      facts.put(Topic.OTHER, List.of(new Fact(words, fields)));
    }
    List<LengthKind> kinds =
        kind.equals(LengthKind.ANY)
            ? meaning.kinds()
            : meaning.kinds().isEmpty()
                ? List.of(kind)
                : meaning.kinds().stream().map(kind::over).distinct().toList();
    return new Meaning(kinds, facts, meaning.unknown(), meaning.objection(), false);
  }

  private Meaning parse(String label) {
    // "Class A / B" and "top & other" name two values in few words.
    String text =
        label.replaceAll(
            "\\b(class|case) (\\w) ?(/|&|and|or|\\() ?(\\w)\\b(?!\\.\\d)", "$1 $2 $3 $1 $4");
    StringBuilder left = new StringBuilder(text);
    Map<Integer, LengthKind> kinds = new TreeMap<>();
    Map<Integer, Map.Entry<Topic, Fact>> found = new TreeMap<>();
    String objection = "";
    for (Lexicon.Entry entry : Lexicon.under(code)) {
      for (Matcher match = entry.phrase().matcher(left.toString()); match.find(); ) {
        if (entry.sense() instanceof Lexicon.Says says) {
          found.put(match.start(), Map.entry(says.topic(), says.fact().apply(match, code)));
        } else if (entry.sense() instanceof Lexicon.Names names) {
          kinds.put(match.start(), names.kind());
        } else if (entry.sense() instanceof Lexicon.Objection objects) {
          objection = objects.reason();
        }
        left.replace(match.start(), match.end(), " ".repeat(match.end() - match.start()));
      }
    }
    Map<Topic, List<Fact>> facts = new EnumMap<>(Topic.class);
    found.values().stream()
        .distinct()
        .forEach(
            fact ->
                facts
                    .computeIfAbsent(fact.getKey(), unused -> new ArrayList<>())
                    .add(fact.getValue()));
    String unknown =
        left.toString()
            .replaceAll("[\\s()\\[\\]/&,:;=*†‡·•|\"-]+|\\.(?!\\d)|(?<!f)'|'(?!c)", " ")
            .replaceAll(" +", " ")
            .strip();
    return new Meaning(grouped(kinds, text), facts, unknown, objection, false);
  }

  /**
   * Words make one kind until one of them contradicts it, or "and" or a stroke parts two that each
   * stand alone.
   */
  private static List<LengthKind> grouped(Map<Integer, LengthKind> words, String text) {
    List<LengthKind> kinds = new ArrayList<>();
    int before = 0;
    for (Map.Entry<Integer, LengthKind> word : words.entrySet()) {
      LengthKind next = word.getValue();
      LengthKind last = kinds.isEmpty() ? null : kinds.get(kinds.size() - 1);
      boolean parted =
          last != null
              && ALTERNATIVE.matcher(text.substring(before, word.getKey())).find()
              && !next.equals(last)
              && !(next.end().startsWith(LengthKind.HOOK)
                  && last.agreesWith(next)
                  && last.end().startsWith(LengthKind.HOOK));
      if (last == null || parted || !last.agreesWith(next)) {
        kinds.add(next);
      } else {
        kinds.set(kinds.size() - 1, last.over(next));
      }
      before = word.getKey();
    }
    // In "tension and compression laps" the word for the length serves both; in "tension
    // development and lap", the force does.
    List<String> types =
        kinds.stream().map(LengthKind::type).filter(type -> !type.isEmpty()).distinct().toList();
    List<String> forces =
        kinds.stream().map(LengthKind::force).filter(force -> !force.isEmpty()).toList();
    boolean oneForce =
        forces.size() == 1
            && types.size() > 1
            && kinds.stream().noneMatch(kind -> kind.type().isEmpty())
            && !kinds.get(0).force().isEmpty();
    LengthKind common =
        new LengthKind(types.size() == 1 ? types.get(0) : "", oneForce ? forces.get(0) : "", "");
    return kinds.stream().map(kind -> kind.over(common)).distinct().toList();
  }

  static Pattern phrase(String plain) {
    return Pattern.compile("(?<![\\p{L}\\d])" + Pattern.quote(plain) + "(?![\\p{L}\\d])");
  }
}
