package org.nacre.mesher.adapt;

final class Knobs {
    static double get(String name, double value) {
        return Double.parseDouble(System.getProperty(name, "" + value));
    }
}
