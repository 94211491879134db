import { tuneEngine } from "../scan/engine-tuning.ts";
import { runAction } from "./run.ts";

tuneEngine();

// However the process ends before it has a verdict, the job must fail.
process.exitCode = 1;
void runAction().then((hasPassed) => (process.exitCode = hasPassed ? 0 : 1));
