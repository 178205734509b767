// The German report, the waves and the euros on it, and the statements on paper.

import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { assertNoSidewaysScroll, checkout, figures, pool, report, rows, statements, visit } from "./reports.js";

const sample = join(checkout, "instances/data/westfalen");
const ring = (stock, need = 0) =>
  pool({
    clients: [
      ["id", "balance", "x", "y"],
      ["A", stock, 0, 0],
      ["B", 0, 3, 0],
      ["C", -need, 0, 4],
    ],
    debts: [
      ["debtor", "creditor", "pallets"],
      ["A", "B", 5],
      ["B", "C", 5],
      ["C", "A", 5],
    ],
  });
const ENGLISH = /\b(the|of|and|is|are|to|with|by|pallets?|debts?|clients?|shipments?|penalty)\b/i;

for (const [name, args, status] of [
  ["the sample", [sample, "--clear-first", "--km-cost=0.04", "--age-weighted"], 0],
  ["a blocked ring", [ring(0)], 0],
  ["a short pool with trucks", [ring(1, 4), "--truck-capacity=4", "--truck-cost=0.5"], 0],
  ["the sample with terms", [`${sample}-terms`, "--shortage-cost=60", "--relays=none", "--km-cost=0.04"], 0],
  ["terms that leave no plan", [`${sample}-terms`, "--relays=none", "--credit-limit=0"], 3],
  ["a refused shortage", [ring(1, 4), "--shortage=refuse"], 3],
]) {
  test(`the German report of ${name} has no English, and fits a phone`, () =>
    visit(
      report(["solve", ...args, "--language=de"], status),
      async (page) => {
        const text = (await page.locator("body").innerText()).replace(/--[\w-]+/g, "");
        assert.deepEqual(
          text.split("\n").filter((line) => ENGLISH.test(line)),
          [],
        );
        await assertNoSidewaysScroll(page);
      },
      380,
    ));
}

test("the report lists the waves and the parts of a split lane, and the cost in euros", () =>
  visit(report(["solve", ring(3), "--km-cost=0.5"]), async (page) => {
    assert.deepEqual(
      (await rows(page, "Waves")).map((row) => row[2]),
      ["3", "3", "3", "2", "2", "2"],
    );
    assert.equal((await rows(page, "Shipments"))[0].at(-1), "1\u00a0(3); 4\u00a0(2)");
    assert.equal((await figures(page))["Cost in euros"], 30);
  }));

test("each client of the sample gets one sheet", () => {
  const written = statements([sample, "--language=de"]);
  return visit(written, async (page) => {
    const sheets = (await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type \/Page\b/g);
    assert.equal(sheets.length, Object.keys(written.json.prices).length);
  });
});
