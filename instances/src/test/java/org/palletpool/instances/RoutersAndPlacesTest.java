package org.palletpool.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.palletpool.model.pool.Location;
import org.palletpool.model.pool.Pool;

/** Routers' matrices, and places or distances that cannot be right. */
class RoutersAndPlacesTest {
    private static final String IN_ORDER = "[[0, 20, 30], [21, 0, 14], [31, null, 0]]";

    @TempDir
    Path folder;

    @BeforeEach
    void writeClients() throws IOException {
        Samples.write(folder, "clients.csv", "id,balance,lat,lon~A,5,50,8~B,-5,50.1,8~C,0,50.2,8");
    }

    private Pool read(String answer) throws IOException {
        Samples.write(folder, "distances.json", answer.replace('\'', '"').replace("ROWS", IN_ORDER));
        return Pools.read(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'distances': ROWS, 'metadata': {'query': {'units': 'km'}}}           | 20
            {'metadata': {'query': {'units': 'mi'}}, 'distances': ROWS}           | 32.18688
            {'distances': ROWS, 'metadata': {'query': {'profile': 'driving-hgv'}}} | 0.02
            {'sources_to_targets': {'distances': ROWS}, 'units': 'miles'}         | 32.18688
            {'sources_to_targets': {'distances': ROWS}}                           | 20
            """)
    void aMatrixIsInItsStatedUnit(String answer, double km) throws IOException {
        Pool pool = read(answer);

        assertThat(pool.distance(0, 1)).isEqualTo(km);
        assertThat(pool.distance(2, 1)).isEqualTo(Pool.CLOSED);
    }

    @Test
    void rowsAndColumnsAreMatchedByTheirLocations() throws IOException {
        Pool pool = read("""
                {'sources_to_targets': [[{'distance': 31}, {'distance': null}, {'distance': 0}],
                                        [{'distance': 0}, {'distance': 20, 'from_index': 1, 'to_index': 1}, {'distance': 30}],
                                        [{'distance': 21}, {'distance': 0}, {'distance': 14}]],
                 'sources': [[{'lat': 50.201, 'lon': 8}, {'lat': 50, 'lon': 8.001}, {'lat': 50.1, 'lon': 8}]],
                 'targets': [{'lat': 50, 'lon': 8}, {'lat': 50.1, 'lon': 8}, {'lat': 50.2, 'lon': 8}],
                 'units': 'kilometers'}
                """);

        assertThat(pool.warnings()).singleElement().asString().contains("matched by their locations");
        Samples.assertSame(pool, read("{'distances': ROWS, 'units': 'km'}"));
    }

    @Test
    void aPointThatWasSnappedFarAwayIsNamed() throws IOException {
        Pool pool = read("""
                {'distances': ROWS, 'metadata': {'query': {'units': 'km'}},
                 'sources': [{'location': [8, 50]}, {'location': [8, 50.1]}, {'location': [8.2, 50.2], 'snapped_distance': 14200}]}
                """);

        assertThat(pool.warnings()).anyMatch(text -> text.contains("'C' was snapped to a road 14.2 km away"));
    }

    @Test
    void aSlightlyNegativeDistanceIsZeroAndAnyOtherIsRefused() throws IOException {
        Pool pool = read("{'distances': [[-0.1, -0.1, 30000], [21000, 0, 14000], [31000, 14000, 0]]}");

        assertThat(pool.distance(0, 1)).isZero();
        assertThat(pool.warnings()).anyMatch(text -> text.contains("negative distance from 'A' to 'B'"));

        Samples.write(folder, "distances.json", "{\"distances\": [[0, 1, 1], [1, 0, -900], [1, 1, 0]]}");
        Samples.assertRefused(folder).hasMessageContaining("-0.9 from 'B' to 'C' is negative");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id,balance,lat,lon~A,0,50,8~B,0,50.1,8~C,0,50.2,8 | A,C,0           | 0 from 'A' to 'C' is far below the straight line of 22.2 km
            id,balance,lat,lon~A,0,50,8~B,0,50.1,8~C,0,50.2,8 | A,B,11~A,C,2.5  | 2.5 from 'A' to 'C' is far below
            id,balance~A,0~B,0~C,0                            | A,B,0~A,C,9~B,C,70 | 0 from 'A' to 'B' puts them at one spot
            id,balance,lat,lon~A,0,50,8~B,0,8,51~C,0,52,9     | A,C,300         | 'B' lies far from all other clients
            id,balance,lat,lon~A,0,50,8~B,0,8,51~C,0,52,9     | A,C,300         | latitude and longitude seem to be swapped
            id,balance,lat,lon~A,0,50,8~B,0,-51,8~C,0,52,9    | A,C,300         | Check its latitude and longitude
            """)
    void anUnlikelyPlaceOrLaneIsNamed(String clients, String lanes, String warning) throws IOException {
        Samples.write(folder, "clients.csv", clients);
        Samples.write(folder, "distances.csv", "from,to,km~" + lanes);

        assertThat(Pools.read(folder).warnings()).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            1012 AB,     '', 1
            NL-1012ab,   '', 1
            SW1A 1AA,    '', 2
            GB-SW1A 1AA, '', 2
            D02 X285,    IE, 3
            4968,        LU, 4
            L-4968,      '', 4
            L4968,       '', 4
            LU-4968,     '', 4
            1012,        LV, 5
            2001,        '', 6
            """)
    void aPostcodeIsFoundAsGeoNamesListsIt(String postcode, String country, double latitude) throws IOException {
        String[] listed = {"NL\t1012", "GB\tSW1A", "IE\tD02", "LU\tL-4968", "LV\tLV-1012", "MD\tMD-2001"};
        StringBuilder lines = new StringBuilder();
        for (int k = 0; k < listed.length; k++) {
            lines.append(listed[k]).append("\t".repeat(8)).append(k + 1).append("\t9~");
        }
        Path postcodes = Samples.write(folder, "all.txt", lines.toString());
        Samples.write(folder, "clients.csv", "id,balance,postcode,country~A,0," + postcode + "," + country);

        assertThat(Pools.read(folder, ReadOptions.defaults().withPostcodes(postcodes))
                        .client(0)
                        .location())
                .isEqualTo(new Location.LatLon(latitude, 9));
    }
}
