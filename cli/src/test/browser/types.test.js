// A pool with types: the menu, the conversions, mixed loads and the statements.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  asPrinted,
  assertNoSidewaysScroll,
  debtSteps,
  findClient,
  pool,
  report,
  rows,
  statements,
  visit,
} from "./reports.js";

/** The shop mends 8 of A's broken pallets for C, which also needs crates from A and still goes short. */
const mending = (maxSent = "") =>
  pool({
    clients: [
      ["id", "x", "y", "max_sent"],
      ["A", 0, 0, maxSent],
      ["Shop", 10, 0, ""],
      ["C", 20, 0, ""],
    ],
    balances: [
      ["id", "type", "balance"],
      ["A", "broken", 20],
      ["A", "good", 4],
      ["C", "good", -15],
      ["A", "<crate>", 2],
      ["C", "<crate>", -3],
    ],
    debts: [
      ["debtor", "creditor", "pallets", "type"],
      ["A", "C", 4, "good"],
      ["C", "A", 1, "<crate>"],
    ],
    conversions: [
      ["from_type", "to_type", "cost", "client", "capacity"],
      ["broken", "good", 30, "Shop", 8],
    ],
  });
const choose = (page, type) => page.getByLabel("Pallet type").selectOption({ label: type });
const firstCells = async (page, label, cells) => (await rows(page, label)).map((row) => row.slice(0, cells));

test("all types show together, and the menu narrows the page to one", () =>
  visit(report(["solve", mending()]), async (page) => {
    assert.match(await page.locator(".facts").innerText(), /3 clients, 3 types and 2 debts/);
    assert.match(await page.locator(".shortage").innerText(), /4 pallets, at 1 client\./);
    assert.deepEqual(await rows(page, "Pallets by type"), [
      ["broken", "20", "0", "8", "−8", "0", "0", "8"],
      ["good", "4", "15", "12", "+8", "3", "4", "8"],
      ["<crate>", "2", "3", "2", "–", "1", "1", "3"],
    ]);
    assert.deepEqual(await rows(page, "Who goes short"), [
      ["C", "good", "15", "3"],
      ["C", "<crate>", "3", "1"],
    ]);
    assert.deepEqual(await debtSteps(page), [5, -4, 18, 19]);
    const mapKey = () => page.locator(".map .key").innerText();
    assert.match(await mapKey(), /Repays, then creates/);

    await choose(page, "good");
    assert.deepEqual(await firstCells(page, "Shipments", 4), [
      ["Shop", "C", "good", "8"],
      ["A", "C", "good", "4"],
    ]);
    assert.deepEqual(await debtSteps(page), [4, -4, 8, 8]);
    assert.deepEqual(await firstCells(page, "Its pallets by type", 1), [["good"]]);
    assert.match(await mapKey(), /Repays a debt/);
    assert.match(await page.locator(".shortage").innerText(), /4 pallets/);

    await choose(page, "All types");
    assert.equal((await rows(page, "Shipments")).length, 4);

    await choose(page, "<crate>");
    assert.deepEqual(await rows(page, "Conversions"), [["Nothing is converted."]]);
    await asPrinted(page);
    assert.equal(await page.locator("#debts h2").innerText(), "Debts <crate>");
  }));

test("a conversion has its cost and price, also on a phone", () =>
  visit(
    report(["solve", mending(), "--shortage-cost=200"]),
    async (page) => {
      // A repaired pallet takes two lanes of 10 km, makes two debts of 50 and costs 30, which is 50 less than buying it.
      assert.deepEqual(await rows(page, "Conversions"), [
        ["Shop", "broken → good", "8", "8", "30.00", "240.00", "50.00", "2"],
      ]);
      assert.deepEqual((await rows(page, "Parts of the total cost"))[2].slice(0, 2), ["Conversions", "240.00"]);
      assert.match(await page.locator(".map .key").innerText(), /Converts pallets/);
      await findClient(page, "Shop");
      assert.deepEqual(await rows(page, "To convert"), [["broken → good", "8", "2"]]);
      await assertNoSidewaysScroll(page);
    },
    360,
  ));

test("a limit on all types is a limit, and no rule", () =>
  visit(report(["solve", mending(10), "--shortage-cost=200"]), async (page) => {
    assert.deepEqual(await rows(page, "Limits that bind"), [["A", "Sends at most", "All types", "10", "up to 50.00"]]);
    assert.doesNotMatch(await page.locator("body").innerText(), /rule/i);
  }));

test("trucks carry a lane's types together", () =>
  visit(report(["solve", mending(), "--truck-capacity=8", "--truck-cost=0.1"]), async (page) => {
    assert.deepEqual((await firstCells(page, "Shipments", 6)).slice(2), [
      ["A", "C", "good", "4", "1", "75%"],
      ["A", "C", "<crate>", "2", "1", "75%"],
    ]);
  }));

test("a frontier's plans have their conversions", () =>
  visit(report(["frontier", mending()]), async (page) => {
    assert.deepEqual(await rows(page, "Conversions"), [["Shop", "broken → good", "8"]]);
    await choose(page, "broken");
    assert.deepEqual(await firstCells(page, "Shipments", 4), [["A", "Shop", "broken", "8"]]);
  }));

test("a pool without a plan names the type that is lacking", () =>
  visit(report(["solve", mending(), "--credit-limit=0"], 3), async (page) => {
    assert.deepEqual((await rows(page, "Clients that are cut off"))[0], ["C", "good", "–", "15"]);
  }));

test("each client has one statement, with all its types", () =>
  visit(statements([mending(), "--language=de"]), async (page) => {
    assert.deepEqual(await page.locator("article h1").allTextContents(), ["A", "Shop", "C"]);
    const shop = await page
      .locator("article")
      .nth(1)
      .locator("section")
      .evaluateAll((all) =>
        all.map((part) => [...part.querySelectorAll("tbody td")].map((cell) => cell.textContent).join("|")),
      );
    assert.deepEqual(shop.slice(0, 4), [
      "broken|–|–|–|8|−8|0|good|–|–|8|–|+8|0|<crate>|–|–|–|–|–|0",
      "C|good|3|8",
      "A|broken|1|8",
      "broken → good|2|8",
    ]);
  }));
