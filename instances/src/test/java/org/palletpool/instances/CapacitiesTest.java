package org.palletpool.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.model.pool.Pool;

class CapacitiesTest {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final String LANES = "A,B,5,30\nA,C,6,0\nC,A,6,\nB,C,7,\n";

    @TempDir
    Path folder;

    private Pool read(String lanes) throws IOException {
        Path pool = Files.createDirectories(folder.resolve("pool"));
        Files.writeString(pool.resolve("clients.csv"), "id,balance\nA,1\nB,-1\nC,0\n");
        Files.writeString(pool.resolve("distances.csv"), "from,to,distance,capacity\n" + lanes);
        return Pools.read(pool);
    }

    private static double[] capacities(Pool pool) {
        return new double[] {
            pool.capacity(0, 1), pool.capacity(1, 0), pool.capacity(0, 2), pool.capacity(2, 0), pool.capacity(1, 2)
        };
    }

    @Test
    void aCapacityHoldsForTheWayBackUnlessThatIsListed() throws IOException {
        assertThat(capacities(read(LANES))).containsExactly(30, 30, 0, NONE, NONE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"copy", "copy.json", "copy.xlsx"})
    void everyFormKeepsThem(String name) throws IOException {
        Pool pool = read(LANES);
        Pools.write(pool, folder.resolve(name));
        assertThat(capacities(Pools.read(folder.resolve(name)))).isEqualTo(capacities(pool));
    }

    @ParameterizedTest
    @ValueSource(strings = {"inf", "Infinity", "∞", "unlimited", "unbegrenzt"})
    void aWordMaySayThatThereIsNoLimit(String word) throws IOException {
        assertThat(read("A,B,5," + word + "\nA,C,6,4\n").capacity(0, 1)).isEqualTo(NONE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-", " - ", "–"})
    void aDashDoesNotCloseTheLane(String dash) {
        assertThatThrownBy(() -> read("A,B,5," + dash + "\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("line 2: capacity", "may mean no limit or no pallets");
    }

    @ParameterizedTest
    @ValueSource(strings = {"31", ""})
    void aRepeatedLaneMustRepeatItsCapacity(String second) {
        assertThatThrownBy(() -> read("A,B,5,30\nA,B,5," + second + "\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("line 3: the capacity from 'A' to 'B' is listed as 30 and again");
    }
}
