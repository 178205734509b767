// The page of solve.

credit(`Solved by the backend ${data.backend}.`);
resultSections("At a glance", page.proof);
