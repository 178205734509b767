// The page of frontier.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import {
  asPrinted,
  assertNoSidewaysScroll,
  checkout,
  debtSteps,
  figures,
  mapPicture,
  number,
  report,
  settled,
  visit,
} from "./reports.js";

const frontier = report(["frontier", join(checkout, "instances/data/westfalen"), "--mu", "120"]);
const { points, reading } = frontier.json;

test("picking a point of the frontier shows its plan", () => {
  return visit(frontier, async (page) => {
    async function shownPoint() {
      await settled(page);
      const index = number((await page.locator(".picker h3").textContent()).split(" ")[1]) - 1;
      assert.equal((await figures(page)).Transport, Math.round(points[index].transportCost));
      assert.equal((await debtSteps(page)).at(-1), points[index].palletsOwed);
      return index;
    }
    assert.equal(await shownPoint(), reading.point);
    const before = await mapPicture(page);
    await page.locator(".plot").click({ position: { x: 1, y: 1 } });
    assert.equal(await shownPoint(), 0);
    assert.notEqual(await mapPicture(page), before);
    await page.keyboard.press("ArrowRight");
    assert.equal(await shownPoint(), 1);
    await page.getByRole("slider").press("End");
    assert.equal(await shownPoint(), points.length - 1);
    await page.getByLabel("Pick by mu").fill(String(points[100].mu));
    assert.equal(await shownPoint(), 100);

    await page.setViewportSize({ width: 360, height: 700 });
    await settled(page);
    await assertNoSidewaysScroll(page);
  });
});

test("the mu field reads a decimal comma, and does not guess", () =>
  visit(frontier, async (page) => {
    const field = page.getByLabel("Pick by mu");
    async function type(text) {
      await field.clear();
      await field.pressSequentially(text);
      await settled(page);
      return number((await page.locator(".figure .note").last().textContent()).replace("at mu ", ""));
    }
    const readings = {
      "12,5": 12.5,
      " 7.25 ": 7.25,
      "0,125": 0.125,
      ",5": 0.5,
      "1,234.5": 1234.5,
      "1.234,5": 1234.5,
      "2e3": 2000,
    };
    for (const [text, mu] of Object.entries(readings)) {
      assert.equal(await type(text), mu, text);
      assert.equal(await field.getAttribute("aria-invalid"), "false", text);
    }
    for (const text of ["1,2,3", "-4", "much", "0x10", "1e999", "1,500"]) {
      const mu = await type(text);
      assert.equal(await field.getAttribute("aria-invalid"), "true", text);
      assert.equal(number((await page.locator(".problem").textContent()).match(/for mu (.*)\.$/)[1]), mu, text);
    }
    assert.match(await page.locator(".problem").textContent(), /^Write 1500 or 1\.5, /);
    await page.getByRole("slider").press("End");
    assert.equal(await page.locator(".problem").textContent(), "");
  }));

test("a click picks the point that the tooltip shows, also between two pixels", () =>
  visit(frontier, async (page) => {
    const plot = await page.locator(".plot").boundingBox();
    const line = await page.locator(".plot .line").getAttribute("d");
    const places = line
      .slice(1)
      .split("L")
      .map((place) => place.split(",").map(Number));
    const picked = new Set();
    for (const [x, y] of places.filter((place, k) => k % Math.ceil(places.length / 15) === 0)) {
      await page.mouse.move(plot.x + x, plot.y + y);
      const shown = await page.locator(".plot .tooltip strong").textContent();
      await page.mouse.down();
      await page.mouse.up();
      assert.equal(await page.locator(".picker h3").textContent(), shown);
      picked.add(shown);
    }
    assert.ok(picked.size > 10);
  }));

test("a client's sheet names its plan and its mu", () =>
  visit(frontier, async (page) => {
    await page.getByLabel("Pick by mu").fill("12.5");
    await settled(page);
    const plan = await page.locator(".picker h3").textContent();
    await page.evaluate(() => void (window.print = () => {}));
    await page.getByText("Print this client").click();
    await asPrinted(page);
    assert.ok((await page.locator("main").innerText()).includes(`${plan} on the frontier, at mu 12.5`));
  }));
