// The page of solve.

resultSections("At a glance", page.proof);
credit(`Solved by the backend ${data.backend}.`);
