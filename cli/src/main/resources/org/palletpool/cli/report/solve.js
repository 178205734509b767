// The page of solve.

credit(`The backend was ${data.backend}.`);
resultSections("At a glance", page.proof);
