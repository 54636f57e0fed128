package org.rebarcheck.read;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rebarcheck.testing.Cli;

class RoomTest {
  private static final String FILE =
"""
code: aci-318-19
units: us
defaults: {provided: 30, bar: {size: "#8", fy: 60000}, concrete: {strength: 4000}, cover: 3, spacing: {clear: 4}}
details:
  - {id: A, %s}
""";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
member: footing, end: hook-90, section.depth: 18          | the depth of the footing
location: joint, section: {width: 16, depth: 16}          | either side of the joint
bar.count: 6, section: {width: 16, depth: 24}             | do not fit in the section
""")
  void steelThatCannotFitIsWarnedOf(String fields, String warning) {
    assertThat(warnings(fields)).contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
member: footing, end: hook-90, section.depth: 36
member: footing, section.depth: 18
section: {width: 16, depth: 16}
bar.count: 3, section: {width: 18, depth: 24}
""")
  void steelThatMayFitIsNot(String fields) {
    assertThat(warnings(fields)).isEmpty();
  }

  private static String warnings(String fields) {
    return Cli.withInput(FILE.formatted(fields), false, "check", "-", "--brief").err();
  }
}
