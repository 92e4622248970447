import type { Scan } from "../scan/scan.js";
import { LONG_WORD, type Reader } from "./reader.js";

/**
 * The formats of the common services' tokens, from their documentation and source, and from the lists
 * of gitleaks and TruffleHog. Each is wider than today's tokens, whose lengths change. To stay linear,
 * a part that more must follow has a bounded length. The quick test counts on 16 word characters in a
 * row.
 */
export const TOKENS: Record<string, RegExp> = {
  "JSON Web Token":
    /eyJ(?:[\w-]{13,200}|(?<!eyJ[\w-]*?eyJ)[\w-]{201,})\.(?:[\w-]{2,}|(?=\.))(?:\.[\w-]*){0,3}(?<!\.)/,
  Anthropic: /sk-ant-[\w-]{20,}/,
  Atlassian: /AT[AC]TT3[\w=-]{20,}|ATBB[\w=-]{28,}/,
  AWS: /A(?:KIA|SIA|BIA|CCA|3T[A-Z\d])[A-Z\d]{16}(?![A-Za-z\d])/,
  "AWS Bedrock": /(?:ABSK|bedrock-api-key-)[A-Za-z\d+/]{40,}={0,2}/,
  "AWS session": /[A-Z][A-Za-z]oJb3JpZ2luX2Vj[A-Za-z\d+/]{100,}={0,2}/,
  Databricks: /d(?:s?api|kea|ose)[a-h\d]{32}(?:-\d)?/,
  DigitalOcean: /do[por]_v1_[a-f\d]{32,}/,
  "Discord bot": /[MNO][\w-]{22,27}\.[\w-]{6,7}\.[\w-]{27,}/,
  Docker: /dckr_(?:pat|oat)_[\w-]{20,}/,
  GitHub: /gh[pousr]_[A-Za-z\d]{20,}|github_pat_\w{20,}/,
  GitLab:
    /(?:gl(?:agent|cbt|dt|ffct|ft|imt|oas|pat|ptt|rtr?|soat|wt)-|GR1348941)[\w-]{20,}(?:\.\w{2}\.\w{9}|\.\w{9})?/,
  Google: /AIza[\w-]{30,}|AQ\.Ab[\w-]{40,}|ya29\.[\w.-]{20,}|GOCSPX-[\w-]{20,}|1\/\/0[\w-]{30,}/,
  Groq: /gsk_[A-Za-z\d]{40,}/,
  "HashiCorp Vault": /hv[sbr]\.[\w-]{24,}/,
  "Hugging Face": /(?:hf|api_org)_[A-Za-z\d]{30,}/,
  Linear: /lin_(?:api|oauth)_[A-Za-z\d]{30,}/,
  Mailchimp: /[a-f\d]{32}-us\d{1,2}(?!\w)/,
  Notion: /n(?:tn|rt)_[A-Za-z\d]{40,}|secret_[A-Za-z\d]{43}(?![A-Za-z\d])/,
  npm: /npms?_[A-Za-z\d]{30,}/,
  OpenAI:
    /sk-(?:proj|svcacct|admin|or)-[\w-]{20,}|sk-service-[\w-]{1,100}T3BlbkFJ[\w-]{16,}|sk-[A-Za-z\d]{20,}/,
  PyPI: /pypi-AgE[\w-]{30,}/,
  SendGrid: /SG\.[\w-]{16,32}\.[\w-]{16,}/,
  Sentry: /sntry[aimsu]_[\w+/=]{30,}/,
  Shopify: /shp(?:at|ca|pa|rt|ss|tka|ua)_[a-fA-F\d]{32,}/,
  Slack: /(?:(?:xoxe\.)?xox[abceoprs]|xapp|xwfp)-\d[A-Za-z\d-]{10,}|xoxd-[\w%+/]{30,}={0,2}/,
  // Binary data in Base64 has `EAAA` too, but goes on with more zeros, or past a token's length.
  Square:
    /sq0(?:atp|cs[bp])-[\w-]{22,}|(?:EAAA(?!AAA)[\w-]{22,100}|EQAA(?!AAA)[\w-]{60})(?![\w+=-]|\/[\w+/]{16})/,
  Stripe:
    /(?:[sr]k|rkcs|sk_org)_(?:live|test|prod)_[A-Za-z\d]{10,}|sk_org_[A-Za-z\d]{20,}|whsec_[A-Za-z\d+/=]{20,}/,
  Supabase: /sbp_(?:oauth_|v0_)?[a-f\d]{40}|sb_secret_[\w-]{20,}/,
  Telegram: /\d{5,16}:AA[\w-]{30,}/,
  Twilio: /SK[a-fA-F\d]{32}(?![A-Za-z\d])/,
};

/** The secrets that stand in the path of a URL, each with what comes before it. */
export const PATH_SECRETS: Record<string, [before: RegExp, secret: RegExp]> = {
  "Discord webhook": [/\/api\/(?:v\d{1,2}\/)?(?:webhooks|interactions)\/\d{5,25}\//, /[\w-]{20,}/],
  "Microsoft Teams webhook": [/\/IncomingWebhook\//, /[a-f\d]{32}[\w/-]*/],
  "Slack webhook": [
    /\/(?:services|workflows|triggers|commands|actions)\/[TE][A-Z\d]{2,20}\/[A-Z\d]{3,20}\/(?:\d{1,25}\/)?/,
    /[A-Za-z\d]{20,}/,
  ],
  "Telegram bot": [/\/bot/, /\d{5,16}(?::|%3A)[\w-]{20,}/],
};

export const tokens: Reader = {
  signs: LONG_WORD,
  get clue() {
    return tokenPattern();
  },
  read: readTokens,
};

/** In a word that is full of tokens, one that reaches past the others starts this near its end. */
const MAX_OVERLAP = 250;

/** One token may start inside another and end after it, so the search goes on inside a match. */
function readTokens(scan: Scan): void {
  const pattern = tokenPattern();
  for (let from = 0, hiddenTo = 0; ;) {
    pattern.lastIndex = from;
    const match = pattern.exec(scan.text);
    if (!match) return;
    const end = match.index + match[0].length;
    from = match.index + 1;
    if (end > hiddenTo) {
      scan.hide(end - secretIn(match).length, end);
      hiddenTo = end;
    } else {
      from = Math.max(from, end - MAX_OVERLAP);
    }
  }
}

let pattern: RegExp | undefined;

/** One pattern for both tables. It is built on first use, so that importing does no work. */
function tokenPattern(): RegExp {
  if (!pattern) {
    const alone = Object.values(TOKENS).map(({ source }) => source);
    const inPaths = Object.values(PATH_SECRETS).map(
      ([before, secret]) => `${before.source}(${secret.source})`,
    );
    const source = `(?<![A-Za-z\\d])(?:${alone.join("|")})|${inPaths.join("|")}`;
    pattern = new RegExp(source.replace(OPEN_COUNT, "$1{$2}$1*"), "g");
  }
  return pattern;
}

/** Finds `x{20,}`. V8 takes stack for each character of that, and none for those of `x{20}x*`. */
const OPEN_COUNT = /(\[[^\]]+\]|\\[dw])\{(\d+),\}/g;

/** The end of a match of `tokenPattern` that is the secret: all of a token, or the group in a path. */
function secretIn(match: RegExpExecArray): string {
  return match.slice(1).find(Boolean) ?? match[0];
}
