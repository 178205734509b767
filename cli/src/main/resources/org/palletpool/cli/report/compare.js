// The page of compare: the backends side by side, and then the best answer.

function backendTable() {
  const slowest = highest(data.backends, (backend) => backend.seconds ?? 0);
  const time = (seconds) => h("span.timing", bar(seconds, slowest, "own"), `${cost(seconds)} s`);
  const figure = (title, name, format, minor) => ({ title, value: (row) => row.figures?.[name], format, minor });
  const table = pagedTable({
    label: "Backends",
    columns: [
      { title: "Backend", value: (row) => row.name, cell: (row) => h("strong", row.name) },
      { title: "Status", value: (row) => row.status },
      figure("Total cost", "objective", cost),
      { title: "Gap", value: (row) => row.gap, format: (gap) => percent(Math.round(gap * 1e6) / 1e6), minor: true },
      figure("Pallet-km", "transportCost", rounded, true),
      figure("Owed afterwards", "palletsOwed", rounded, true),
      { title: "Time", value: (row) => row.seconds, format: time },
    ],
  });
  table.show(data.backends);
  const source = data.boundSource === "solver" ? "which is a solver's word" : "which the verifier has proved";
  const notes = data.backends.filter(({ status }) => status !== "optimal");
  return h(
    "div.card",
    table.element,
    data.lowerBound != null && h("p.note", `Each gap is to the best lower bound, ${cost(data.lowerBound)}, ${source}.`),
    notes.map(({ name, explanation }) => h("p.note", h("strong", name), `: ${explanation}`)),
  );
}

document.querySelector(".status").href = "#backends";
section("backends", "Backends", proofCard(page.proof), backendTable());
const noAnswer = { tone: "bad", headline: "No backend gave an answer that holds.", paragraphs: [] };
resultSections(`The plan of ${data.backend}`, data.proof ?? noAnswer);
