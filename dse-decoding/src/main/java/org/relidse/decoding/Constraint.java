package org.relidse.decoding;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sat4j.core.Vec;
import org.sat4j.core.VecInt;
import org.sat4j.pb.IPBSolver;
import org.sat4j.specs.ContradictionException;

/** A pseudo-Boolean constraint: the weights of the true literals sum to at least a degree. */
final class Constraint {
  /** The requirement of constraints that only tie the variables to their meaning. */
  static final int STRUCTURE = -1;

  final int requirement;
  private final int[] literals;
  private final long[] weights;
  private final long degree;

  private Constraint(int requirement, int[] literals, long[] weights, long degree) {
    this.requirement = requirement;
    this.literals = literals;
    this.weights = weights;
    this.degree = degree;
  }

  static Constraint clause(int requirement, int... literals) {
    return new Constraint(requirement, literals, new long[0], 1);
  }

  /** Takes weights of either sign, and returns nothing if every assignment reaches the bound. */
  static Optional<Constraint> atLeast(
      int requirement, int[] variables, long[] weights, long bound) {
    int[] kept = IntStream.range(0, variables.length).filter(i -> weights[i] != 0).toArray();
    long degree = bound - Arrays.stream(weights).filter(w -> w < 0).sum();
    return degree <= 0
        ? Optional.empty()
        : Optional.of(
            new Constraint(
                requirement,
                Arrays.stream(kept)
                    .map(i -> weights[i] > 0 ? variables[i] : -variables[i])
                    .toArray(),
                Arrays.stream(kept)
                    .mapToLong(i -> Math.min(degree, Math.abs(weights[i])))
                    .toArray(),
                degree));
  }

  static Optional<Constraint> atMost(int requirement, int[] variables, long[] weights, long bound) {
    return atLeast(requirement, variables, Arrays.stream(weights).map(w -> -w).toArray(), -bound);
  }

  void addTo(IPBSolver solver) throws ContradictionException {
    if (literals.length == 0 || (weights.length > 0 && Arrays.stream(weights).sum() < degree)) {
      throw new ContradictionException();
    }
    // Sat4j reorders the array that it is given.
    VecInt vector = new VecInt(literals.clone());
    if (degree == 1) {
      solver.addClause(vector);
    } else {
      BigInteger[] coefficients =
          Arrays.stream(weights).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
      solver.addAtLeast(vector, new Vec<>(coefficients), BigInteger.valueOf(degree));
    }
  }
}
