// The pages of compare, simulate and study, and those without a plan.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import {
  assertNoSidewaysScroll,
  checkout,
  figures,
  number,
  pool,
  report,
  rows,
  settled,
  study,
  visit,
} from "./reports.js";

const sample = join(checkout, "instances/data/westfalen");

test("the comparison has every backend, and the best plan", () => {
  const comparison = report(["compare", sample, "--backends", "two-step,flow"]);
  const objectives = comparison.json.backends.map(({ objective }) => Number(objective.toFixed(2)));
  return visit(
    comparison,
    async (page) => {
      const table = (await rows(page, "Backends")).map(([name, status, cost]) => [name, status, number(cost)]);
      assert.deepEqual(table, [
        ["two-step", "feasible", objectives[0]],
        ["flow", "optimal", objectives[1]],
      ]);
      assert.equal((await figures(page))["Total cost"], Math.round(objectives[1]));
      assert.match(await page.locator(".status.good").textContent(), /Agreed/);
      await assertNoSidewaysScroll(page);
    },
    360,
  );
});

test("a comparison of heuristics is not green, and names one bound", () => {
  const comparison = report(["compare", sample, "--backends", "two-step,matching"]);
  return visit(comparison, async (page) => {
    assert.match(await page.locator(".status").textContent(), /Feasible/);
    assert.equal(await page.locator(".good").count(), 0);
    const text = await page.locator("main").textContent();
    const bounds = [...text.matchAll(/(?:between that and|lower bound,|floor is) ([\d,]+\.\d\d)/g)];
    assert.deepEqual(
      bounds.map((match) => number(match[1])),
      Array(3).fill(Number(comparison.json.lowerBound.toFixed(2))),
    );
  });
});

test("a comparison with trucks is not green, since the optimum is the solvers' word", () => {
  const pair = pool({
    clients: [
      ["id", "balance", "x", "y"],
      ["A", 40, 0, 0],
      ["B", -25, 10, 0],
    ],
  });
  return visit(report(["compare", pair, "--truck-capacity", "10", "--truck-cost", "3"]), async (page) => {
    assert.match(await page.locator(".status").textContent(), /says the solver/);
    assert.equal(await page.locator(".good").count(), 0);
    assert.doesNotMatch(await page.locator("#backends").textContent(), /proved the optimum/);
    assert.equal((await rows(page, "Backends")).find(([name]) => name === "highs")[1], "optimal, says the solver");
  });
});

test("a simulation has a chart for each figure, which the keys can read", () =>
  visit(
    report(["simulate", sample, "--periods", "3"]),
    async (page) => {
      assert.equal((await rows(page, "Periods")).length, 3);
      await page.locator(".plot").first().press("End");
      const lastTransport = (await rows(page, "Periods"))[2][1];
      assert.match(await page.locator(".tooltip:visible").textContent(), new RegExp(`^Period 3.*${lastTransport}$`));
      await assertNoSidewaysScroll(page);
    },
    360,
  ));

test("policies stand side by side, and one that ends early keeps its periods", () => {
  const weeks = pool({
    clients: [
      ["id", "balance", "x", "y"],
      ["A", 0, 0, 0],
      ["B", 0, 100, 0],
    ],
    periods: [
      ["period", "id", "balance"],
      ["KW 9", "A", 5],
      ["KW 9", "B", -3],
      ["KW 10", "B", -6],
    ],
  });
  const policies = ["--policy", "<b>strict:shortage=refuse", "--policy", "lenient:"];
  return visit(report(["simulate", weeks, ...policies], 3), async (page) => {
    assert.deepEqual(await rows(page, "Totals"), [
      ["<b>strictended after 1 period", "–", "–", "–", "–", "–", "–"],
      ["lenient", "2", "500", "5", "5", "2", "4"],
    ]);
    assert.deepEqual(await rows(page, "Totals of only the first 1 of 2 periods"), [
      ["<b>strict", "1", "300", "3", "3", "1", "0"],
      ["lenient", "1", "300", "3", "3", "1", "0"],
    ]);
    const totals = page.getByRole("table", { name: "Totals", exact: true });
    await totals.getByRole("button", { name: "Pallet-km" }).click({ clickCount: 2 });
    assert.equal((await rows(page, "Totals"))[0][0], "lenient", "the cheapest is not the one that ended");
    await page.setViewportSize({ width: 360, height: 700 });
    await settled(page);
    assert.ok(await totals.getByText("Unmet need").isVisible());
    await assertNoSidewaysScroll(page);
    assert.match(await page.locator("#proof").textContent(), /'<b>strict' ended at period KW 10/);
    await page.locator(".plot").first().press("End");
    assert.equal(await page.locator(".tooltip:visible").textContent(), "Period KW 10lenient200");
    await page.getByLabel("Find a policy").fill("lenient");
    assert.equal((await rows(page, "Periods")).length, 2);
  });
});

test("a study shows its profile, and the runs that did not solve", () => {
  const backends = ["flow", { name: "<b>quick", backend: "two-step" }];
  return visit(
    study({ pools: sample, backends }),
    async (page) => {
      await page.locator(".plot").press("End");
      assert.equal(
        await page.locator(".tooltip:visible").textContent(),
        "Within 2 times the best timeflow100%<b>quick0%",
      );
      assert.equal((await rows(page, "Means"))[0][3], "600 s0 of 1 solved");
      await page.getByLabel("Which runs").selectOption("Those that did not solve");
      assert.deepEqual(
        (await rows(page, "Runs")).map((row) => row[3]),
        ["feasible"],
      );
      await assertNoSidewaysScroll(page);
    },
    360,
  );
});

for (const command of [["solve"], ["frontier"], ["compare", "--backends", "flow"]]) {
  test(`${command[0]} shows unmet need on a phone's first screen`, () => {
    const scarce = pool({
      clients: [
        ["id", "balance", "x", "y"],
        ["A", 2, 0, 0],
        ["B", -5, 3, 4],
        ["C", -4, 6, 8],
      ],
    });
    return visit(
      report([...command, scarce]),
      async (page) => {
        const notice = page.getByText("Unmet need: 7 pallets, at 2 clients.");
        const { y, height } = await notice.boundingBox();
        assert.ok(y + height < 600, `it ends at ${y + height}`);
        await assertNoSidewaysScroll(page);
      },
      360,
    );
  });

  test(`${command[0]} shows who is cut off in an infeasible pool`, () => {
    const island = pool({
      clients: [
        ["id", "balance", "x", "y"],
        ["A", 5, 0, 0],
        ["B", -5, 3, 4],
      ],
      distances: [
        ["from", "to", "distance"],
        ["A", "B", "closed"],
      ],
    });
    return visit(report([...command, island], 3), async (page) => {
      assert.match(await page.locator(".status").textContent(), /Infeasible/);
      assert.deepEqual(await rows(page, "Clients that are cut off"), [["B", "–", "5"]]);
      assert.match(await page.locator(".map .key").textContent(), /Cut off/);
      assert.equal(await page.locator("#shipments").count(), 0);
    });
  });
}
