import { filler, M } from "../../helpers/secrets.js";
import { changes, spares } from "../../helpers/texts.js";

const KEYS = [
  "f3Kq9xLm27Zt8vBw41Rd",
  filler(32, "hex"),
  `${filler(13)}/${filler(12)}+${filler(12)}=`,
];

changes(
  [
    "Using token #",
    "aws configure set aws_secret_access_key # --profile ci",
    "Invalid API key #.\r\nTry again",
    "the password is '#', it says",
    "ENV NPM_TOKEN\t#",
  ].flatMap((text) => KEYS.map((key) => [text.replace("#", key), text.replace("#", M)])),
);

spares([
  `request ${KEYS[0]} done`,
  "token AuthenticationProviderFactory failed",
  "secret /var/run/secrets/kubernetes",
  `src/auth.js ${KEYS[1]}`,
  `Got a token. ${KEYS[1]} is the commit`,
]);
