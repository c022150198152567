package org.relidse.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.util.FastMath;
import org.relidse.model.Bits;
import org.relidse.model.InfeasibleException;
import org.relidse.model.Parts;
import org.relidse.structure.Decomposition;
import org.relidse.structure.RunningSubsystem;
import org.relidse.structure.Subsystem;
import org.relidse.structure.Verdict;

/**
 * Draws a lifetime for every part, and fails the parts in that order until the system stops.
 *
 * <p>A part's draw depends only on the seed, its id and the number of the sample. So all designs
 * meet the same failures and compare fairly, whatever the order of the file.
 */
final class LifetimeSampler {
  /** A state that takes more steps counts as undecided, which widens the interval. */
  private static final long STEPS_PER_STATE = 5_000_000;

  private static final long STEPS_PER_DRAW = 6;
  private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

  private final Parts parts;
  private final Effort effort;
  private final List<RunningSubsystem> subsystems = new ArrayList<>();
  private final int[] necessary;
  private final int[] others;
  private final int[] owner;
  private final long[] stream;
  private final double[] time;
  private final int[] failed;

  LifetimeSampler(Parts parts, Decomposition decomposition, Effort effort) {
    this.parts = parts;
    this.effort = effort;
    necessary = decomposition.necessaryParts();
    others =
        decomposition.subsystems().stream().flatMapToInt(s -> Arrays.stream(s.parts())).toArray();
    owner = new int[parts.size()];
    for (Subsystem subsystem : decomposition.subsystems()) {
      Arrays.stream(subsystem.parts()).forEach(part -> owner[part] = subsystems.size());
      subsystems.add(new RunningSubsystem(subsystem));
    }
    stream = new long[parts.size()];
    Arrays.setAll(
        stream,
        part ->
            parts
                .id(part)
                .chars()
                .asLongStream()
                .reduce(
                    Bits.mix(effort.seed()),
                    (hash, letter) -> Bits.mix(hash + GOLDEN_GAMMA * (letter + 1))));
    time = new double[parts.size()];
    failed = new int[others.length];
  }

  /** Returns nothing if the system does not work with nothing failed. */
  Optional<SampledReliability> run(int[] activation) {
    for (RunningSubsystem subsystem : subsystems) {
      Verdict verdict = subsystem.start(activation, effort.samplingSteps());
      if (verdict == Verdict.UNDECIDED) {
        throw InfeasibleException.noneFound(
            List.of(
                "the capacities: no activation was found that fits them even with nothing failed"));
      }
      if (verdict == Verdict.FAILS) {
        return Optional.empty();
      }
    }
    double[] least = new double[effort.samples()];
    double[] most = new double[effort.samples()];
    live(
        part -> parts.lifetime(part).mayLastForEver() ? Double.POSITIVE_INFINITY : 0,
        least,
        most,
        0);
    boolean mayLastForEver = Double.isInfinite(least[0]);
    int[] ended = new int[parts.size()];
    int count = 0;
    while (count < least.length
        && (count < Effort.FEWEST_SAMPLES || steps(count) < effort.samplingSteps())) {
      long sample = count;
      int fatal = live(part -> draw(part, sample), least, most, count++);
      if (fatal >= 0) {
        ended[fatal]++;
      }
    }
    return Optional.of(
        new SampledReliability(
            Arrays.copyOf(least, count),
            Arrays.copyOf(most, count),
            mayLastForEver,
            ended,
            this::singlePoints));
  }

  /** A part whose failure the search cannot decide counts as one. */
  private BitSet singlePoints() {
    BitSet fatal = new BitSet();
    Arrays.stream(necessary).forEach(fatal::set);
    for (int part : others) {
      RunningSubsystem subsystem = subsystems.get(owner[part]);
      fatal.set(part, subsystem.fail(part, STEPS_PER_STATE) != Verdict.WORKS);
      subsystem.restore(part);
    }
    return fatal;
  }

  private long steps(int samples) {
    long steps = STEPS_PER_DRAW * samples * (necessary.length + others.length);
    for (RunningSubsystem subsystem : subsystems) {
      steps += subsystem.steps();
    }
    return steps;
  }

  /**
   * Plays one life, and returns the part that ended it or -1. The two times differ only if the
   * search left a state undecided.
   */
  private int live(IntToDoubleFunction lifetime, double[] least, double[] most, int sample) {
    double end = Double.POSITIVE_INFINITY;
    int fatal = -1;
    for (int part : necessary) {
      time[part] = lifetime.applyAsDouble(part);
      if (time[part] < end) {
        end = time[part];
        fatal = part;
      }
    }
    PriorityQueue<Integer> coming =
        new PriorityQueue<>((one, other) -> Double.compare(time[one], time[other]));
    for (int part : others) {
      time[part] = lifetime.applyAsDouble(part);
      if (time[part] < end) {
        coming.add(part);
      }
    }
    Map<Integer, Double> doubtfulSince = new TreeMap<>();
    int count = 0;
    while (!coming.isEmpty()) {
      int part = coming.remove();
      failed[count++] = part;
      Verdict verdict = subsystems.get(owner[part]).fail(part, STEPS_PER_STATE);
      if (verdict == Verdict.FAILS) {
        end = time[part];
        fatal = part;
        break;
      } else if (verdict == Verdict.UNDECIDED) {
        doubtfulSince.putIfAbsent(owner[part], time[part]);
      } else if (!doubtfulSince.isEmpty()) {
        doubtfulSince.remove(owner[part]);
      }
    }
    for (int i = 0; i < count; i++) {
      subsystems.get(owner[failed[i]]).restore(failed[i]);
    }
    least[sample] = doubtfulSince.isEmpty() ? end : Collections.min(doubtfulSince.values());
    most[sample] = end;
    return fatal;
  }

  private double draw(int part, long sample) {
    long bits = Bits.mix(stream[part] + GOLDEN_GAMMA * sample);
    double uniform = ((double) (bits >>> 12) + 0.5) * 0x1p-52;
    return parts.lifetime(part).timeAt(-FastMath.log(uniform));
  }
}
