// The page of study: the performance profile, the table of means, and every run.

const inSeconds = spelling({ minimumSignificantDigits: 3, maximumSignificantDigits: 3 });

function profileCard() {
  // The last step gets a stretch of its own, or its rise would end the line.
  const last = data.profile.at(-1);
  const steps = [...data.profile, { ...last, ratio: 2 ** (Math.floor(Math.log2(last.ratio)) + 1) }];
  const series = data.backends.map((name, k) => ({
    name,
    points: steps.map(({ ratio, shares }) => [Math.log2(ratio), 100 * shares[k]]),
  }));
  const describe = (index) => [
    h("strong", `Within ${amount(steps[index].ratio)} times the best time`),
    definitions(data.backends.map((name, k) => [name, percent(steps[index].shares[k])])),
  ];
  const labels = { xLabel: "log₂ of the ratio to the best time", yLabel: "Instances solved within that ratio, in %" };
  return h("div.card", lineChart({ ...labels, series, describe, stepped: true, height: 340 }).element);
}

function meansCard() {
  const backendColumn = (title, k) => ({
    title,
    value: (row) => row.backends[k].meanSeconds,
    format: inSeconds,
    cell: ({ backends, instances }) => [
      `${inSeconds(backends[k].meanSeconds)} s`,
      h("div.note", `${amount(backends[k].solved)} of ${amount(instances)} solved`),
    ],
  });
  const table = pagedTable({
    label: "Means",
    columns: [
      { title: "Pools", value: (row) => row.pools, cell: (row) => h("strong", row.pools) },
      { title: "Model", value: (row) => row.model },
      ...data.backends.map(backendColumn),
    ],
  });
  table.show(data.groups.length > 1 ? [data.total, ...data.groups] : data.groups);
  return h("div.card", table.element);
}

function runsCard() {
  const runs = data.runs.map((run) => ({ ...run, terms: searchTerms(`${run.pool} ${run.model} ${run.backend}`) }));
  const figure = (title, name, format, minor = true) => ({ title, value: (run) => run[name], format, minor });
  const outcome = (run) =>
    h("span", { title: run.message }, run.outcome.replaceAll("_", " "), run.disagrees && h("strong", ", disagrees"));
  const table = pagedTable({
    label: "Runs",
    columns: [
      { title: "Pool", value: (run) => run.pool },
      { title: "Model", value: (run) => run.model },
      { title: "Backend", value: (run) => run.backend },
      { title: "Outcome", value: (run) => run.outcome, cell: outcome },
      figure("Objective", "objective", cost),
      figure("Gap", "gap", (gap) => percent(Math.round(gap * 1e6) / 1e6)),
      figure("Process, s", "process_seconds", inSeconds, false),
      figure("Solve, s", "solve_seconds", inSeconds),
      figure("Peak MB", "peak_megabytes", whole),
      figure("Lanes", "lanes", whole),
      figure("Iterations", "iterations", whole),
    ],
    search: { label: "Find a run", items: runs, ofRow: (run) => [run] },
    filter: {
      label: "Which runs",
      all: "All runs",
      kinds: [
        { inWords: "that did not solve", matches: (run) => !run.solved },
        { inWords: "that disagree", matches: (run) => run.disagrees },
      ],
    },
  });
  table.show(runs);
  return h("div.card", table.element);
}

if (data.total) {
  const reading =
    "Higher is better. At 0, a line shows how often its backend is the fastest, and at 1 how often it takes at most " +
    "twice the best time. It ends at the share that the backend solves at all.";
  section("profile", "Performance profile", h("p.lead", reading), profileCard());
  section("means", "Means", h("p.lead", data.method), meansCard());
}
proofSection("Checks");
section("runs", "Every run", runsCard());
