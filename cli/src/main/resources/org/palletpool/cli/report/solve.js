// The page of solve.

credit(t`The backend was ${data.backend}.`);
resultSections(t`At a glance`, page.proof);
