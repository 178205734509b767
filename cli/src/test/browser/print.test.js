// A printout has no controls, so it says in words what they leave out.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { asPrinted, checkout, findClient, report, rows, visit } from "./reports.js";

const sample = report(["solve", join(checkout, "instances/data/westfalen")]);
const { shipments } = sample.json;
const extracts = (page, section) => page.locator(`${section} .extract:visible`).allTextContents();

test("a whole table or map has no such note, and a table that is cut short has", () =>
  visit(sample, async (page) => {
    assert.deepEqual(await extracts(page, "main"), []);
    await asPrinted(page);
    assert.deepEqual(await extracts(page, "#shipments"), []);
    assert.deepEqual(await extracts(page, "#map"), []);
    assert.match((await extracts(page, "#debts"))[0], /^Only 30 of \d{3} rows: the first ones\.$/);
  }));

for (const [kind, query, those] of [
  ["Those that create a debt", "", "that create a debt"],
  ["All shipments", "depot", "matching “depot”"],
  ["Those that repay a debt", "K1002", "that repay a debt, with the id “K1002”"],
]) {
  test(`a printout of the shipments ${those} says so`, () =>
    visit(sample, async (page) => {
      await page.getByLabel("Which shipments").selectOption(kind);
      await page.getByLabel("Search shipments").fill(query);
      assert.ok(
        (await page.locator("#shipments .position").innerText()).endsWith(`${those}; ${shipments.length} in all`),
      );
      await asPrinted(page);
      const listed = (await rows(page, "Shipments")).length;
      assert.ok(listed < shipments.length);
      assert.deepEqual(await extracts(page, "#shipments"), [
        `Only ${listed} of ${shipments.length} rows: those ${those}.`,
      ]);
    }));
}

test("a printed map says what is hidden and faded", () =>
  visit(sample, async (page) => {
    await page.getByLabel("Creates a debt", { exact: true }).uncheck();
    await findClient(page, "K1002");
    await asPrinted(page);
    assert.match(
      (await extracts(page, "#map"))[0],
      new RegExp(`^Only \\d+ of ${shipments.length} shipments\\. Hidden: Creates a debt\\. .*K1002 is faded`),
    );
  }));
