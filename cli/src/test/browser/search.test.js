// The searches of the tables, and the one for a client.
import assert from "node:assert/strict";
import { test } from "node:test";
import { findClient, pool, report, visit } from "./reports.js";

const names = {
  C120: "Großhandel Münster",
  C121: "Spedition Łódź",
  C122: "Koeln Süd",
  C123: "Århus København",
  C124: "Halle C12",
  C125: "Lager 7",
  C12: "Werk Essen",
  7: "Werk Bonn",
  "007": "Werk Hamm",
  "X 1": "Werk Unna",
  "X 10": "Werk Soest",
};
// Lanes lead only from the hub, so each client has one shipment.
const ids = Object.keys(names);
const star = report([
  "solve",
  pool({
    clients: [["id", "name", "balance"], ["hub", "hub", 99], ...ids.map((id) => [id, names[id], -1])],
    distances: [["from", "to", "distance"], ...ids.map((id) => ["hub", id, 1])],
  }),
]);

async function found(page, label, query) {
  await page.getByLabel(`Search ${label.toLowerCase()}`).fill(query);
  return (await page.locator(`table[aria-label="${label}"] .id`).allTextContents()).sort();
}

async function assertFinds(page, queries) {
  for (const [query, id] of Object.entries(queries)) {
    assert.deepEqual(await found(page, "Shipments", query), [id], query);
    assert.deepEqual(await found(page, "Debts", query), [id], query);
    await findClient(page, query);
    assert.equal(await page.locator(".client-name .id").textContent(), id, query);
  }
}

test("a name is found in any of its spellings", () =>
  visit(star, (page) =>
    assertFinds(page, {
      GROSSHANDEL: "C120",
      lodz: "C121",
      Muenster: "C120",
      ŁÓDŹ: "C121",
      "GROẞHANDEL munster": "C120",
      "Köln sued": "C122",
      "Mu\u0308nster": "C120",
      "aarhus kobenhavn": "C123",
    }),
  ));

test("an id finds its client alone, and a part of one finds all", () =>
  visit(star, async (page) => {
    await assertFinds(page, { C12: "C12", 7: "7", " c12 ": "C12", "007": "007", "X 1": "X 1", "lager 7": "C125" });
    assert.deepEqual(await found(page, "Shipments", "hub C12"), ["C12", "C124"]);
    assert.equal((await found(page, "Shipments", "C1")).length, 7);
  }));
