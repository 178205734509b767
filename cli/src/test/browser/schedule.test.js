// The page of schedule.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNoSidewaysScroll, figures, pool, report, rows, visit } from "./reports.js";

const table = (text) => text.split(" ").map((line) => line.split(","));

// B gets 5 pallets from A, and then returns them, even if C needs them, since that settles its debt.
const weeks = pool({
  clients: table("id,balance,x,y A,0,0,0 B,0,10,0 C,0,10,20"),
  debts: table("debtor,creditor,pallets"),
  periods: table("period,id,balance,scenario,probability 1,A,5,, 1,B,-5,, 2,B,5,, 2,A,-5,back,0.5 2,C,-5,on,0.5"),
});

test("each period's shipments are booked against the debts of its scenario", () =>
  visit(
    report(["schedule", weeks]),
    async (page) => {
      assert.equal((await figures(page))["Total cost"], 530.9);
      assert.deepEqual(await rows(page, "Shipments"), [["A", "B", "5", "10.0", "50", "–", "5"]]);
      await page.getByText("Later ›").click();
      assert.deepEqual(await rows(page, "Shipments"), [["B", "A", "5", "10.0", "50", "5", "–"]]);
      await page.getByRole("combobox", { name: "Scenario" }).selectOption({ index: 1 });
      assert.deepEqual(await rows(page, "Shipments"), [
        ["B", "A", "5", "10.0", "50", "5", "–"],
        ["A", "C", "5", "22.4", "112", "–", "5"],
      ]);
      await assertNoSidewaysScroll(page);
    },
    360,
  ));

test("a page without a schedule says why", () =>
  visit(report(["schedule", weeks, "--credit-limit", "0"], 3), async (page) =>
    assert.match(await page.locator("#proof").textContent(), /No schedule can serve every client/),
  ));

const graded = pool({
  clients: table("id,x,y A,0,0 B,10,0"),
  balances: table("id,type,balance A,broken,4 B,good,0"),
  debts: table("debtor,creditor,type,pallets"),
  conversions: table("from_type,to_type,cost,client,capacity broken,good,3,A,2"),
  periods: table("period,id,type,balance 1,A,broken,4 2,B,good,-4"),
});

test("a period shows its types and conversions", () =>
  visit(report(["schedule", graded]), async (page) => {
    await page.getByText("Later ›").click();
    assert.deepEqual(await rows(page, "Conversions"), [["A", "broken → good", "2"]]);
    assert.deepEqual((await rows(page, "Shipments"))[0].slice(0, 4), ["A", "B", "good", "4"]);
  }));
