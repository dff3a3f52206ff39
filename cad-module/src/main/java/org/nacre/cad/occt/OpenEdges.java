package org.nacre.cad.occt;

import java.util.ArrayList;
import java.util.List;
import org.nacre.cad.brep.CadEdge;
import org.nacre.cad.brep.CadFace;
import org.nacre.cad.brep.EdgeUse;

/** Says where a model is not watertight. */
final class OpenEdges {
    /** More than this many places help nobody. */
    private static final int MOST_LISTED = 20;

    private OpenEdges() {}

    /** A sentence for each of the first edges that have a face on one side only, and one for the rest. */
    static List<String> describe(List<CadEdge> edges, List<CadFace> faces) {
        int[] uses = new int[edges.size()];
        int[] faceOfEdge = new int[edges.size()];
        for (CadFace face : faces) {
            for (List<EdgeUse> loop : face.loops()) {
                for (EdgeUse use : loop) {
                    uses[use.edge()]++;
                    faceOfEdge[use.edge()] = face.number();
                }
            }
        }
        List<String> sentences = new ArrayList<>();
        int open = 0;
        for (int i = 0; i < uses.length; i++) {
            CadEdge edge = edges.get(i);
            if (uses[i] == 1 && !edge.degenerate() && ++open <= MOST_LISTED) {
                sentences.add("Face " + faceOfEdge[i] + " has an open edge at "
                        + edge.curve().point((edge.first() + edge.last()) / 2) + ".");
            }
        }
        if (open > MOST_LISTED) {
            sentences.add("There are " + open + " open edges in all.");
        }
        return sentences;
    }
}
