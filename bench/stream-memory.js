// Prints the peak memory, in MB, of a process that masks a log of as many MB as the argument says.

import job from "./jobs/stream.js";
import { US } from "./race.js";

await job.contenders[US]({ ...job.input(1), size: Number(process.argv[2]) * 1e6 })();
console.log(process.resourceUsage().maxRSS / 1024);
