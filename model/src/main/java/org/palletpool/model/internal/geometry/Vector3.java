package org.palletpool.model.internal.geometry;

/** A vector in space. Loops over places do without it, since it is slow until the best compiler has seen them. */
record Vector3(double x, double y, double z) {
    static Vector3 at(double[] numbers, int first) {
        return new Vector3(numbers[first], numbers[first + 1], numbers[first + 2]);
    }

    void store(double[] numbers, int first) {
        numbers[first] = x;
        numbers[first + 1] = y;
        numbers[first + 2] = z;
    }

    Vector3 plus(Vector3 other) {
        return new Vector3(x + other.x, y + other.y, z + other.z);
    }

    Vector3 minus(Vector3 other) {
        return new Vector3(x - other.x, y - other.y, z - other.z);
    }

    Vector3 times(double factor) {
        return new Vector3(factor * x, factor * y, factor * z);
    }

    double length() {
        return Math.sqrt(x * x + y * y + z * z);
    }
}
