import { runAction } from "./run.ts";

// However the process ends before it has a verdict, the job must fail.
process.exitCode = 1;
void runAction().then((hasPassed) => (process.exitCode = hasPassed ? 0 : 1));
