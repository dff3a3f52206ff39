package org.nacre.mesher.format.gmsh;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/** The physical groups of one dimension. They are numbered from 0 as they appear, and -1 stands for none. */
final class PhysicalGroups {
    private final String noun;
    private final Int2IntMap groupOfTag = new Int2IntOpenHashMap();
    private final Int2IntMap groupOfEntity = new Int2IntOpenHashMap();
    private final List<String> names = new ArrayList<>();

    /** A group without a name is called by the noun and its tag. */
    PhysicalGroups(String noun) {
        this.noun = noun;
    }

    /** The group with a tag, whose sign only gives an orientation. The tag 0 stands for none. */
    int ofTag(int signedTag) {
        int tag = Math.abs(signedTag);
        if (tag != 0 && !groupOfTag.containsKey(tag)) {
            groupOfTag.put(tag, names.size());
            names.add(noun + "_" + tag);
        }
        return groupOfTag.getOrDefault(tag, -1);
    }

    void name(int tag, String name) {
        if (tag != 0 && !name.isEmpty()) {
            names.set(ofTag(tag), name);
        }
    }

    void place(int entity, int tag) {
        groupOfEntity.put(entity, ofTag(tag));
    }

    int ofEntity(int entity) {
        return groupOfEntity.getOrDefault(entity, -1);
    }

    List<String> names() {
        return names;
    }
}
