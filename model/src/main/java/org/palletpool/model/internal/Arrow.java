package org.palletpool.model.internal;

/** A vector in space. Loops over places do without it, since it is slow until the best compiler has seen them. */
record Arrow(double x, double y, double z) {
    static Arrow at(double[] numbers, int first) {
        return new Arrow(numbers[first], numbers[first + 1], numbers[first + 2]);
    }

    void store(double[] numbers, int first) {
        numbers[first] = x;
        numbers[first + 1] = y;
        numbers[first + 2] = z;
    }

    Arrow plus(Arrow other) {
        return new Arrow(x + other.x, y + other.y, z + other.z);
    }

    Arrow minus(Arrow other) {
        return new Arrow(x - other.x, y - other.y, z - other.z);
    }

    Arrow times(double factor) {
        return new Arrow(factor * x, factor * y, factor * z);
    }

    double length() {
        return Math.sqrt(x * x + y * y + z * z);
    }
}
