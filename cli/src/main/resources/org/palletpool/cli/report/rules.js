// The added rules of a plan, or those that leave the pool without one.

const RELATIONS = { "<=": "≤", ">=": "≥", "=": "=" };

function tableCard(label, columns, rows) {
  const table = pagedTable({ label, columns });
  table.show(rows);
  return rows.length > 0 && h("div.card", table.element);
}

function ruleSection() {
  const { ruleRows: rows, variables } = data;
  const numbers = (names) => names.map((_, k) => k);
  const ruleColumns = [
    { title: t`Rule`, value: (k) => rows.name[k] },
    { title: t`In this plan`, value: (k) => rows.activity[k], format: amount },
    {
      title: t`Bound`,
      value: (k) => rows.bound[k],
      cell: (k) => `${RELATIONS[rows.relation[k]]} ${amount(rows.bound[k])}`,
      format: amount,
    },
    rows.multiplier && { title: t`Multiplier`, value: (k) => rows.multiplier[k], format: cost },
  ];
  const variableColumns = [
    { title: t`Variable`, value: (k) => variables.name[k] },
    { title: t`In this plan`, value: (k) => variables.value[k], format: amount },
  ];
  section(
    "rules",
    t`Added rules`,
    h(
      "p",
      t`Each rule is shown with all its variables on the left, and its constants in the bound.`,
      " ",
      rows.multiplier
        ? t`A multiplier is by how much the total cost changes if the rule’s bound rises by one.`
        : t`No single set of prices proves this plan, so the rules have no multipliers.`,
    ),
    tableCard(t`Added rules`, ruleColumns, numbers(rows.name)),
    tableCard(t`The rules’ variables`, variableColumns, numbers(variables.name)),
  );
}

function conflictSection() {
  const columns = [{ title: t`Condition`, value: (description) => description }];
  section(
    "conflict",
    t`The conditions that conflict`,
    tableCard(t`The conditions that conflict`, columns, data.conflict),
  );
}
