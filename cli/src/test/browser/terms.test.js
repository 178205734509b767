// The parts of the cost, the limits and the bought pallets of a pool with terms.

import assert from "node:assert/strict";
import { test } from "node:test";
import { figures, pool, report, rows, visit } from "./reports.js";

const narrowRamp = (atLeast = "") =>
  pool({
    clients: [
      ["id", "balance", "x", "y", "max_received"],
      ["A", 10, 0, 0, ""],
      ["B", -8, 10, 0, 5],
    ],
    debts: [["debtor", "creditor", "pallets"]],
    contracts: [
      ["from", "to", "at_least", "surcharge"],
      ["A", "B", atLeast, 3],
    ],
  });
const BUYING = ["--mu=2", "--shortage-cost=100", "--km-cost=0.5"];

test("the parts add up, the limit has its worth, and nobody goes short", () =>
  visit(report(["solve", narrowRamp(), ...BUYING]), async (page) => {
    assert.deepEqual(await rows(page, "Parts of the total cost"), [
      ["Transport", "50.00", "€25.00", "50.00"],
      ["Surcharges less rebates", "15.00", "€7.50", "15.00"],
      ["Bought pallets", "300.00", "€150.00", "300.00"],
      ["Debt penalty", "10.00", "€5.00", "10.00"],
      ["Total cost", "375.00", "€187.50", "375.00"],
    ]);
    assert.deepEqual(await rows(page, "Limits that bind"), [["B", "Receives at most", "5", "85.00", "€42.50"]]);
    assert.deepEqual(await rows(page, "Who buys pallets"), [["B", "8", "3"]]);
    assert.doesNotMatch(await page.locator("body").innerText(), /goes short|unmet/i);
  }));

test("terms that contradict each other are listed", () =>
  visit(report(["solve", narrowRamp(6), ...BUYING], 3), async (page) => {
    assert.deepEqual(await rows(page, "The limits in the way"), [
      ["B", "Receives at most", "5"],
      ["A → B", "Contract: at least", "6"],
    ]);
  }));

test("a frontier's total cost counts the charges", () =>
  visit(report(["frontier", narrowRamp(), ...BUYING]), async (page) => {
    assert.equal((await figures(page))["Total cost"], 375);
    assert.deepEqual((await rows(page, "Parts of the total cost"))[1].slice(0, 2), [
      "Surcharges and bought pallets",
      "315.00",
    ]);
  }));
