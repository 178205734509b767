package org.palletpool.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/** Pools that are small enough to solve by hand. */
final class TestPools {
    private TestPools() {}

    /** At mu 50, Essen ships 6 pallets over 50 km and 2 over 80 km, which leaves 3 pallets of debt: 460 + 150. */
    static Path rhine(Path parent) throws IOException {
        return rhine(parent, 10);
    }

    /** The same with 3 pallets too few. */
    static Path shortOfPallets(Path parent) throws IOException {
        return rhine(parent, 5);
    }

    /** Three neighbours that owe each other 5 pallets in a ring. Only A may hold any. */
    static Path ring(Path parent, int stockOfA) throws IOException {
        Path folder = Files.createDirectory(parent.resolve("ring-" + stockOfA));
        Files.writeString(folder.resolve("clients.csv"), "id,balance,x,y\nA," + stockOfA + ",0,0\nB,0,3,0\nC,0,0,4\n");
        Files.writeString(folder.resolve("debts.csv"), "debtor,creditor,pallets\nA,B,5\nB,C,5\nC,A,5\n");
        return folder;
    }

    /** A feasible plan for {@link #rhine} that is not optimal. */
    static Plan dearPlan(Problem problem) {
        return Plan.builder(problem.pool()).ship("E", "K", 8).ship("K", "Bö", 2).build();
    }

    private static Path rhine(Path parent, int stockInEssen) throws IOException {
        Path folder = Files.createDirectory(parent.resolve("rhine-" + stockInEssen));
        Files.writeString(folder.resolve("clients.csv"), """
                id,name,class,balance,x,y
                E,Essen,depot,%s,0,0
                K,Köln,retail,-6,30,40
                Bö,Bonn,retail,-2,0,80
                """.formatted(stockInEssen));
        Files.writeString(folder.resolve("debts.csv"), """
                debtor,creditor,pallets,age
                E,K,5,2
                """);
        return folder;
    }
}
