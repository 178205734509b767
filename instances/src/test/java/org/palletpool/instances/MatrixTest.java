package org.palletpool.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.ListedDistance;
import org.palletpool.model.pool.Pool;

class MatrixTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeClients() throws IOException {
        Samples.write(folder, "clients.csv", "id,balance~1,0~2,0~3,0");
    }

    private List<Double> distances() {
        return Pools.read(folder)
                .listedDistances()
                .map(ListedDistance::distance)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",1,2,3~1,0,4,5~2,4,0,6~3,5,6,0",
                "km;3;1;2~2;6;4;-~1;5;-;4~3;-;5;6",
                ",1,2,3~1~2,4~3,5,6",
                ",2,3~1,4,5~2,,6",
                ",1,2,3~,m,m,m~1,,4000,5000~2,,,6000",
                ",1,2,3~1,0,4,5~2,0,0,6~3,0,0,0",
                ",1,2,3~1,x,x,x~2,4,x,x~3,5,6,x",
                "3,2,1,~5,4,0,1~6,0,4,2~0,6,5,3",
                "Entfernungen in m~;1;2;3~1;;4000;5000~2;;;6000",
                ",1,2,3,Total,Note~1,0,4,5,9,ok~2,4,0,6,10,~3,5,6,0,11,~Total,9,10,11,30,",
                "from,to,distance_m~1,2,4000~1,3,5000~2,3,6000",
                "Von;Nach;Entfernung~;;[m]~1;2;4000~1;3;5000~2;3;6000"
            })
    void everyShapeGivesTheSameDistances(String lines) throws IOException {
        Samples.write(folder, "distances.csv", lines);

        assertThat(distances()).containsExactly(4.0, 5.0, 4.0, 6.0, 5.0, 6.0);
    }

    @Test
    void aRowIsTheSenderUnlessTheCornerSaysOtherwise() throws IOException {
        Samples.write(folder, "distances.csv", "von/nach,1,2,3~1,0,0,5~2,7,0,closed~3,8,9,0");
        assertThat(distances()).containsExactly(0.0, 5.0, 7.0, Pool.CLOSED, 8.0, 9.0);

        Samples.write(folder, "distances.csv", "nach/von,1,2,3~1,0,0,5~2,7,0,closed~3,8,9,0");
        assertThat(distances()).containsExactly(7.0, 8.0, 0.0, 9.0, 5.0, Pool.CLOSED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",1,2,3~1,0,5,~2,,-,~3,2,0,0",
                ",1,2,3~1,0,5,-2~2,-5,0,0~3,2,0,0",
                "Gläubiger \\ Schuldner;1;2;3~1;;;2~2;5;;",
                ",1,2,3~1,,5,-2"
            })
    void everyShapeGivesTheSameDebts(String lines) throws IOException {
        Samples.write(folder, "distances.csv", "from,to,distance~1,2,1");
        Samples.write(folder, "debts.csv", lines);

        assertThat(Pools.read(folder).debts()).containsExactly(Debt.of("1", "2", 5), Debt.of("3", "1", 2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            distances.csv  | 1,2,3~1,3,2~2,3,1                       | there is no column 'from'
            distances.csv  | 0,4,5~4,0,6~5,6,0                       | ids above and beside it
            distances.csv  | ,1,2,03~1,0,4,5                         | line 1: there is no client '03'; did you mean '3'?
            distances.csv  | ,1,2,3~01,0,4,5                         | line 2: there is no client '01'
            distances.csv  | ,1,2,2~1,0,4,5                          | '2' heads two columns
            distances.csv  | ,1,2,3~1,0,4,5~1,0,4,5                  | line 3: '1' has a row already
            distances.csv  | ,1,2,3~1,0,4,5,5                        | line 2: '5' has no client above it
            distances.csv  | ,1,2,3~1,0,-,5~2,4,0,6                  | line 2: the dash or x from '1' to '2' is ambiguous
            distances.csv  | ,1,2,3~1,0,-4,5                         | line 2: distance -4
            debts.csv      | ,1,2,3~1,0,5,2~2,-5,0,0                 | but not every debt is
            debts.csv      | ,1,2,3~1,3,5,2                          | cannot owe pallets to itself
            distances.json | {"code": "NoTable"}                     | OSRM answered 'NoTable'
            distances.json | {"durations": [[0]]}                    | annotations=distance
            distances.json | {"distances": [[0, 1, 2]]}              | the table has 1 row, but there are 3 clients
            distances.json | {"distances": [[0, 1], [1, 0], [1, 2]]} | row 1 has 2 distances
            """)
    void aBadMatrixIsRefused(String name, String lines, String message) throws IOException {
        Samples.write(folder, name, lines);

        Samples.assertRefused(folder).hasMessageContaining(message);
    }

    @Test
    void gapsAreReported() throws IOException {
        Samples.write(folder, "distances.csv", ",1,2~1,0,4");
        assertThat(Pools.read(folder).warnings()).singleElement().asString().contains("lacks '3'");

        Samples.write(folder, "distances.csv", ",1,2,3~1,0,4,5");
        assertThat(Pools.read(folder).warnings()).singleElement().asString().contains("empty cells");
    }

    @Test
    void anOsrmTableIsInMetresAndNullIsClosed() throws IOException {
        Samples.write(folder, "distances.json", """
                {"sources": [{"location": [7, 51]}], "code": "Ok",
                 "distances": [[0, 1500.5, null], [1600, 0, 700], [900, 800, 0]]}
                """);

        assertThat(distances()).containsExactly(1.5005, Pool.CLOSED, 1.6, 0.7, 0.9, 0.8);
    }
}
