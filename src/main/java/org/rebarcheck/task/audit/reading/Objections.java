package org.rebarcheck.task.audit.reading;

import static org.rebarcheck.task.audit.reading.Lexicon.objects;

import java.util.List;

/**
 * The words that leave lengths unread wherever they stand, even in a title, each with its reason.
 */
final class Objections {
  static final List<Lexicon.Entry> ALL =
      List.of(
          objects("class ?c|classe c", "class C laps belong to codes before 1989"),
          objects(
              "a or g|bend(?:ing)? (?:dia\\w*|radius|dimensions?|sizes?)|mandrel|pin dia\\w*|finished bend|extensions?|tails?|legs?|hook dimensions?|detailing dimensions?|^[gjdh]$",
              "these are sizes to which a hook is bent, and no development lengths"),
          objects(
              "135 ?(?:°|deg\\w*)?|stirrups?(?= hook)|ties?(?= hook)",
              "the hooks of stirrups and ties are not covered"),
          objects(
              "masonry|cmu|block ?work|grout\\w*|[gcb]?frp|strands?|mesh|fabric|wwf|wwr|stainless|a[- ]?(?:955|1064)m?|bundled?s?|mechanical|couplers?|welded|plain|mild|smooth|post[- ]installed|uhpc",
              "the table is for steel or a use that audit does not read"),
          objects(
              "seismic|earthquake|ductile|shear[- ]?walls?|boundary (?:elements?|zones?|members?)|special (?:\\w+ ){0,3}(?:walls?|frames?)|moment[- ](?:resisting )?frames?|coupling beams?|plastic hinges?|smr?f|[sl]frs",
              "a seismic system may need longer bars, and it is not clear which system this is"),
          objects(
              "(?<!grade.{0,40})(?:a[- ]?1035m?|mmfx|chromx|high[- ]strength (?:bars?|rebars?|steel|reinf\\w*))(?!.*grade)",
              "these bars are of a high grade, and it is not clear which"),
          objects(
              "slip[- ]?form\\w*|bentonite|(?:drilling|support) fluid|slurry",
              "bond may be poor in such work, wherever the bars lie"),
          objects(
              "(?:f'?c'?|fc[ku]|cover|spacing)(?= ?[<≤])",
              "an upper limit does not say how low the value may be"),
          objects("lb,? ?rqd|basic", "a basic length is no design length"));

  private Objections() {}
}
