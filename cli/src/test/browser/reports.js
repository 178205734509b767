// Has the command write reports, and opens them in the Chromium on the PATH, or in the one that CHROMIUM names.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const checkout = fileURLToPath(new URL("../../../..", import.meta.url));
const command = process.env.PALLETPOOL ?? join(checkout, "palletpool");
const scratch = mkdtempSync(join(tmpdir(), "palletpool-reports-"));
const browser = await chromium.launch({
  executablePath:
    process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim(),
  args: ["--disable-gpu", "--disable-background-networking", "--disable-component-update"],
});
let files = 0;

after(async () => {
  await browser.close();
  rmSync(scratch, { recursive: true });
});

/** A pool from tables, each a list of rows whose first holds the headings. */
export function pool(tables) {
  const folder = join(scratch, `pool-${++files}`);
  mkdirSync(folder);
  const line = (row) => row.map((cell) => `"${String(cell).replaceAll('"', '""')}"`).join(",");
  for (const [name, rows] of Object.entries(tables))
    writeFileSync(join(folder, `${name}.csv`), rows.map(line).join("\n"));
  return folder;
}

/** The option for these rules. */
export function rules(...lines) {
  const file = join(scratch, `rules-${++files}.txt`);
  writeFileSync(file, lines.join("\n"));
  return `--rules=${file}`;
}

/** Returns the report's address, and the JSON that the same run printed. */
export function report(args, status = 0) {
  const file = join(scratch, `report-${++files}.html`);
  const run = spawnSync(command, [...args, "--json", "--report", file], { encoding: "utf8", maxBuffer: 1e9 });
  assert.equal(run.status, status, run.stderr);
  return { url: pathToFileURL(file).href, json: JSON.parse(run.stdout) };
}

/** Runs a study, and returns the address of its page. */
export function study(grid) {
  const file = join(scratch, `study-${++files}.json`);
  writeFileSync(file, JSON.stringify(grid));
  const json = JSON.parse(execFileSync(command, ["study", file, "--json"], { encoding: "utf8", stdio: "pipe" }));
  return { url: pathToFileURL(json.files.report).href };
}

/** Returns the address of the statements that solve writes, and the plan's JSON. */
export function statements(args) {
  const file = join(scratch, `statements-${++files}.html`);
  return { json: report(["solve", ...args, "--statements", file]).json, url: pathToFileURL(file).href };
}

/** Runs the checks on a report, which must log nothing and ask for nothing but itself. */
export async function visit({ url }, checks, width = 1280) {
  const page = await browser.newPage({ viewport: { width, height: 900 } });
  const troubles = [];
  page.on("console", (message) => troubles.push(message.text()));
  page.on("pageerror", (error) => troubles.push(error.stack));
  page.on("request", (request) => request.url() !== url && troubles.push(request.url()));
  try {
    await page.goto(url);
    await settled(page);
    assert.deepEqual(troubles, []);
    await checks(page);
    await settled(page);
    assert.deepEqual(troubles, []);
  } finally {
    await page.close();
  }
}

export const settled = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

export const number = (text) => Number(text.replace(/[,+]/g, "").replace("−", "-"));

export const rows = (page, label) =>
  page
    .locator(`table[aria-label="${label}"] tbody tr`)
    .evaluateAll((all) => all.map((row) => [...row.cells].map((cell) => cell.textContent)));

/** The headline figures by their titles: this plan's, or with ".reference-value" the distance-only plan's. */
export async function figures(page, part = ".value") {
  const titles = await page.locator(".figure h3").allTextContents();
  const values = await page.locator(`.figure ${part}`).allTextContents();
  return Object.fromEntries(titles.map((title, k) => [title, number(values[k])]));
}

/** From the debts before to those after. The page works out the steps itself, so they must add up. */
export async function debtSteps(page) {
  const steps = (await page.locator(".bar-rows strong").allTextContents()).map(number);
  assert.equal(
    steps.slice(0, -1).reduce((a, b) => a + b),
    steps.at(-1),
  );
  return steps;
}

export async function findClient(page, query) {
  await page.getByLabel("Find a client").fill(query);
  await page.keyboard.press("Enter");
}

/** Makes the page look as it does on paper. */
export async function asPrinted(page) {
  await page.emulateMedia({ media: "print" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
}

/** Puts the pointer on the map, at shares of its width and height. */
export async function pointAt(page, x, y) {
  const map = page.locator(".map-canvas");
  const { width, height } = await map.boundingBox();
  await map.hover({ position: { x: x * width, y: y * height } });
}

export const mapPicture = (page) => page.locator(".map-canvas").evaluate((canvas) => canvas.toDataURL());

export async function kmPerPixel(page) {
  const ruler = page.locator(".ruler");
  return number((await ruler.textContent()).replace(" km", "")) / (await ruler.boundingBox()).width;
}

export function assertNear(actual, expected, share = 0.01) {
  assert.ok(Math.abs(actual - expected) <= share * Math.abs(expected), `${actual} is not near ${expected}`);
}

export async function assertNoSidewaysScroll(page) {
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), page.viewportSize().width);
}
