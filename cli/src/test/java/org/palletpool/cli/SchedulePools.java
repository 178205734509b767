package org.palletpool.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Pools whose schedules can be worked out by hand. Five clients lie on a line: D at -1, A at 0, B at 10, C at 22 and E at 23.
 * A and C hold 5 pallets each. B needs 5 at once, and a client at one end needs 5 a period later. At mu 50, the debts
 * cost 250 and then 500, whoever ships.
 */
final class SchedulePools {
    private SchedulePools() {}

    /** D is the later one. Serving B from C costs 60 + 5 + 750, and from the nearer A 50 + 115 + 750. */
    static Path certain(Path parent) throws IOException {
        return withPeriods(parent, "period,id,balance\n1,A,5\n1,B,-5\n1,C,5\n2,D,-5\n");
    }

    /** It is D or, less likely, E. Serving B from C costs 60 + 0.75 * 5 + 0.25 * 115 + 750. */
    static Path uncertain(Path parent) throws IOException {
        return withScenarios(parent, "2,D,-5,west,0.75\n2,E,-5,east,0.25\n");
    }

    /** The rows have a period, id, balance, scenario and probability, and follow the common first period. */
    static Path withScenarios(Path parent, String rows) throws IOException {
        return withPeriods(parent, "period,id,balance,scenario,probability\n1,A,5,,\n1,B,-5,,\n1,C,5,,\n" + rows);
    }

    static Path withPeriods(Path parent, String table) throws IOException {
        Path pool = Files.createTempDirectory(parent, "pool");
        Files.writeString(
                pool.resolve("clients.csv"), "id,balance,x,y\nA,5,0,0\nB,-5,10,0\nC,5,22,0\nD,0,-1,0\nE,0,23,0\n");
        Files.writeString(pool.resolve("debts.csv"), "debtor,creditor,pallets\n");
        Files.writeString(pool.resolve("periods.csv"), table);
        return pool;
    }

    /** A's 4 broken pallets are repaired at 3 each, and go 10 km to B in period 2, which then owes them: 12 + 40 + 200. */
    static Path withTypes(Path parent) throws IOException {
        Path pool = Files.createTempDirectory(parent, "types");
        Files.writeString(pool.resolve("clients.csv"), "id,x,y\nA,0,0\nB,10,0\n");
        Files.writeString(pool.resolve("balances.csv"), "id,type,balance\nA,broken,4\nB,good,0\n");
        Files.writeString(pool.resolve("debts.csv"), "debtor,creditor,type,pallets\n");
        Files.writeString(
                pool.resolve("conversions.csv"), "from_type,to_type,cost,client,capacity\nbroken,good,3,A,2\n");
        Files.writeString(pool.resolve("periods.csv"), "period,id,type,balance\n1,A,broken,4\n2,B,good,-4\n");
        return pool;
    }
}
