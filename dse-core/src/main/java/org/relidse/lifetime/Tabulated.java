package org.relidse.lifetime;

import java.util.Collections;
import java.util.List;

/**
 * Measured reliabilities, joined by straight lines.
 *
 * @param times ascending, from 0
 * @param reliabilities one for each time, never rising
 * @param tailRate the failure rate after the last time; unused when the last reliability is 0
 */
public record Tabulated(List<Double> times, List<Double> reliabilities, double tailRate)
    implements Lifetime {
  public Tabulated {
    times = List.copyOf(times);
    reliabilities = List.copyOf(reliabilities);
  }

  @Override
  public double cumulativeHazard(double time) {
    int row = rowBefore(time);
    double start = reliabilities.get(row);
    if (start == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double elapsed = time - times.get(row);
    double since =
        row == last()
            ? tailRate * elapsed
            : -StrictMath.log1p(-Math.min(1, fall(row) * elapsed / start));
    return since - StrictMath.log(start);
  }

  @Override
  public double hazard(double time) {
    int row = rowBefore(time);
    return row == last() ? tailRate : fall(row) / survival(time);
  }

  @Override
  public double timeAt(double cumulativeHazard) {
    double level = StrictMath.exp(-cumulativeHazard);
    if (reliabilities.get(0) <= level) {
      return 0;
    }
    for (int row = 0; row < last(); row++) {
      if (reliabilities.get(row + 1) <= level) {
        return times.get(row) + (reliabilities.get(row) - level) / fall(row);
      }
    }
    double remaining = cumulativeHazard + StrictMath.log(reliabilities.get(last()));
    return times.get(last()) + remaining / tailRate;
  }

  @Override
  public List<Double> corners() {
    return times;
  }

  private int last() {
    return times.size() - 1;
  }

  private int rowBefore(double time) {
    int found = Collections.binarySearch(times, Math.abs(time));
    return found >= 0 ? found : -found - 2;
  }

  private double fall(int row) {
    return (reliabilities.get(row) - reliabilities.get(row + 1))
        / (times.get(row + 1) - times.get(row));
  }
}
