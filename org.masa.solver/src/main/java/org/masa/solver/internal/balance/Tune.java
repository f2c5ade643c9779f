package org.masa.solver.internal.balance;

final class Tune {
    static double get(String name, double usual) {
        return Double.parseDouble(System.getProperty("t." + name, "" + usual));
    }
}
