// Added rules, and the conflict that they can make.

import assert from "node:assert/strict";
import { test } from "node:test";
import { pool, report, rows, rules, visit } from "./reports.js";

const twoDepots = () =>
  pool({
    clients: [
      ["id", "balance", "x", "y"],
      ["Near", 10, 10, 0],
      ["Far", 10, 40, 0],
      ["B", -8, 0, 0],
    ],
    debts: [["debtor", "creditor", "pallets"]],
  });

test("rules have their multipliers, and their variables their values and cost", () => {
  const extra = rules("continuous extra from 0 to 2", "ramp: sent(Near) <= 3 + extra", "minimise 7 * extra");
  return visit(report(["solve", twoDepots(), extra]), async (page) => {
    assert.deepEqual(await rows(page, "Added rules"), [["ramp", "3", "≤ 3", "−30.00"]]);
    assert.deepEqual(await rows(page, "The rules’ variables"), [["extra", "2"]]);
    assert.deepEqual((await rows(page, "Parts of the total cost"))[1].slice(0, 2), ["Added rules", "14.00"]);
  });
});

test("a conflict lists its members in the page's language", () =>
  visit(report(["solve", twoDepots(), rules("gate: received(B) <= 5"), "--language=de"], 3), async (page) => {
    assert.deepEqual(await rows(page, "Die Bedingungen, die sich widersprechen"), [
      ["Die Regel „gate“ verlangt received(B) <= 5"],
      ["„B“ braucht 8"],
    ]);
  }));
