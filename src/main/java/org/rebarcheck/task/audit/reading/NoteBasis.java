package org.rebarcheck.task.audit.reading;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rebarcheck.task.audit.reading.Meaning.Fact;
import org.rebarcheck.task.audit.reading.Meaning.Topic;

/**
 * What a note says of every length. "Hooks: cover 2.5 in" and "Grade 40 for #3" speak of some
 * alone.
 */
final class NoteBasis {
  private static final int MOST_SENTENCES = 40;
  private static final List<Topic> MATERIALS =
      List.of(Topic.CONCRETE, Topic.STEEL, Topic.COATING, Topic.DENSITY);

  /** How a note begins that speaks of every length of the table, or of every one of a kind. */
  private static final Pattern OF_THE_WHOLE =
      Pattern.compile(
          Lexicon.NOTE_MARK
              + "*(?:(?:all|the|these|this|tabulated|above|scheduled) )*(?:(?<any>values|lengths|table|schedule)|(?:(?:lap|splice|development|anchorage|embedment|tension|table|and|&) )*(?:laps|splices|lengths|values)|bars)(?: (?:shown|given|listed|above|below|in (?:the|this) (?:table|schedule)))* (?:are|is|appl(?:y|ies)|assumes?|based|have been)\\b");

  private static final String BASIS =
      "(?:based (?:up)?on|(?:valid|applicable|calculated|computed|derived|designed|tabulated) (?:for|to|with|using|from|where)|appl(?:y|ies)|assum(?:es?|ing))\\b";
  private static final Pattern STATES_A_BASIS =
      Pattern.compile("\\b(?:(?:are|is) (?:only )?for\\b|" + BASIS + ")");
  private static final Pattern OPENS_WITH_A_BASIS =
      Pattern.compile(Lexicon.NOTE_MARK + "*(?:only )?" + BASIS);
  private static final Pattern OPENS_WITH_FOR = Pattern.compile(Lexicon.NOTE_MARK + "*for ");

  /** A remark on what to do about other materials, or on the cells that bear its mark. */
  private static final Pattern OF_A_PART =
      Pattern.compile(
          "(?:epoxy|coated|light[- ]?weight)[^:=]*(?::|= ?ld| per | are )|^[*†‡].*\\bonly\\b");

  private static final Pattern BETWEEN_SENTENCES =
      Pattern.compile(
          "(?i)(?:(?<!\\b(?:min|max|gr|no|conc|reinf|wt|typ|[a-z]))\\.|;)\\s+(?=\\p{L}|\\d{1,2}[.)]\\s)|\\n(?=\\d{1,2}[.)]\\s)");
  private static final Pattern AT_LEAST =
      Pattern.compile(
          "\\b(?:not? (?:less|lower) than|(?:equal to or greater than|greater than or equal to)|a minimum of)\\b");
  private static final Pattern SHALL_BE = Pattern.compile("\\b(?:shall|must|to) be\\b");
  private static final String JOINT = "(?:,(?!\\d)|\\(| - |\\band\\b|\\bbut\\b)";

  /** The end of a sentence, from the clause that excludes something or says what to do about it. */
  private static final Pattern ASIDE =
      Pattern.compile(
          "(?:,(?: and| but)? (?:for|if|where|with) [^,]*)?"
              + JOINT
              + "(?:(?!"
              + JOINT
              + ").)*?\\b(?:not(?![- ](?:epoxy[- ])?coated)|excluding|multiply|multiplied|increased?|reduced?|divided?|add|see|refer|use)\\b.*");

  private static final Pattern EXCLUDES =
      Pattern.compile("\\bnot (?:be )?(?:appl|valid|for|based|used)");

  /** An exception, or an upper limit, leaves it open what the materials are. */
  private static final Pattern IN_DOUBT =
      Pattern.compile(
          "\\b(?:except|excluding|other than (?!top))|(?:\\b(?:less than|more than|up to|below|under|max\\w*|exceed\\w*)|[<≤])\\.? ?(?:f'?c|fck|fy|grade|c ?\\d|[\\d,.]+ ?(?:psi|ksi|mpa|n/mm))");

  private static final Pattern STRAY_STRENGTH =
      Pattern.compile("(?<!(?:chapter|clause|\\d) )\\b(?:\\d{4,5}|\\d{1,2} [05]00|[2-8][05])\\b");
  private static final Pattern A_STRENGTH =
      Pattern.compile("(?i)\\d ?(?:psi|ksi|mpa|n/mm)|\\bgrade ?\\d");
  private static final Pattern NAME_AND_BRACKET = Pattern.compile("([^()\\d]+)\\(([^()]+)\\)");

  private NoteBasis() {}

  static Meaning of(String typed, Labels labels) {
    Meaning meaning = labels.of(typed);
    return meaning.unknown().isEmpty()
        ? understood(Labels.plain(typed), meaning)
        : materials(typed, labels);
  }

  /** Returns the materials of a title such as "Parking garage (epoxy bars)". */
  static Optional<Meaning> afterAName(String typed, Labels labels) {
    Matcher parts = NAME_AND_BRACKET.matcher(Labels.plain(typed));
    if (!parts.matches()
        || Lexicon.NOTE.matcher(parts.group(1)).find()
        || !labels.of(parts.group(1)).subjects().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(labels.of(parts.group(2)))
        .filter(
            inner ->
                inner.isUnderstood()
                    && inner.saysAnything()
                    && MATERIALS.containsAll(inner.subjects()));
  }

  /** Returns, in words, each material that a note names and that was not taken from it. */
  static List<String> notTaken(String typed, Labels labels, Meaning taken) {
    // Brackets and commas are taken out, since the lexicon drops an aside that follows one.
    List<String> left =
        sentences(typed)
            .map(sentence -> labels.of(sentence.replaceAll("\\(|,(?!\\d)| - ", " ")))
            .flatMap(
                meaning ->
                    MATERIALS.stream()
                        .flatMap(
                            topic ->
                                meaning.on(topic).stream()
                                    .filter(fact -> !taken.on(topic).contains(fact))))
            .map(Fact::words)
            .distinct()
            .toList();
    return left.isEmpty() && !taken.saysAnything() && A_STRENGTH.matcher(typed).find()
        ? List.of("a strength or grade")
        : left;
  }

  private static Meaning understood(String text, Meaning meaning) {
    Matcher whole = OF_THE_WHOLE.matcher(text);
    if (whole.lookingAt()) {
      return whole.group("any") != null
          ? meaning
          : new Meaning(List.of(), meaning.facts(), "", meaning.objection(), false);
    }
    Map<Topic, List<Fact>> facts = new EnumMap<>(Topic.class);
    if (!isOfAPart(text, meaning)) {
      facts.putAll(meaning.facts());
      facts
          .keySet()
          .removeAll(
              meaning.kinds().isEmpty()
                  ? Set.of(Topic.LAP_CLASS, Topic.SHARE)
                  : Set.of(Topic.LAP_CLASS, Topic.SHARE, Topic.COVER, Topic.SPACING, Topic.CREDIT));
    }
    return new Meaning(List.of(), facts, "", meaning.objection(), false);
  }

  private static boolean isOfAPart(String text, Meaning meaning) {
    return Stream.of(Topic.BAR, Topic.MEMBER, Topic.POSITION, Topic.CASE)
            .anyMatch(topic -> !meaning.on(topic).isEmpty())
        || OF_A_PART.matcher(text).find();
  }

  /**
   * A note that is not wholly understood gives the materials, sentence by sentence, and no credit.
   */
  private static Meaning materials(String typed, Labels labels) {
    Map<Topic, List<Fact>> facts = new EnumMap<>(Topic.class);
    boolean inDoubt = false;
    for (String sentence : sentences(typed).toList()) {
      String full = SHALL_BE.matcher(AT_LEAST.matcher(sentence).replaceAll("≥")).replaceAll("is");
      String text = ASIDE.matcher(full).replaceFirst("");
      Meaning meaning = labels.of(text);
      boolean whole = OF_THE_WHOLE.matcher(text).lookingAt();
      boolean states =
          ((whole && STATES_A_BASIS.matcher(text).find())
                  || OPENS_WITH_A_BASIS.matcher(text).lookingAt())
              && !EXCLUDES.matcher(text).find();
      // "For epoxy bars, multiply by 1.5" leaves "for epoxy bars", which states nothing.
      boolean plain =
          meaning.isUnderstood()
              && !isOfAPart(text, meaning)
              && meaning.kinds().isEmpty()
              && (whole || (text.equals(full) && !OPENS_WITH_FOR.matcher(text).lookingAt()));
      if ((states || plain) && MATERIALS.stream().anyMatch(topic -> !meaning.on(topic).isEmpty())) {
        inDoubt |=
            IN_DOUBT.matcher(text).find() || STRAY_STRENGTH.matcher(meaning.unknown()).find();
        MATERIALS.forEach(
            topic ->
                meaning
                    .on(topic)
                    .forEach(
                        fact ->
                            facts.computeIfAbsent(topic, unused -> new ArrayList<>()).add(fact)));
      }
    }
    facts.replaceAll((topic, values) -> values.stream().distinct().toList());
    return new Meaning(
        List.of(),
        facts,
        "",
        inDoubt ? "it is not clear which materials this note gives the lengths" : "",
        false);
  }

  private static Stream<String> sentences(String typed) {
    return BETWEEN_SENTENCES.splitAsStream(typed).limit(MOST_SENTENCES).map(Labels::plain);
  }
}
