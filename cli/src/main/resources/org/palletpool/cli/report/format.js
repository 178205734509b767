// Spells numbers in the page's language, whatever the browser's.

function spelling(options) {
  const format = new Intl.NumberFormat(language, options);
  return (value) =>
    format
      .format(value)
      .replace(/^-(?=[0.,]*\s?%?$)/, "")
      .replace("-", "−");
}

const amount = spelling({ maximumFractionDigits: 2 });
const cost = spelling({ minimumFractionDigits: 2, maximumFractionDigits: 2 });
const distance = spelling({ minimumFractionDigits: 1, maximumFractionDigits: 1 });
const whole = spelling({ maximumFractionDigits: 0 });
const precise = spelling({ maximumSignificantDigits: 7 });
const compact = spelling({ notation: "compact", maximumSignificantDigits: 6 });
const percent = spelling({ style: "percent", maximumSignificantDigits: 3 });
const euros = spelling({ style: "currency", currency: "EUR" });
const euroRate = spelling({ style: "currency", currency: "EUR", maximumFractionDigits: 6 });
const wholePercent = spelling({ style: "percent" });

/** Without the decimals where they no longer matter. */
const rounded = (value) => (Math.abs(value) < 1000 ? amount(value) : whole(value));
const signed = (value) => (value > 0 ? "+" : "") + rounded(value);
const count = (number, noun) => translated(`{} ${noun}${number === 1 ? "" : "s"}`, [amount(number)]);

/** The largest of 1, 2, 5, 10, 20 and so on that is no more than the value. */
function roundStep(value) {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([5, 2].find((factor) => factor * power <= value) ?? 1);
}
