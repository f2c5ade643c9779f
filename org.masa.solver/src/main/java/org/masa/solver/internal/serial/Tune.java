package org.masa.solver.internal.serial;

final class Tune {
    static final boolean LOG = Boolean.getBoolean("log");
    static double get(String name, double otherwise) {
        String s = System.getProperty(name);
        return s == null ? otherwise : Double.parseDouble(s);
    }
}
