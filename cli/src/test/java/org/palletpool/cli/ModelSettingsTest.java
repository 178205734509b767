package org.palletpool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.model.problem.Setting;
import tools.jackson.databind.JsonNode;

/** Each entry of the table of settings reaches every place that follows from it. */
class ModelSettingsTest {
    /** No value is a default. */
    private static final String[] EVERY_OPTION = ("--mu=7 --penalty=quadratic --domain=continuous --age-weighted "
                    + "--new-debt-age=1.5 --class-weight=retail=2 --accounting=net --shortage=dummy --credit-limit=9 "
                    + "--truck-capacity=4 --truck-cost=0.5 --min-lot=2 --km-cost=0.04")
            .split(" ", -1);

    @TempDir
    Path scratch;

    private Path pool;

    @BeforeEach
    void writePool() throws IOException {
        pool = TestPools.rhine(scratch);
    }

    @ParameterizedTest
    @CsvSource({
        "solve POOL, /settings",
        "verify POOL PLAN, /settings",
        "compare POOL --backends flow, /settings",
        "frontier POOL, /settings",
        "simulate POOL --periods 2, /policies/0/settings"
    })
    void everyDocumentHasTheDetour(String command, String settings) {
        Path plan = scratch.resolve("plan.json");
        Session.run("solve", pool, "--detour", 1.3, "--out", plan);
        Object[] words = Arrays.stream(command.split(" ", -1))
                .map(word -> word.equals("POOL") ? pool : word.equals("PLAN") ? plan : word)
                .toArray();

        JsonNode document = Session.run(words, "--detour", 1.3, "--json").json();

        assertThat(document.at(settings + "/detour").doubleValue()).isEqualTo(1.3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.json", "plan.xlsx", "plan"})
    void aSavedPlanKeepsEverySetting(String name) {
        Path plan = scratch.resolve(name);

        JsonNode solved = Session.run("solve", pool, EVERY_OPTION, "--detour", 1.3, "--out", plan, "--json")
                .json();
        JsonNode verified =
                Session.run("verify", pool, plan, "--detour", 1.3, "--json").json();

        assertThat(solved.get("settings").propertyNames())
                .containsExactlyElementsOf(Arrays.stream(Setting.values())
                        .filter(setting -> setting != Setting.SHORTAGE_COST && setting != Setting.RELAYS)
                        .map(Setting::key)
                        .toList());
        assertThat(verified.get("settings")).isEqualTo(solved.get("settings"));
    }

    @ParameterizedTest
    @CsvSource({
        "plan.json, --shortage=pro-rata, shortage, pro-rata",
        "plan.xlsx, --shortage=pro-rata, shortage, pro-rata",
        "plan.xlsx, --shortage-cost=0, shortageCost, 0",
        "plan, --shortage-cost=9, shortageCost, 9",
        "plan.xlsx, --relays=none, relays, none"
    })
    void aSavedPlanKeepsTheSettingsOfTerms(String name, String option, String key, String value) {
        Path plan = scratch.resolve(name);
        Session.run("solve", pool, option, "--out", plan);

        JsonNode verified = Session.run("verify", pool, plan, "--json").json();

        assertThat(verified.get("settings").get(key).asString()).isEqualTo(value);
        assertThat(verified.get("verdict").asString()).isEqualTo("optimal");
    }

    @Test
    void aPolicyTakesEveryOption() {
        String policy = "all:" + String.join(",", EVERY_OPTION).replace("--", "");

        JsonNode simulated = Session.run("simulate", pool, "--periods", 1, "--policy", policy, "--json")
                .json();

        assertThat(simulated.at("/policies/0/settings"))
                .isEqualTo(Session.run("solve", pool, EVERY_OPTION, "--json")
                        .json()
                        .get("settings"));
    }

    @Test
    void theSummaryNamesEveryOption() {
        assertThat(Session.run("solve", pool, EVERY_OPTION).prose())
                .contains("Settings mu 7, quadratic penalty, net accounting continuous pallets, shortage mode dummy "
                        + "weighted by age; a new debt has age 1.5 class retail has weight 2 credit limit 9 "
                        + "trucks of 4 at 0.5 per km minimum lot 2");
    }

    @Test
    void theShellCompletesTheChoices() {
        assertThat(CompletionScript.script())
                .contains("(\"linear\" \"quadratic\")", "(\"ration\" \"dummy\" \"reverse\" \"refuse\" \"pro-rata\")");
    }
}
