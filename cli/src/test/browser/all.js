// One process runs all the tests, so that they share a browser.
import "./plan.test.js";
import "./language.test.js";
import "./map.test.js";
import "./pages.test.js";
import "./search.test.js";
import "./print.test.js";
import "./frontier.test.js";
import "./schedule.test.js";
import "./terms.test.js";
import "./rules.test.js";
import "./types.test.js";
import "./shared.test.js";
