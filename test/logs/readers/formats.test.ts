import { expect, test } from "vitest";
import { PATH_SECRETS, TOKENS, tokens } from "../../../src/logs/readers/tokens.js";
import { filler, M, S } from "../../helpers/secrets.js";
import { changes, expectText, log, spares } from "../../helpers/texts.js";

const base64 = (text) => Buffer.from(text).toString("base64url");

const SAMPLES = {
  "JSON Web Token": [`${base64('{"alg":"HS256"}')}.${base64('{"sub":"1"}')}.${filler(43)}`],
  Anthropic: [`sk-ant-api03-${filler(93)}AA`],
  Atlassian: [`ATATT3${filler(186)}`, `ATCTT3${filler(186)}`, `ATBB${filler(32)}`],
  AWS: ["AKIA", "ASIA", "ABIA", "ACCA", "A3TX"].map((prefix) => prefix + filler(16, "upper")),
  "AWS Bedrock": [`ABSK${filler(60)}+/${filler(65)}=`, `bedrock-api-key-${filler(400)}`],
  "AWS session": [`IQoJb3JpZ2luX2Vj${filler(200)}+/${filler(200)}=`],
  Databricks: ["dapi", "dsapi", "dkea", "dose"].map((prefix) => prefix + filler(32, "hex")),
  DigitalOcean: [`dop_v1_${filler(64, "hex")}`],
  "Discord bot": [`M${filler(25)}.${filler(6)}.${filler(38)}`],
  Docker: [`dckr_pat_${filler(27)}`],
  GitHub: [`ghp_${filler(36)}`, `ghs_${filler(36)}`, `github_pat_${filler(22)}_${filler(59)}`],
  GitLab: [
    ..."agent cbt dt ffct ft imt oas pat ptt rt rtr soat wt"
      .split(" ")
      .map((kind) => `gl${kind}-${filler(20)}`),
    `glpat-${filler(40)}.01.${filler(9)}`,
    `GR1348941${filler(20)}`,
  ],
  Google: [
    `AIza${filler(35)}`,
    `AQ.Ab8R${filler(46)}`,
    `ya29.${filler(90)}`,
    `GOCSPX-${filler(28)}`,
    `1//0${filler(99)}`,
  ],
  Groq: [`gsk_${filler(52)}`],
  "HashiCorp Vault": [`hvs.${filler(90)}`],
  "Hugging Face": [`hf_${filler(34)}`, `api_org_${filler(34)}`],
  Linear: [`lin_api_${filler(40)}`],
  Mailchimp: [`${filler(32, "hex")}-us12`],
  Notion: [`ntn_${filler(46)}`, `nrt_${filler(46)}`, `secret_${filler(43)}`],
  npm: [`npm_${filler(36)}`, `npms_${filler(36)}`],
  OpenAI: [
    `sk-${filler(48)}`,
    `sk-proj-${filler(60)}_${filler(60)}`,
    `sk-service-my-app-${filler(20)}T3BlbkFJ${filler(20)}`,
  ],
  PyPI: [`pypi-AgE${filler(90)}`],
  SendGrid: [`SG.${filler(22)}.${filler(43)}`],
  Sentry: [..."aimsu"].map((kind) => `sntry${kind}_${filler(64, "hex")}`),
  Shopify: ["at", "rt", "tka", "ua"].map((kind) => `shp${kind}_${filler(32, "hex")}`),
  Slack: [
    `xoxb-${filler(12, "digits")}-${filler(13, "digits")}-${filler(24)}`,
    `xoxc-${filler(12, "digits")}-${filler(64, "hex")}`,
    `xwfp-${filler(12, "digits")}-${filler(32, "hex")}`,
    `xoxd-${filler(40)}%2F${filler(40)}%3D`,
    `xoxe.xoxp-1-${filler(164, "upper")}`,
  ],
  Square: [
    `sq0atp-${filler(22)}`,
    `sq0csb-${filler(43)}`,
    `EAAA${filler(60)}`,
    `EQAA${filler(60)}`,
  ],
  Stripe: [
    ...["sk_live_", "rkcs_test_", "sk_org_", "sk_org_live_"].map((prefix) => prefix + filler(24)),
    `rk_test_${filler(99)}`,
    `whsec_${filler(32)}`,
  ],
  Supabase: ["sbp_", "sbp_oauth_", "sbp_v0_"].map((prefix) => prefix + filler(40, "hex")),
  Telegram: [`${filler(10, "digits")}:AA${filler(33)}`],
  Twilio: [`SK${filler(32, "hex")}`],
};

const IN_PATHS = {
  "Discord webhook": [`https://h/api/webhooks/${filler(18, "digits")}/`, filler(68)],
  "Microsoft Teams webhook": ["https://h/webhookb2/a/IncomingWebhook/", filler(32, "hex")],
  "Slack webhook": [
    `https://h/services/T${filler(8, "upper")}/B${filler(8, "upper")}/`,
    filler(24),
  ],
  "Telegram bot": ["https://h/bot", `${filler(9, "digits")}:${filler(35)}`],
};

test("every format has a sample", () => {
  expect(Object.keys(SAMPLES)).toEqual(Object.keys(TOKENS));
  expect(Object.keys(IN_PATHS)).toEqual(Object.keys(PATH_SECRETS));
});

test.each(Object.entries(SAMPLES))("a token of %s", (_, samples) => {
  for (const token of samples) {
    expectText(token, M);
    expectText(`refused "${token}", twice`, `refused "${M}", twice`);
    expectText(`/a/${token}?b`, `/a/${M}?b`);
  }
});

test.each(["glcbt-", "glcbt-64_", `sk-ant-${filler(20)}-`])(
  "%s hides no other format",
  (prefix) => {
    const [jwt] = SAMPLES["JSON Web Token"];
    const withLongHeader = jwt.replace(".", `${filler(600)}.`);
    for (const token of [
      jwt,
      withLongHeader,
      ...SAMPLES.SendGrid.map((key) => `${filler(20)}-${key}`),
    ]) {
      expectText(`got ${prefix}${token} back`, `got ${M} back`);
    }
  },
);

test("no token's start makes a pattern throw on a word of 10 MB", { timeout: 120_000 }, () => {
  const starts = [
    ...Object.values(SAMPLES).flat(),
    ...Object.values(IN_PATHS).map((parts) => parts.join("")),
  ];
  const rest = "a".repeat(10e6);
  for (const start of starts) expect(() => tokens.clue.exec(start + rest)).not.toThrow();
});

test.each(["eyJ", "ghp_"])(
  "JSON with a word of 7 MB after %s keeps its other fields",
  (prefix) => {
    const line = JSON.stringify({ id: 1, word: prefix + "a".repeat(7e6), password: S });
    expect(JSON.parse(log.filterText(line))).toMatchObject({ id: 1, password: M });
  },
  30_000,
);

test.each(Object.entries(IN_PATHS))("the secret in the URL of a %s", (_, [before, secret]) => {
  expectText(before + secret, before + M);
  expectText(`POST ${before}${secret}?wait=1 failed`, `POST ${before}${M}?wait=1 failed`);
});

test.each(["\n", "\r\n", "\\n"])("a private key with the line end %j, whole or cut off", (end) => {
  const [first, last] = ["BEGIN", "END"].map((word) => `-----${word} RSA PRIVATE KEY-----`);
  const lines = [first, filler(64), filler(64)].join(end);
  expectText(`bad ${lines}${end}${last} here`, `bad ${M} here`);
  expectText(`bad ${lines}`, `bad ${M}`);
});

changes([
  [`Headers.append: "Bearer ${S}123" is invalid`, `Headers.append: "Bearer ${M}" is invalid`],
  [`sent basic ${btoa("ada:pw")}.`, `sent basic ${M}.`],
  ["4111111111111111", M],
  [
    "paid by 4111 1111 1111 1111, 5555-5555-5555-4444 and 378282246310005.",
    `paid by ${M}, ${M} and ${M}.`,
  ],
]);

spares([
  "a Bearer token is required; see Basic usage",
  'Bearer realm="api"',
  "4111111111111112 1111111111111117 1700000000000 0.4111111111111111",
  "550e8400-e29b-41d4-a716-446655440000 da39a3ee5e6b4b0d3255bfef95601890afd80709",
  `AAAB/EAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA +EAAA${filler(30)}+${filler(30)}`,
  "task-force-of-many-long-words npm_package_version",
  "-----BEGIN PUBLIC KEY-----\nabcdefghijkl\n-----END PUBLIC KEY-----",
]);

test.each([
  [`https://h/api/v10/interactions/${filler(18, "digits")}/`, filler(200)],
  [`https://h/commands/T${filler(8, "upper")}/${filler(13, "digits")}/`, filler(24)],
  [`https://h/actions/T${filler(8, "upper")}/${filler(13, "digits")}/`, filler(24)],
])("the secret in %s, at which a bot answers", (before, secret) => {
  expectText(before + secret, before + M);
});

test("a name that only starts like a token stays", () => {
  const text = "pod sk-service-account-controller-7d9f is ready";
  expectText(text, text);
});
