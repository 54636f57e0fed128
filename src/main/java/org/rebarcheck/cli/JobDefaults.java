package org.rebarcheck.cli;

import java.util.List;
import java.util.function.Supplier;
import org.rebarcheck.cli.Syntax.Given;
import org.rebarcheck.task.check.JobOptions;

/** The options that supply what a schedule lacks, so that it need not be retyped. */
final class JobDefaults {
  private final Given<String> fy;
  private final Given<String> concrete;
  private final Supplier<List<String>> settings;
  private final Supplier<List<String>> columns;
  private final Given<String> encoding;

  JobDefaults(Syntax syntax) {
    fy =
        syntax.option(
            "--fy=STEEL",
            "The steel of any detail that gives none, such as \"Grade 60\" or B500B.");
    concrete =
        syntax.option(
            "--concrete=STRENGTH",
            "The concrete of any detail that gives none, such as 4000psi or C30/37.");
    settings =
        syntax.repeated(
            "--set=FIELD=VALUE",
            "Any other default, under the file's own, as in cover=40mm. May be repeated.");
    columns =
        syntax.repeated(
            "--column=HEADER=FIELD",
            "The field in a spreadsheet's column, or HEADER=ignore. May be repeated.");
    encoding =
        syntax.option(
            "--encoding=NAME",
            "The encoding of a text file, such as GBK, Shift-JIS, EUC-KR or Windows-1251.");
  }

  JobOptions job(String code, String units) {
    return new JobOptions(
        code, units, fy.or(""), concrete.or(""), settings.get(), columns.get(), encoding.or(""));
  }
}
