package org.palletpool.model.internal.geometry;

import org.palletpool.model.internal.graph.PairView;

/**
 * A {@link BoxTree} whose boxes follow the traffic: each is a cylinder round the mean direction of its places' trips.
 *
 * <p>Where pallets cross the country, a whole line of receivers nearly pays for each sender. That line crosses hundreds
 * of square boxes, but only a few long and thin ones. Any trips give valid boxes: poor ones only prune less.
 */
public final class CylinderTree {
    /** A shape is a centre and a unit axis, each as x, y and z, and then two lengths. */
    private static final int AXIS = 3;

    static final int HALF_LENGTH = 6;
    static final int RADIUS = 7;
    static final int SHAPE = 8;

    private static final int LEAF_SIZE = 16;

    /** Cylinders pay for their making if the usual trip is this many times as long as the gap between places. */
    private static final double LONG = 10;

    private static final int SAMPLE = 128;

    /** Places along one straight road have no width to split. */
    private static final double LEAST_FAN = 1e-4;

    /** This share of a box's size and position is more than all rounding in its shape. */
    private static final double ROUNDING = 0x1p-49;

    final BoxTree boxes;
    final double[] shapes;

    /** In the order of the boxes. */
    final Geometry places;

    /** The boxes are made of the index's places, since neighbours there share cache lines. */
    private final Geometry ranked;

    /** Four numbers for each of those: the sum of its trips along x, y and z, and of their lengths. */
    private final double[] traffic;

    private final double[] key;

    public CylinderTree(KdTree index, PairView trips) {
        ranked = index.places();
        boxes = new BoxTree(ranked.size(), LEAF_SIZE);
        shapes = new double[SHAPE * boxes.count()];
        traffic = new double[4 * ranked.size()];
        key = new double[ranked.size()];
        for (int trip = 0; trip < trips.size(); trip++) {
            add(index.rank(trips.from(trip)), index.rank(trips.to(trip)));
        }
        shapes[AXIS] = 1; // for box 1 to inherit
        for (int box = 1; box < boxes.count(); box++) {
            lay(box);
        }
        places = ranked.select(boxes.order);
        boxes.close(rank -> index.order()[rank]);
    }

    public static boolean payFor(PairView trips, KdTree index) {
        double length = 0;
        for (int k = 0; k < SAMPLE && trips.size() > 0; k++) {
            int trip = (int) ((long) k * trips.size() / SAMPLE);
            length += index.distance(trips.from(trip), trips.to(trip));
        }
        return length / SAMPLE > LONG * index.diameter() / Math.sqrt(index.order().length);
    }

    private void add(int from, int to) {
        double length = Math.sqrt(ranked.squaredChord(from, to));
        add(from, from, to, length);
        add(to, from, to, length);
    }

    private void add(int place, int from, int to, double length) {
        traffic[4 * place] += ranked.x[to] - ranked.x[from];
        traffic[4 * place + 1] += ranked.y[to] - ranked.y[from];
        traffic[4 * place + 2] += ranked.z[to] - ranked.z[from];
        traffic[4 * place + 3] += length;
    }

    /** How far a place lies ahead of the box's centre, along its axis. */
    double ahead(int box, Geometry of, int place) {
        int at = SHAPE * box;
        return (of.x[place] - shapes[at]) * shapes[at + AXIS]
                + (of.y[place] - shapes[at + 1]) * shapes[at + AXIS + 1]
                + (of.z[place] - shapes[at + 2]) * shapes[at + AXIS + 2];
    }

    /** The square of its distance from the axis. */
    double squaredAside(int box, Geometry of, int place, double ahead) {
        int at = SHAPE * box;
        double x = of.x[place] - shapes[at] - ahead * shapes[at + AXIS];
        double y = of.y[place] - shapes[at + 1] - ahead * shapes[at + AXIS + 1];
        double z = of.z[place] - shapes[at + 2] - ahead * shapes[at + AXIS + 2];
        return x * x + y * y + z * z;
    }

    /** A box is halved lengthwise, unless its trips fan out by more than its width. */
    private void lay(int box) {
        double fan = Math.max(LEAST_FAN, aim(box));
        int furthest = measure(box);
        if (box < boxes.firstLeaf) {
            boolean narrow = shapes[SHAPE * box + RADIUS] <= fan * shapes[SHAPE * box + HALF_LENGTH];
            split(box, narrow ? axis(box) : sidewaysTo(box, furthest));
        }
    }

    /** Sets the box's axis through the mean of its places. Returns the usual angle between that and a trip, up to 1. */
    private double aim(int box) {
        double x = 0;
        double y = 0;
        double z = 0;
        double tripX = 0;
        double tripY = 0;
        double tripZ = 0;
        double length = 0;
        for (int k = boxes.begin[box], end = boxes.end[box]; k < end; k++) {
            int place = boxes.order[k];
            x += ranked.x[place];
            y += ranked.y[place];
            z += ranked.z[place];
            tripX += traffic[4 * place];
            tripY += traffic[4 * place + 1];
            tripZ += traffic[4 * place + 2];
            length += traffic[4 * place + 3];
        }
        new Vector3(x, y, z).times(1.0 / (boxes.end[box] - boxes.begin[box])).store(shapes, SHAPE * box);
        Vector3 net = new Vector3(tripX, tripY, tripZ);
        boolean hasDirection = net.length() > Float.MIN_NORMAL;
        Vector3 axis = hasDirection ? net.times(1 / net.length()) : axis(box / 2);
        axis.store(shapes, SHAPE * box + AXIS);
        return hasDirection ? Math.min(1, Math.sqrt(2 * Math.abs(1 - net.length() / length))) : 1;
    }

    /** Fits the cylinder round the box's places. Returns the one that lies furthest from its axis. */
    private int measure(int box) {
        double back = 0;
        double front = 0;
        double squaredRadius = -1;
        int furthest = 0;
        for (int k = boxes.begin[box], end = boxes.end[box]; k < end; k++) {
            double ahead = ahead(box, ranked, boxes.order[k]);
            double aside = squaredAside(box, ranked, boxes.order[k], ahead);
            back = ahead < back ? ahead : back;
            front = ahead > front ? ahead : front;
            if (aside > squaredRadius) {
                squaredRadius = aside;
                furthest = boxes.order[k];
            }
        }
        centre(box).plus(axis(box).times((front + back) / 2)).store(shapes, SHAPE * box);
        shapes[SHAPE * box + HALF_LENGTH] = (front - back) / 2;
        shapes[SHAPE * box + RADIUS] = Math.sqrt(squaredRadius);
        shapes[SHAPE * box + HALF_LENGTH] += rounding(box);
        shapes[SHAPE * box + RADIUS] += rounding(box);
        return furthest;
    }

    private Vector3 sidewaysTo(int box, int place) {
        return ranked.place(place).minus(centre(box)).minus(axis(box).times(ahead(box, ranked, place)));
    }

    private Vector3 centre(int box) {
        return Vector3.at(shapes, SHAPE * box);
    }

    private Vector3 axis(int box) {
        return Vector3.at(shapes, SHAPE * box + AXIS);
    }

    private void split(int box, Vector3 across) {
        for (int k = boxes.begin[box], end = boxes.end[box]; k < end; k++) {
            int place = boxes.order[k];
            key[place] = ranked.x[place] * across.x() + ranked.y[place] * across.y() + ranked.z[place] * across.z();
        }
        boxes.split(box, key);
    }

    /** More than the rounding of any length that is measured within the box. */
    double rounding(int box) {
        int at = SHAPE * box;
        return ROUNDING * (centre(box).length() + 2 * shapes[at + HALF_LENGTH] + shapes[at + RADIUS]);
    }
}
