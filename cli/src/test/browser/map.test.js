import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, kmPerPixel, mapPicture, pointAt, pool, report, visit } from "./reports.js";

// The map is centred on Taveuni, and each of the others is a degree or 106 km from it.
const fiji = report([
  "solve",
  pool({
    clients: [
      ["id", "balance", "lat", "lon"],
      ["West", -4, -17, 179],
      ["Taveuni", 10, -17, 180],
      ["East", -6, -17, -179],
    ],
    debts: [
      ["debtor", "creditor", "pallets"],
      ["Taveuni", "East", 6],
    ],
  }),
]);
const tip = (page) => page.locator(".map .tooltip").innerText();

test("a pool across the antimeridian is in one piece, and tells what is under the pointer", () =>
  visit(fiji, async (page) => {
    const { width } = await page.locator(".map-canvas").boundingBox();
    assertNear((await kmPerPixel(page)) * 0.88 * width, 2 * 106.3);
    await pointAt(page, 0.75, 0.5);
    assert.match(await tip(page), /^Taveuni → East\s+6 pallets over 106.3 km\s+Debt repaid\s+6$/);
    await pointAt(page, 0.25, 0.5);
    assert.match(await tip(page), /^Taveuni → West\s+4 pallets over 106.3 km\s+New debt\s+4$/);
    await pointAt(page, 0.5, 0.5);
    assert.match(await tip(page), /^Taveuni\s+Has 10 pallets to spare\s+Sends\s+10$/);
    assert.match(await page.locator("footer").textContent(), /Natural Earth.*Michael Bostock/s);

    await pointAt(page, 0.94, 0.5);
    await page.mouse.down();
    await page.mouse.up();
    assert.equal(await page.locator(".client-name").textContent(), "East");

    const whole = await mapPicture(page);
    await page.getByLabel("Creates a debt").uncheck();
    assert.notEqual(await mapPicture(page), whole);
    await pointAt(page, 0.25, 0.5);
    assert.equal(await page.locator(".map .tooltip").isVisible(), false);
  }));

test("the map zooms by button, key and wheel, and follows a drag", () =>
  visit(fiji, async (page) => {
    const home = await kmPerPixel(page);
    await page.getByLabel("Zoom in").click();
    assertNear(await kmPerPixel(page), home / 2);
    await page.locator(".map-canvas").press("+");
    assertNear(await kmPerPixel(page), home / 4);
    await page.keyboard.press("0");
    assertNear(await kmPerPixel(page), home);

    await pointAt(page, 0.5, 0.5);
    await page.keyboard.down("Control");
    await page.mouse.wheel(0, -250);
    await page.waitForSelector(".map-canvas.zoomed");
    assertNear(await kmPerPixel(page), home / 2);

    await page.mouse.down();
    await pointAt(page, 0.3, 0.2);
    await page.mouse.up();
    await page.waitForTimeout(200); // a slow map is painted again only once it rests
    await pointAt(page, 0.3, 0.205);
    assert.match(await tip(page), /^Taveuni\s+Has/);
  }));

test("on a map of the whole earth, a shipment takes the short way round", () => {
  const idle = [-100, -50, 0, 50, 100].map((lon) => [`at ${lon}`, 0, 40 * Math.sign(lon), lon + 1]);
  const clients = [["id", "balance", "lat", "lon"], ["Nauru", 5, 0, 150], ["Jarvis", -5, 0, -150], ...idle];
  return visit(report(["solve", pool({ clients })]), async (page) => {
    const places = {
      Sahara: [10, 22],
      Pacific: [-130, -20],
      Siberia: [160, 66],
      "Norwegian Sea": [0, 68],
      Antarctica: [60, -82],
    };
    const dry = await page.locator(".map-canvas").evaluate((map, places) => {
      const copy = new OffscreenCanvas(map.width, map.height).getContext("2d", { willReadFrequently: true });
      copy.drawImage(map, 0, 0);
      const pixelsPerDegree = (0.88 * map.width) / 300;
      const isLand = ([lon, lat]) => {
        const [red, , blue] = copy.getImageData(
          map.width / 2 + lon * pixelsPerDegree,
          map.height / 2 - lat * pixelsPerDegree,
          1,
          1,
        ).data;
        return red > blue;
      };
      return Object.keys(places).filter((name) => isLand(places[name]));
    }, places);
    assert.deepEqual(dry, ["Sahara", "Siberia", "Antarctica"]);

    for (const edge of [0.03, 0.97]) {
      await pointAt(page, edge, 0.5);
      assert.match(await tip(page), /^Nauru → Jarvis/);
    }
    await pointAt(page, 0.3, 0.5);
    assert.equal(await page.locator(".map .tooltip").isVisible(), false);
  });
});

test("a former client is left off the map", async () => {
  const placed = [
    ["id", "balance", "x", "y"],
    ["West", 4, 0, 0],
    ["East", -4, 100, 0],
  ];
  const pictures = [];
  for (const clients of [placed, [...placed, ["Former", 0, "", ""]]]) {
    await visit(report(["solve", pool({ clients })]), async (page) => pictures.push(await mapPicture(page)));
  }
  assert.deepEqual(pictures[1], pictures[0]);
});
