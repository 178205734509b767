package org.palletpool.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Location;
import org.palletpool.model.pool.Pool;

/** Postcodes and detours. The places are made up. */
class PlacesTest {
    @TempDir
    Path folder;

    private ReadOptions options;

    @BeforeEach
    void writePostcodes() throws IOException {
        String places = "DE:01067:Dresden:51:13~AT:1067:Wien:48:16~DE:04109:\"Alt\" Leipzig:52:12~"
                + "DE:57000:Oberdorf:50:8~DE:57000:Unterdorf:51:9~NL:1012 AB:Amsterdam:52:5";
        String lines = places.replaceAll("([^:~]+):([^:]+):([^:]+):(\\d+):(\\d+)", "$1\t$2\t$3\t\t\t\t\t\t\t$4\t$5\t4");
        options = ReadOptions.defaults().withPostcodes(Samples.write(folder, "DE.txt", lines));
    }

    @ParameterizedTest
    @CsvSource({
        "01067,,51,13",
        "1067,Deutschland,51,13",
        "1067,AT,48,16",
        "A-1067,,48,16",
        "4109,,52,12",
        "57000,D,50.5,8.5",
        "1012ab,Netherlands,52,5"
    })
    void aPostcodePlacesItsClient(String postcode, String country, double lat, double lon) throws IOException {
        Samples.write(
                folder, "clients.csv", "id,balance,PLZ,Land~A,1," + postcode + "," + Objects.toString(country, ""));

        assertThat(Pools.read(folder, options).client(0).location()).isEqualTo(new Location.LatLon(lat, lon));
    }

    @Test
    void coordinatesComeBeforeThePostcode() throws IOException {
        Samples.write(folder, "clients.csv", "id,balance,lat,lon,postcode~A,1,40,3,01067~B,1,,,4109");
        Pool pool = Pools.read(folder, options);

        assertThat(pool.clients())
                .extracting(Client::location)
                .containsExactly(new Location.LatLon(40, 3), new Location.LatLon(52, 12));
        assertThat(pool.warnings()).singleElement().asString().contains("'4109' was taken as 04109");
    }

    @Test
    void anUnknownOrAmbiguousPostcodeIsRefused() throws IOException {
        Path clients = Samples.write(folder, "clients.csv", "id,balance,postcode~A,1,1067~B,1,99999");

        Samples.assertRefused(folder, options)
                .hasMessageContainingAll(
                        "line 2: postcode '1067' may be in AT, DE", "line 3: postcode '99999' is not in");
        Samples.assertRefused(folder).hasMessageContaining("--postcodes");
        Samples.assertRefused(folder, options.withPostcodes(clients)).hasMessageContaining("not in GeoNames'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"copy", "copy.json", "copy.xlsx"})
    void aDetourScalesOnlyStraightLinesAndSurvivesACopy(String name) throws IOException {
        Samples.write(folder, "clients.csv", "id,balance,x,y~A,1,0,0~B,-1,3,4~C,0,6,8");
        Samples.write(folder, "distances.csv", "from,to,distance~A,C,11");
        Pools.writeCopy(
                Pools.read(folder, ReadOptions.defaults().withDetour(1.5)), folder.resolve(name), CsvStyle.PLAIN);
        Pool copy = Pools.read(folder.resolve(name));

        assertThat(copy.distance(0, 1)).isEqualTo(7.5);
        assertThat(copy.distance(0, 2)).isEqualTo(11);
        assertThat(Pools.read(folder.resolve(name), ReadOptions.defaults().withDetour(1))
                        .distance(0, 1))
                .isEqualTo(5);
    }
}
