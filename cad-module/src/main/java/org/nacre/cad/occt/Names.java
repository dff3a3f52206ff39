package org.nacre.cad.occt;

import java.util.List;
import java.util.regex.Pattern;

/** Tells the names that people gave from what exporters write where there is none. */
final class Names {
    private static final Pattern PLACEHOLDER = Pattern.compile(
            String.join(
                    "|",
                    "[$*?]?|none|null|unknown|unnamed|no ?name|untitled",
                    "open cascade .* translator.*",
                    "=>.*|#\\d+",
                    // The types of OpenCASCADE's shapes
                    "compound|compsolid|solid|shell|face|assembly",
                    // The types of IGES entities, cut to the eight letters of a label
                    "trimsurf|trim_?srf|trm_?srf|trimmed|bndsurf|bspl?surf|bspl?_?srf|bspline|nurbsurf|nurbs|surface",
                    "revsurf|rulesurf|tabcyl|msbo|group"),
            Pattern.CASE_INSENSITIVE);

    private Names() {}

    /** The first candidate that is a name, or the empty string. */
    static String choose(List<String> candidates) {
        return candidates.stream()
                .map(String::strip)
                .filter(name -> !PLACEHOLDER.matcher(name).matches())
                .findFirst()
                .orElse("");
    }
}
