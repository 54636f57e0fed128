package org.rebarcheck.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;

/**
 * Runs this build and another in turn on the same straight Eurocode bars. Processor time stands
 * beside the clock's, since a busy machine disturbs it less.
 */
record SideBySide(Path folder, String launcher, String baseline) {
  private static final Pattern MINUTES_AND_SECONDS = Pattern.compile("(\\d+)m([\\d.]+)s");

  private record Time(double clock, double processor) {}

  void run() throws IOException, InterruptedException {
    String few = bars(20);
    String many = bars(100_000);
    compare("20 bars to brief JSON", 21, few, "--format", "json", "--brief");
    compare("20 bars to text, with advice", 21, few);
    compare("100,000 bars to brief JSON", 9, many, "--format", "json", "--brief");
    compare("100,000 bars to JSON with working", 3, many, "--format", "json");
  }

  private void compare(String job, int runs, String... arguments)
      throws IOException, InterruptedException {
    List<Time> ours = new ArrayList<>();
    List<Time> theirs = new ArrayList<>();
    for (int i = 0; i < runs; i++) {
      theirs.add(time(baseline, arguments));
      ours.add(time(launcher, arguments));
    }
    Time own = median(ours);
    Time other = median(theirs);
    System.out.printf(
        Locale.ROOT,
        "%s: %.2f s, baseline %.2f s; processor %.2f s, baseline %.2f s%n",
        job,
        own.clock,
        other.clock,
        own.processor,
        other.processor);
  }

  /** The shell's own "times" ends with the user and system time of its children. */
  private static Time time(String program, String... arguments)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "sh", "-c", "\"$@\" >/dev/null; test $? -lt 2 && times", "sh", program, "check"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("LC_ALL", "C");
    long start = System.nanoTime();
    Process process = builder.start();
    List<String> lines = process.inputReader().lines().toList();
    if (process.waitFor() != 0) {
      throw new IllegalStateException(program + " failed");
    }
    return new Time(
        (System.nanoTime() - start) / 1e9,
        MINUTES_AND_SECONDS
            .matcher(lines.get(1))
            .results()
            .mapToDouble(
                part -> 60 * Double.parseDouble(part.group(1)) + Double.parseDouble(part.group(2)))
            .sum());
  }

  private static Time median(List<Time> times) {
    return new Time(
        times.stream().mapToDouble(Time::clock).sorted().toArray()[times.size() / 2],
        times.stream().mapToDouble(Time::processor).sorted().toArray()[times.size() / 2]);
  }

  private String bars(int count) throws IOException {
    Path file = folder.resolve("straight-" + count + ".csv");
    Random random = new Random(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(
          "id,code,provided,bar.size,bar.fy,bar.position,concrete.strength,cover.side,cover.face,spacing.clear\n");
      for (int i = 0; i < count; i++) {
        int size = List.of(10, 12, 16, 20, 25, 32).get(random.nextInt(6));
        out.write(
            String.format(
                Locale.ROOT,
                "D%d,ec2-2004,%d mm,%d mm,500 MPa,%s,%s,%d mm,%d mm,%d mm\n",
                i,
                size * random.nextInt(25, 61),
                size,
                random.nextBoolean() ? "top" : "other",
                List.of("C25/30", "C30/37", "C35/45", "C40/50").get(random.nextInt(4)),
                random.nextInt(30, 61),
                random.nextInt(30, 61),
                random.nextInt(50, 201)));
      }
    }
    return file.toString();
  }
}
