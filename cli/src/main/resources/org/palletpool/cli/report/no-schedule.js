// The page of schedule, where it found none.

proofSection("Why there is no schedule");
