package org.relidse.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.relidse.lifetime.Lifetime;

/** A candidate piece of hardware: an ECU, a bus, a sensor. Without a lifetime it never fails. */
public record Resource(
    int index,
    String id,
    double cost,
    Map<String, Double> attributes,
    Map<String, Double> capacity,
    boolean forwards,
    @Nullable Lifetime lifetime)
    implements Element {}
