package org.nacre.mesher.job;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nacre.mesher.redistribute.Settings;
import org.nacre.mesher.redistribute.Variable;

/** The fields of a solution, whose values stand side by side at each point, and the variables that follow from them. */
final class FlowVariables {
    /** The ratio of specific heats of air, for the pressure and the Mach number. */
    private static final double GAMMA = 1.4;

    private final Map<String, Variable> known = new LinkedHashMap<>();
    private int width;

    /** Adds a field after the others. */
    void add(String name, int components) {
        known.put(
                name.toLowerCase(Locale.ROOT),
                new Variable(IntStream.range(width, width + components)
                        .<Variable.Component>mapToObj(place -> (values, offset) -> values[offset + place])
                        .toList()));
        width += components;
    }

    /** The number of values at a point. */
    int width() {
        return width;
    }

    /** The names that the options choose, given those that serve if there is no density and momentum. */
    List<String> names(Redistribution options, List<String> otherwise) {
        if (!options.variables().isEmpty()) {
            return options.variables();
        }
        return isCompressible() ? List.of("density", "momentum") : otherwise;
    }

    Settings settings(Redistribution options, List<String> names) {
        Map<String, Variable> all = withDerived();
        List<Variable> chosen = names.stream()
                .map(name -> Optional.ofNullable(all.get(name.toLowerCase(Locale.ROOT)))
                        .orElseThrow(() -> new IllegalArgumentException("the solution has no variable '" + name
                                + "'; choose among " + String.join(", ", all.keySet()))))
                .toList();
        return new Settings(
                chosen,
                options.weights() == Redistribution.Weights.MODIFIED,
                options.strength(),
                options.smoothing(),
                options.wallLayers(),
                Math.toRadians(options.sharpAngle()));
    }

    private boolean isCompressible() {
        return known.containsKey("density") && known.containsKey("momentum");
    }

    private Map<String, Variable> withDerived() {
        Map<String, Variable> all = new LinkedHashMap<>(known);
        Variable density = known.get("density");
        Variable momentum = known.get("momentum");
        Variable energy = known.get("energystagnationdensity");
        if (density == null || momentum == null || energy == null) {
            return all;
        }
        Variable.Component rho = density.components().get(0);
        Variable.Component kinetic = (q, at) -> {
            double square = 0;
            for (Variable.Component component : momentum.components()) {
                square += component.at(q, at) * component.at(q, at);
            }
            return square / (2 * rho.at(q, at));
        };
        Variable.Component pressure =
                (q, at) -> (GAMMA - 1) * (energy.components().get(0).at(q, at) - kinetic.at(q, at));
        all.putIfAbsent("energy", energy);
        all.putIfAbsent(
                "velocity",
                new Variable(momentum.components().stream()
                        .<Variable.Component>map(component -> (q, at) -> component.at(q, at) / rho.at(q, at))
                        .toList()));
        all.putIfAbsent("pressure", new Variable(List.of(pressure)));
        all.putIfAbsent(
                "mach",
                new Variable(List.of(
                        (q, at) -> Math.sqrt(2 * kinetic.at(q, at) / Math.abs(GAMMA * pressure.at(q, at))))));
        return all;
    }
}
