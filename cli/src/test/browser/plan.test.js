// The page of solve, on the sample and on pools that are small enough to work out by hand.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import {
  asPrinted,
  assertNear,
  assertNoSidewaysScroll,
  checkout,
  debtSteps,
  figures,
  findClient,
  number,
  pointAt,
  pool,
  report,
  rows,
  visit,
} from "./reports.js";

const sample = report(["solve", join(checkout, "instances/data/westfalen")]);
const { shipments } = sample.json;

test("the sample's figures are the plan's, and its tables search, sort and turn", () =>
  visit(sample, async (page) => {
    assert.match(await page.locator(".status").textContent(), /Proved optimal/);
    assert.equal(await page.locator(".shortage").count(), 0);
    const own = await figures(page);
    assert.equal(own.Transport, Math.round(sample.json.transportCost));
    assert.equal(own["Total cost"], Math.round(sample.json.objective));
    assert.ok((await figures(page, ".reference-value")).Transport < own.Transport);
    assert.equal((await debtSteps(page)).at(-1), own["Pallets owed"]);

    const table = page.locator("#shipments");
    const loads = shipments.map(({ pallets }) => pallets).sort((a, b) => b - a);
    const shownLoads = async () => (await rows(page, "Shipments")).map((row) => number(row[2]));
    await table.getByText("Next").click();
    assert.deepEqual(await shownLoads(), loads.slice(15, 30));
    await table.getByRole("button", { name: "Pallets", exact: true }).click({ clickCount: 2 });
    assert.deepEqual(await shownLoads(), loads.reverse().slice(0, 15));

    await table.getByRole("searchbox").fill("DEPOT munster");
    const itsLoads = shipments.filter(({ from, to }) => [from, to].includes("K1002")).map(({ pallets }) => pallets);
    assert.deepEqual(
      await shownLoads(),
      itsLoads.sort((a, b) => a - b),
    );
    await table.getByRole("button", { name: "Münster" }).first().click();
    assert.match(await page.locator(".client-name").textContent(), /K1002/);
  }));

test("the sample fits a phone, and prints every shipment and an undistorted map", () =>
  visit(
    sample,
    async (page) => {
      await assertNoSidewaysScroll(page);
      await page.setViewportSize({ width: 700, height: 900 });
      await asPrinted(page);
      assert.equal((await rows(page, "Shipments")).length, shipments.length);
      assert.equal(await page.locator("nav").isVisible(), false);
      const shapes = await page
        .locator(".map-canvas")
        .evaluate((map) => [map.clientWidth / map.clientHeight, map.width / map.height]);
      assertNear(...shapes);
    },
    340,
  ));

test("the page's policy lets nothing be loaded or run", () =>
  visit(sample, async (page) => {
    page.removeAllListeners("console"); // the refusals are logged
    const refused = await page.evaluate(() => {
      const script = Object.assign(document.createElement("script"), { text: "window.ran = true" });
      document.body.append(script);
      return fetch("data:,hello").then(
        () => false,
        () => !window.ran,
      );
    });
    assert.equal(refused, true);
  }));

test("a client's accounts show what is set off, repaid and newly owed", () => {
  const ring = pool({
    clients: [
      ["id", "balance"],
      ["A", 10],
      ["B", -8],
      ["C", -4],
    ],
    debts: [
      ["debtor", "creditor", "pallets"],
      ["A", "B", 5],
      ["B", "C", 2],
      ["C", "A", 2],
    ],
    distances: [
      ["from", "to", "distance"],
      ["A", "B", 10],
      ["A", "C", 20],
      ["B", "C", 40],
    ],
  });
  return visit(report(["solve", ring, "--clear-first"]), async (page) => {
    assert.equal(await page.locator("#map").count(), 0);
    assert.deepEqual(await debtSteps(page), [9, -6, -3, 7, 7]);
    assert.deepEqual(await rows(page, "Who goes short"), [["C", "4", "2"]]);
    assert.deepEqual(await rows(page, "To send"), [
      ["B", "8", "10.0", "1"],
      ["C", "2", "20.0", "1"],
    ]);
    await findClient(page, "b");
    assert.deepEqual(await rows(page, "To receive"), [["A", "8", "10.0", "1"]]);
    assert.deepEqual(await rows(page, "Accounts"), [
      ["A", "they owe 5", "2", "–", "8", "we owe 5"],
      ["C", "we owe 2", "2", "–", "–", "settled"],
    ]);

    assert.deepEqual(await page.locator(".client-summary dl").last().locator("div").allTextContents(), [
      "We owe in all2 before, 5 after",
      "We are owed in all5 before, 0 after",
    ]);

    await page.evaluate(() => void (window.print = () => {}));
    await page.getByText("Print this client").click();
    await page.emulateMedia({ media: "print" });
    assert.deepEqual(await page.locator("h2:visible").allTextContents(), ["One client"]);
  });
});

test("trucks are counted, and a solver's bound is not called a proof", () => {
  const depot = pool({
    clients: [
      ["id", "balance", "x", "y"],
      ["A", 40, 0, 0],
      ["B", -25, 10, 0],
      ["C", -8, 0, 20],
    ],
  });
  return visit(
    report(["solve", depot, "--mu", "1", "--truck-capacity", "10", "--truck-cost", "3"]),
    async (page) => {
      const loads = (await rows(page, "Shipments")).map((row) => row.slice(0, 5));
      assert.deepEqual(loads, [
        ["A", "B", "25", "3", "83%"],
        ["A", "C", "8", "1", "80%"],
      ]);
      const { Trucks, "Total cost": total } = await figures(page);
      assert.deepEqual([Trucks, total], [4, 410 + 150 + 33]);
      assert.match(await page.locator(".status").textContent(), /says the solver/);
      assert.match(await page.locator("#proof").textContent(), /which the verifier cannot check/);
      await assertNoSidewaysScroll(page);
    },
    360,
  );
});

test("a round trip neither repays nor creates a debt", () => {
  const pair = pool({
    clients: [
      ["id", "balance", "x", "y"],
      ["A", 0, 0, 0],
      ["B", 0, 1, 0],
    ],
    debts: [
      ["debtor", "creditor", "pallets"],
      ["A", "B", 40],
    ],
  });
  return visit(report(["solve", pair, "--penalty", "quadratic"]), async (page) => {
    assert.equal((await rows(page, "Shipments")).length, 2);
    assert.deepEqual(await debtSteps(page), [40, 0, 0, 40]);
    const tips = [];
    for (const side of [0.496, 0.504]) {
      await pointAt(page, 0.3, side);
      tips.push(await page.locator(".map .tooltip strong").textContent());
    }
    assert.deepEqual(tips, ["B → A", "A → B"]);
    assert.match(await page.locator(".map .key").textContent(), /there and back/);
    assert.match(await page.locator(".warnings").textContent(), /there and back/);
  });
});

test("names are text wherever they appear", () => {
  const names = [
    "</script><script>alert(1)</script>",
    "<!--<script>",
    "a\u2028b",
    "{{script}} $1 \\",
    "<img src=x>",
    "&amp; 🚚",
    "W".repeat(200),
  ];
  const clients = [
    ["id", "balance", "x", "y", "class"],
    ...names.map((name, k) => [name, k ? -9 : 50, k, k % 2, name]),
  ];
  return visit(
    report(["solve", pool({ clients })]),
    async (page) => {
      const shown = (await rows(page, "Shipments")).flatMap(([from, to]) => [from, to]);
      assert.deepEqual(new Set(shown), new Set(names));
      for (const name of names) {
        await findClient(page, name);
        assert.deepEqual(await page.locator(".client-name bdi").allTextContents(), [name, name]);
        await assertNoSidewaysScroll(page);
      }
      assert.equal(await page.locator("img, main script").count(), 0);
    },
    360,
  );
});
