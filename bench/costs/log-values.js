// The worst inputs for finding where a value in a log ends.

import { fill, logText, MB, scanning } from "./support.js";

export default {
  "1 MB of log text that is all `token=[`": [scanning, () => fill(MB, "token=["), logText],
  "1 MB of log text that is all `eyJ-`": [scanning, () => fill(MB, "eyJ-"), logText],
  "1 MB of log text, encoded again and again": [
    scanning,
    () => fill(MB, `a=%${"25".repeat(12)}3D&`),
    logText,
  ],
};
