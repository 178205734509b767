// The reference cases, if they lie beside the checkout.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import {
  assertNear,
  checkout,
  debtSteps,
  figures,
  findClient,
  kmPerPixel,
  number,
  pointAt,
  report,
  rows,
  visit,
} from "./reports.js";

const cases = join(checkout, "../shared/cases");
const skip = !existsSync(cases);

test("15,112 towns can be searched, zoomed and pointed at", { skip }, () => {
  const towns = report(["solve", join(cases, "german-towns")]);
  const { shipments, transportCost } = towns.json;
  return visit(towns, async (page) => {
    assert.equal((await figures(page)).Transport, Math.round(transportCost));
    await debtSteps(page);
    assert.ok((await page.locator("*").count()) < 2000, "the tables hold one page each");

    await pointAt(page, 0.5, 0.5);
    assert.match(await page.locator(".map .tooltip").innerText(), /^C\d+/);
    const home = await kmPerPixel(page);
    await page.getByLabel("Zoom in").click();
    assertNear(await kmPerPixel(page), home / 2);

    const { from, to, pallets } = shipments.findLast(({ from, to }) => from.length === 6 && to.length === 6);
    await page.getByLabel("Search shipments").fill(`${from} ${to}`);
    assert.deepEqual(
      (await rows(page, "Shipments")).map((row) => [row[0], row[1], number(row[2])]),
      [[from, to, pallets]],
    );
    await findClient(page, from);
    assert.ok((await rows(page, "To send")).some((row) => row[0] === to));
  });
});

test("odd names are text", { skip }, () => {
  const odd = report(["solve", join(cases, "odd-names")]);
  return visit(odd, async (page) => {
    const lanes = (await rows(page, "Shipments")).map(([from, to]) => `${from} to ${to}`);
    assert.deepEqual(lanes.sort(), odd.json.shipments.map(({ from, to }) => `${from} to ${to}`).sort());
    for (const id of ["<b>x</b>", "007", "7"]) {
      await findClient(page, id);
      assert.equal(await page.locator(".client-name").textContent(), id);
    }
    assert.equal(await page.locator("b").count(), 0);
  });
});
